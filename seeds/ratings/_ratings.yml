seeds:
  - name: ratings__levels
    description: One row per level at which verdicts are given, with its name in words and the mart that has them.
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
        description: For a level of cost, the prices that it uses. The level is switched on when that window has a row.
      - name: pooling_variable
        description: The variable that gives the months in which cases begin, where years can be pooled.
      - name: no_subjects_message
        description: What the finding few_verdicts says when the level has no subject. Empty for no finding.
