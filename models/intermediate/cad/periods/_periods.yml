models:
  - name: int_cad__periods
    description: >
      One row: the identification period (CAD section 1), and the dates whose claims the measure reads, beside the span
      of the claims that there are.
    columns:
      - name: identification_start
        description: cad_identification_start, else cad_identification_months before the measurement year begins.
      - name: first_day_read
        description: A year before identification starts, for the first episode's prior period.
      - name: last_day_read
        description: A year after identification ends, for the last episode's measurement period.

  - name: int_cad__price_window
    description: >
      CAD's row of int_claims__price_windows: the identification period and the year after it (rule E8). No row when CAD
      is off.
