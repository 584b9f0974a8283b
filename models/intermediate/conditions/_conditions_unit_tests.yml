unit_tests:
  - name: e11_a_diagnosis_takes_the_hcc_of_its_longest_prefix
    model: int_conditions__diagnosis_hccs
    given:
      - input: ref('int_codes__diagnoses')
        format: csv
        rows: |
          code_system,code
          icd9cm,44023
          icd9cm,44021
          icd9cm,4011
          icd10cm,I5084
      - {input: ref('claims__hcc_icd9'), rows: [{code_prefix: "4402", hcc: 105}, {code_prefix: "44023", hcc: 104}]}
      - {input: ref('claims__hcc_icd10'), rows: [{code_prefix: I50, hcc: 80}]}
    expect:
      rows: [{code: "44023", hcc: 104}, {code: "44021", hcc: 105}, {code: I5084, hcc: 80}]
