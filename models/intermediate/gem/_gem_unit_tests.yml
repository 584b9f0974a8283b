unit_tests:
  - name: u1_the_published_rules_count_whom_they_miss
    description: Three are missed. The others have a group, are not eligible, or had no such claim in the 18 months.
    model: int_gem__rules_findings
    overrides: {vars: {gem_rules: published}}
    given:
      - input: ref('int_claims__periods')
        rows: [{prior_year_start: 2015-01-01, lookback_start: 2015-07-01, year_end: 2016-12-31}]
      - {input: ref('int_gem__listed_patients'), rows: []}
      - {input: ref('int_gem__billing'), rows: []}
      - &limits {input: ref('int_gem__measure_limits'), rows: [{measure_id: 1, is_in_force: true}]}
      - &codes {input: ref('int_gem__visit_codes'), rows: [{hcpcs_code: G0439, is_counted: false}]}
      - &attributions
        input: ref('int_gem__attributions')
        rows: [{person_id: attributed, specialty: primary_care}, {person_id: specialist_only, specialty: cardiology}]
      - &people
        input: ref('int_gem__beneficiaries')
        format: csv
        rows: |
          person_id,is_eligible
          wellness,true
          clinic,true
          specialist_only,true
          attributed,true
          too_early,true
          no_visit,true
          not_eligible,false
      - &lines
        input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          person_id,claim_type,bill_type_code,hcpcs_code,service_date
          wellness,professional,,G0439,2015-07-01
          wellness,professional,,G0439,2015-12-01
          clinic,institutional,771,,2015-12-31
          specialist_only,professional,,G0439,2015-12-01
          attributed,professional,,G0439,2015-12-01
          too_early,professional,,G0439,2015-06-30
          no_visit,professional,,93000,2015-12-01
          not_eligible,professional,,G0439,2015-12-01
    expect:
      rows: [{check_name: gem_missed_by_published_rules, row_count: 3}]

  - name: u1_nobody_is_called_missed_in_2015
    model: int_gem__rules_findings
    overrides: {vars: {gem_rules: published}}
    given:
      - input: ref('int_claims__periods')
        rows: [{prior_year_start: 2014-01-01, lookback_start: 2014-07-01, year_end: 2015-12-31}]
      - {input: ref('int_gem__listed_patients'), rows: []}
      - {input: ref('int_gem__billing'), rows: []}
      - *limits
      - *codes
      - *attributions
      - *people
      - *lines
    expect:
      rows: []

  - name: u1_u5_lines_and_supplied_measures_that_no_group_can_have_are_counted
    model: int_gem__rules_findings
    overrides: {vars: {gem_rules: current}}
    given:
      - input: ref('int_claims__periods')
        rows: [{prior_year_start: 2015-01-01, lookback_start: 2015-07-01, year_end: 2016-12-31}]
      - {input: ref('int_gem__listed_patients'), rows: []}
      - input: ref('int_gem__billing')
        format: csv
        rows: |
          tin,specialty_code,is_facility,is_clinic,year_lines
          ,11,true,true,1
          clinic,,true,true,2
          ,11,true,false,4
          hospital,,true,false,8
          hospital,11,true,false,16
          ,,false,false,32
      - input: ref('int_gem__measure_limits')
        rows: [{measure_id: 1, is_in_force: true}, {measure_id: 2, is_in_force: false}]
      - *codes
      - *attributions
      - *people
      - *lines
    expect:
      rows:
        - {check_name: gem_clinic_lines_without_id, row_count: 1}
        - {check_name: gem_hospital_lines_not_counted, row_count: 12}
        - {check_name: gem_supplied_measures_not_in_rules, row_count: 1}

  - name: s2_a_panel_is_one_clinicians_patients_in_one_tin_and_specialty
    model: int_gem__panels
    given:
      - input: ref('int_gem__attributions')
        format: csv
        rows: |
          person_id,tin,specialty,provider_id
          P,A B,primary_care,C
          Q,A,primary_care,B C
          Q,A,cardiology,B C
          no_clinician,A,primary_care,
    expect:
      format: csv
      rows: |
        person_id,subject_id
        P,primary_care 3 A B C
        Q,primary_care 1 A B C
        Q,cardiology 1 A B C

  - name: w1_a_stray_claim_that_would_be_today_draws_a_warning
    model: int_gem__population_findings
    given:
      - &last_claim_in_december
        input: ref('int_claims__periods')
        rows: [{last_claim_date: 2025-12-02}]
      - &no_list {input: ref('int_gem__listed_patients'), rows: []}
      - &no_comparison {input: ref('int_gem__list_comparison'), rows: []}
      - &no_organizations {input: ref('stg_profiling__organizations'), rows: []}
      - &no_spans {input: ref('int_claims__spans'), rows: []}
      - input: ref('int_claims__months')
        rows:
          - {month_end: 2025-10-31, line_count: 1000}
          - {month_end: 2025-11-30, line_count: 9}
          - {month_end: 2025-12-31, line_count: 1}
    expect:
      rows: [{check_name: gem_stray_last_claim, severity: warning}]

  - name: w1_claims_that_end_early_in_a_month_draw_no_warning
    model: int_gem__population_findings
    given:
      - *last_claim_in_december
      - *no_list
      - *no_comparison
      - *no_organizations
      - *no_spans
      - input: ref('int_claims__months')
        rows:
          - {month_end: 2025-10-31, line_count: 1000}
          - {month_end: 2025-11-30, line_count: 10}
          - {month_end: 2025-12-31, line_count: 1}
    expect:
      rows: []
