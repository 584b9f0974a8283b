# Tests of single steps of standard pricing, which the table in models/overview/overview.md cites.
unit_tests:
  - name: e8_a_stay_is_grouped_by_length_diagnosis_and_surgery
    description: >
      Section 3, inpatient steps 3, 8 and 9. The first stay is the example of step 10. Its surgeon billed on the day of
      discharge. The second stay's operation came a day too late, and the third stay's procedure is not major.
    model: int_stays__grouped
    given:
      - input: ref('int_stays__stays')
        format: csv
        rows: |
          person_id,stay_type,admission_date,discharge_date,length_of_stay,diagnosis_system,principal_diagnosis_code
          example,inpatient,2007-02-02,2007-02-09,8,icd9cm,4931
          no_diagnosis,inpatient,2007-02-02,2007-02-10,9,icd9cm,
          invalid,inpatient,2007-02-02,2007-02-20,18,icd9cm,XXX
      - {input: ref('int_stays__claims'), rows: []}
      - input: ref('int_codes__line_procedures')
        format: csv
        rows: |
          person_id,service_date,code_system,code
          example,2007-02-09,hcpcs,33510
          no_diagnosis,2007-02-11,hcpcs,33510
          invalid,2007-02-05,hcpcs,93000
      - input: ref('int_codes__procedures')
        rows: [{code_system: hcpcs, code: "33510"}, {code_system: hcpcs, code: "93000"}]
      - input: ref('stg_profiling__stay_groupers')
        rows: [{grouper_table: adsc_map, code: "493", adsc: RESC}, {grouper_table: major_surgery, code: "33510"}]
      - {input: ref('claims__diagnosis_categories'), rows: []}
      - {input: ref('claims__major_surgery'), rows: []}
      - input: ref('claims__length_of_stay_groups')
        format: sql
        rows: select * from main_profiling_codes.claims__length_of_stay_groups
    expect:
      format: csv
      rows: |
        person_id,los_group,diagnosis_category,has_major_surgery
        example,E,RESC,true
        no_diagnosis,F,MISA,false
        invalid,G,MISA,false
