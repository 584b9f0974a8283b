models:
  - name: int_cad__periods
    description: |
      One row, with the identification period (CAD section 1), the first and last dates whose claims the measure reads,
      and the dates that the input's claims actually span. {{ doc('profiling_about_cad') }}

      An episode's trigger must start in the identification period, which lasts 12 months by default. The measure also
      reads the 12 months on either side, so a full run needs 36 months of medical claims, pharmacy claims and
      enrollment.

      To pool years, raise `cad_identification_months`, up to 60. The identification period then reaches that many
      months back from the start of the twelve months that the build measures, unless `cad_identification_start` is
      given. Pooling is this project's addition, because few plans have enough episodes in one year to judge a
      physician. All the pooled episodes share one price list. A person still has only one episode, from their earliest
      trigger, and age is taken on the identification period's first day.
    columns:
      - name: identification_start
        description: >
          The first day of the identification period. It is cad_identification_start if that is set. Otherwise it is
          cad_identification_months before the start of the twelve months that the build measures.
      - name: first_day_read
        description: >
          The day one year before the identification period starts, which is the earliest start of any prior period.
      - name: last_day_read
        description: >
          The day one year after the identification period ends, which allows for the last episode's measurement period.

  - name: int_cad__price_window
    description: >
      One row, which gives the dates whose claims set the standard prices for CAD episodes. These are the identification
      period and the year after it (rule E8). Measurement periods differ from person to person, and one price list needs
      one window. The row becomes part of `int_claims__price_windows`. The model is empty when the measure is turned
      off. {{ doc('profiling_about_cad') }}
