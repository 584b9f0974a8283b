models:
  - name: int_gem__price_window
    description: >
      One row, which gives the dates whose claims set the standard prices for total cost. These are the twelve months of
      the period (rule T1). The row becomes part of `int_claims__price_windows`. The model is empty when total cost is
      turned off.
