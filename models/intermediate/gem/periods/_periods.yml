models:
  - name: int_gem__price_window
    description: >
      Total cost's row of int_claims__price_windows: the measurement year (rule T1). No row when total cost is off.
