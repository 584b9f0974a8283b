seeds:
  - name: ratings__levels
    description: >
      One row per level at which verdicts are given, such as total cost by group, with its name in words and the mart
      that has its verdicts.
    config:
      # dbt would otherwise keep the columns of a table that an earlier release loaded.
      full_refresh: true
      column_types:
        level: string
        title: string
        mart: string
        case_name: string
        price_window: string
        pooling_variable: string
        no_subjects_message: string
    columns:
      - name: price_window
        description: >
          For a level that compares cost, the set of prices that it uses. The level is switched on when
          int_claims__price_windows has a row with this name.
      - name: pooling_variable
        description: >
          For a level at which years can be pooled, the variable that sets the number of months in which cases may
          begin.
      - name: no_subjects_message
        description: >
          The message of the finding few_verdicts when the level has no physician or group to rate. When it is empty,
          there is no such finding.
