unit_tests:
  - name: w2_both_names_come_from_the_latest_row_with_either_and_the_phone_from_its_own
    model: person_names
    given:
      - {input: ref('int_claims__periods'), rows: []}
      - {input: ref('int_claims__people'), rows: [{person_id: P}, {person_id: Q}, {person_id: R}]}
      - input: ref('stg_profiling__enrollment_spans')
        format: csv
        rows: |
          person_id,file_date,start_date,first_name,last_name,phone
          P,2024-01-31,2024-01-01,Ann,Old,212-555-0100
          P,2025-01-31,2020-01-01,,New,
          P,2025-02-28,2020-01-01,,,
          Q,,2020-01-01,Bo,Early,212-555-0101
          Q,,2021-01-01,Al,Late,2125550102.0
          R,,2020-01-01,,,
    expect:
      rows:
        - {person_id: P, first_name: null, last_name: New, phone: 212-555-0100}
        - {person_id: Q, first_name: Al, last_name: Late, phone: "2125550102"}
        - {person_id: R, first_name: null, last_name: null, phone: null}
