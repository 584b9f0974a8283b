unit_tests:
  - name: p3_a_filler_tin_and_an_end_before_its_start_stop_the_build
    description: A row may start and end on one day.
    model: int_claims__input_errors
    overrides: &supplied
      vars: {cost_basis: paid, gem_attribution: supplied}
    given:
      - input: ref('stg_profiling__attributions')
        format: csv
        rows: |
          person_id,tin,start_date,end_date,source_file
          filler,,,,a.csv
          one_day,000000001,2007-06-30,2007-06-30,a.csv
          backward,000000001,2007-07-01,2007-06-30,b.csv
      - &no_conflicts {input: ref('int_claims__key_conflicts'), rows: []}
      - &no_aliases {input: ref('stg_profiling__person_aliases'), rows: []}
      - &no_providers {input: ref('stg_profiling__providers'), rows: []}
      - &no_drugs {input: ref('stg_profiling__drugs'), rows: []}
      - &no_prices {input: ref('stg_profiling__stay_prices'), rows: []}
      - &no_groupers {input: ref('stg_profiling__stay_groupers'), rows: []}
      - &no_spans {input: ref('stg_profiling__enrollment_spans'), rows: []}
      - &no_columns {input: ref('stg_profiling__input_columns'), rows: []}
      - &no_stay_groups {input: ref('claims__length_of_stay_groups'), format: sql, rows: "select 'A' as los_group"}
      - {input: ref('stg_profiling__input_files'), rows: []}
    expect:
      rows:
        - message: >-
            attribution (a.csv): a tin (MASTER_ID in an assignment list) is a placeholder, such as all zeros or all
            nines. Give the real TIN, or leave the row out. The table stg_profiling__attributions has these rows, with
            an empty tin. Cases: 1.
        - message: >-
            attribution (b.csv): end_date is before start_date. Correct the dates. Cases: 1, such as 2007-07-01 to
            2007-06-30.

  - name: p3_a_supplied_list_must_have_rows
    model: int_claims__input_errors
    overrides: *supplied
    given:
      - {input: ref('stg_profiling__attributions'), rows: []}
      - {input: ref('stg_profiling__input_files'), rows: [{table_name: attribution, source_file: raw.list}]}
      - *no_conflicts
      - *no_aliases
      - *no_providers
      - *no_drugs
      - *no_prices
      - *no_groupers
      - *no_spans
      - *no_columns
      - *no_stay_groups
    expect:
      rows:
        - message: >-
            attribution (raw.list): gem_attribution is supplied, but there is no patient list, or it has no rows.
            Supply one in input_dir or as attribution_table, or set gem_attribution to claims. Cases: 1.
