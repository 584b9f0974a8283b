unit_tests:
  - name: e10_costs_are_winsorized_at_interpolated_percentiles
    model: int_cad__observed_costs
    overrides: {vars: {cad_winsorize: [0.25, 0.75]}}
    given:
      - input: ref('int_cad__candidates')
        rows:
          - {person_id: A, is_included: true}
          - {person_id: B, is_included: true}
          - {person_id: C, is_included: true}
          - {person_id: D, is_included: false}
      - input: ref('int_cad__triggers')
        rows: &people [{person_id: A}, {person_id: B}, {person_id: C}, {person_id: D}]
      - {input: ref('int_claims__people'), rows: *people}
      - input: ref('int_cad__total_costs')
        rows:
          - {person_id: A, total_cost: 100}
          - {person_id: B, total_cost: 200}
          - {person_id: C, total_cost: 1000}
          - {person_id: D, total_cost: 9000}
    expect:
      rows: [{observed_cost: 150}, {observed_cost: 200}, {observed_cost: 600}]

  - name: e11_hccs_come_from_the_prior_period_and_follow_the_hierarchy
    description: >
      440.23 outranks 443.9. A stay gives only its principal diagnosis. Claim D has the diagnoses of all its lines (rule
      C3), even one dated after the period.
    model: int_cad__hccs
    given:
      - input: ref('int_cad__candidates')
        rows: [{person_id: P, is_included: true, prior_start: 2005-06-01, trigger_date: 2006-06-01}]
      - input: ref('int_cad__candidate_lines')
        format: csv
        rows: |
          claim_id,event_date,is_inpatient,diagnosis_codes,person_id,data_source,diagnosis_system
          A,2005-06-01,false,44023|4439,P,S,icd9cm
          B,2006-06-01,false,42731,P,S,icd9cm
          C,2006-02-01,true,496|42731,P,S,icd9cm
          D,2006-05-31,false,,P,S,icd9cm
          D,2006-06-01,false,4280,P,S,icd9cm
      - input: ref('int_stays__stays')
        format: csv
        rows: |
          person_id,stay_type,admission_date,diagnosis_system,principal_diagnosis_code
          P,inpatient,2006-02-01,icd9cm,496
      - input: ref('int_conditions__diagnosis_hccs')
        format: csv
        rows: |
          code_system,code,hcc
          icd9cm,44023,104
          icd9cm,4439,105
          icd9cm,42731,92
          icd9cm,496,108
          icd9cm,4280,80
      - input: ref('claims__hcc_hierarchy')
        format: sql
        rows: select * from main_profiling_codes.claims__hcc_hierarchy
    expect:
      rows: [{hcc: 104}, {hcc: 80}, {hcc: 108}]

  - name: e12_a_man_with_a_major_head_injury_scores_minus_1313
    description: On the real coefficients, 13,175 - 871 - 13,617. HCC 19 is no term. Twice the test mean doubles it.
    model: int_cad__published_expected_costs
    given:
      - input: ref('int_cad__observed_costs')
        rows: [{person_id: man, is_male: true, observed_cost: 25282}]
      - {input: ref('int_cad__hccs'), rows: [{person_id: man, hcc: 155}, {person_id: man, hcc: 19}]}
      - input: ref('cad__published_risk_terms')
        format: sql
        rows: select * from main_profiling_codes.cad__published_risk_terms
      - input: ref('cad__constants')
        format: sql
        rows: select * from main_profiling_codes.cad__constants
    expect:
      rows: [{risk_score: -1313, inflation_factor: 2, expected_cost: -2626}]

  - name: e12_a_mean_of_15169_gives_factor_1_20
    description: 15,169 / 12,641, which section 6 prints as 1.20.
    model: int_cad__published_expected_costs
    given:
      - input: ref('int_cad__observed_costs')
        rows: [{person_id: A, observed_cost: 10169}, {person_id: B, observed_cost: 20169}]
      - {input: ref('int_cad__hccs'), rows: []}
      - input: ref('cad__published_risk_terms')
        format: sql
        rows: select * from main_profiling_codes.cad__published_risk_terms
      - input: ref('cad__constants')
        format: sql
        rows: select * from main_profiling_codes.cad__constants
    expect:
      rows: [{inflation_factor: 1.1999841784668934}, {inflation_factor: 1.1999841784668934}]
