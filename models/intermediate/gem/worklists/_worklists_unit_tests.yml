# Unless a test says otherwise, the period is the twelve months to June 2025, and today is 19 September 2025.
unit_tests:
  - name: w1_a_patient_has_left_by_death_hospice_or_the_end_of_coverage
    model: int_gem__patients_today
    given:
      - input: ref('int_claims__periods')
        rows: &today [{year_start: 2024-07-01, year_end: 2025-06-30, last_claim_date: 2025-09-19}]
      - input: ref('int_gem__attributions')
        rows:
          - {person_id: stays}
          - {person_id: ended}
          - {person_id: dead}
          - {person_id: flagged}
          - {person_id: hospice_span}
          - {person_id: hospice_bill}
          - {person_id: old_hospice}
          - {person_id: drugs_only}
          - {person_id: managed}
      - input: ref('int_claims__people')
        rows: [{person_id: dead, death_date: 2025-08-01}, {person_id: flagged, has_death_flag: true}]
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,has_medical_benefit,is_managed_care,hospice_flag
          stays,2020-01-01,2025-09-19,true,false,
          ended,2020-01-01,2025-09-18,true,false,
          flagged,2020-01-01,9999-12-31,true,false,
          hospice_span,2025-08-01,9999-12-31,true,false,true
          hospice_bill,2020-01-01,9999-12-31,true,false,
          old_hospice,2020-01-01,2024-06-30,true,false,true
          old_hospice,2024-07-01,9999-12-31,true,false,false
          drugs_only,2020-01-01,9999-12-31,false,false,
          managed,2025-09-01,9999-12-31,true,true,
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          person_id,service_date,bill_type_code
          hospice_bill,2025-07-01,811
          old_hospice,2024-06-30,821
    expect:
      format: csv
      rows: |
        person_id,left_reason
        stays,
        old_hospice,
        ended,not_enrolled
        drugs_only,not_enrolled
        managed,not_enrolled
        dead,died
        flagged,died
        hospice_span,hospice
        hospice_bill,hospice

  - name: w1_w2_a_roster_that_ends_early_is_read_on_its_last_day_and_primary_care_comes_first
    model: int_gem__patients_today
    given:
      - {input: ref('int_claims__periods'), rows: *today}
      - input: ref('int_gem__attributions')
        format: csv
        rows: |
          person_id,specialty,tin,visit_count
          P,cardiology,A,3
          P,nephrology,B,4
          P,primary_care,C,2
          Q,cardiology,B,2
          Q,nephrology,A,2
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,has_medical_benefit,is_managed_care
          P,2020-01-01,2025-07-31,true,false
          Q,2020-01-01,2025-07-30,true,false
          Q,2020-01-01,9999-12-31,false,false
      - {input: ref('int_claims__people'), rows: []}
      - {input: ref('int_claims__medical_lines'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,tin,place,left_reason
        P,C,1,
        P,B,2,
        P,A,3,
        Q,A,1,not_enrolled
        Q,B,2,not_enrolled

  - name: w1_left_comes_before_every_other_status
    model: int_gem__measure_statuses
    overrides: {vars: {gem_quality_enabled: true}}
    given:
      - &measures
        input: ref('gem__measures')
        format: sql
        rows: select * from main_profiling_codes.gem__measures
      - &services
        input: ref('gem__measure_services')
        format: sql
        rows: select * from main_profiling_codes.gem__measure_services
      - &rates
        input: ref('int_gem__measure_rates')
        format: csv
        rows: |
          measure_id,has_enough_history,withheld_reason
          1,true,
          4,true,
          8,true,
          9,true,
          11,true,There are no fills.
          12,false,
          15,false,
      - &patients
        input: ref('int_gem__patients_today')
        format: csv
        rows: |
          person_id,place,as_of_date,left_reason
          P,1,2025-09-19,
          P,2,2025-09-19,
          Q,1,2025-09-19,
          dead,1,2025-09-19,died
      - &period {input: ref('int_claims__periods'), rows: [{year_end: 2025-06-30}]}
      - input: ref('int_gem__group_results')
        format: csv
        rows: |
          person_id,measure_id,class_scope,in_numerator,in_denominator,is_in_scope
          dead,1,,false,true,true
          dead,4,,true,true,true
          dead,8,,false,true,true
      - input: ref('int_gem__last_services')
        format: csv
        rows: |
          person_id,measure_id,medication_scope,last_service_date,last_year_met
          dead,1,,2025-07-01,2026
          dead,4,,2024-11-15,2024
    expect:
      format: csv
      rows: |
        person_id,measure_id,status,is_due
        dead,1,left,false
        dead,4,left,false
        dead,8,left,false

  - name: w1_met_since_takes_a_service_after_the_period_for_the_same_class
    model: int_gem__measure_statuses
    overrides: {vars: {gem_quality_enabled: true}}
    given:
      - *measures
      - *services
      - *rates
      - *patients
      - *period
      - input: ref('int_gem__group_results')
        format: csv
        rows: |
          person_id,measure_id,class_scope,in_numerator,in_denominator,is_in_scope
          P,4,,false,true,true
          P,12,,false,true,true
          P,9,anticonvulsants_only,false,true,true
          Q,9,all_but_anticonvulsants,false,true,true
      - input: ref('int_gem__last_services')
        format: csv
        rows: |
          person_id,measure_id,medication_scope,last_service_date,last_year_met
          P,4,,2025-07-01,2025
          P,12,,2025-08-01,2034
          P,9,all_but_anticonvulsants,2025-07-01,2025
          Q,9,all_but_anticonvulsants,2025-07-01,2025
    expect:
      format: csv
      rows: |
        person_id,measure_id,status,is_due
        P,4,met_since,false
        P,12,met_since,false
        P,9,open,false
        Q,9,met_since,false

  - name: w1_w2_window_closed_comes_before_no_record_and_is_never_due
    model: int_gem__measure_statuses
    overrides: {vars: {gem_quality_enabled: true}}
    given:
      - *measures
      - *services
      - *rates
      - *patients
      - *period
      - input: ref('int_gem__group_results')
        format: csv
        rows: |
          person_id,measure_id,class_scope,in_numerator,in_denominator,is_in_scope
          P,8,,false,true,true
          P,15,,false,true,true
          Q,15,,true,true,true
      - {input: ref('int_gem__last_services'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,measure_id,status,is_due
        P,8,window_closed,false
        P,15,window_closed,false
        Q,15,met,false

  - name: w1_r3_no_record_when_the_history_is_short_and_else_open_unless_withheld
    model: int_gem__measure_statuses
    overrides: {vars: {gem_quality_enabled: true}}
    given:
      - *measures
      - *services
      - *rates
      - *patients
      - *period
      - input: ref('int_gem__group_results')
        format: csv
        rows: |
          person_id,measure_id,class_scope,in_numerator,in_denominator,is_in_scope
          P,12,,false,true,true
          P,1,,false,true,true
          Q,4,,false,true,true
          Q,11,,false,true,true
      - input: ref('int_gem__last_services')
        format: csv
        rows: |
          person_id,measure_id,medication_scope,last_service_date,last_year_met
          P,12,,2023-05-01,2023
          Q,4,,2025-06-30,2025
    expect:
      format: csv
      rows: |
        person_id,measure_id,status,is_due
        P,12,no_record,false
        P,1,open,false
        Q,4,open,false

  - name: w2_a_diabetic_last_tested_in_november_is_due_in_september
    model: int_gem__measure_statuses
    overrides: {vars: {gem_quality_enabled: true}}
    given:
      - *measures
      - *services
      - *rates
      - *patients
      - *period
      - input: ref('int_gem__group_results')
        format: csv
        rows: |
          person_id,measure_id,class_scope,in_numerator,in_denominator,is_in_scope
          P,4,,true,true,true
          Q,4,,true,true,true
          P,1,,true,true,true
          Q,1,,true,true,true
      - input: ref('int_gem__last_services')
        format: csv
        rows: |
          person_id,measure_id,medication_scope,last_service_date,last_year_met
          P,4,,2024-11-15,2024
          Q,4,,2025-01-01,2025
          P,1,,2023-12-31,2024
          Q,1,,2024-01-01,2025
    expect:
      format: csv
      rows: |
        person_id,measure_id,status,is_due
        P,4,met,true
        Q,4,met,false
        P,1,met,true
        Q,1,met,false

  - name: w2_a_gap_that_was_met_since_can_be_due_again
    model: int_gem__measure_statuses
    overrides: {vars: {gem_quality_enabled: true}}
    given:
      - *measures
      - *services
      - *rates
      - *patients
      - {input: ref('int_claims__periods'), rows: [{year_end: 2024-09-30}]}
      - input: ref('int_gem__group_results')
        format: csv
        rows: |
          person_id,measure_id,class_scope,in_numerator,in_denominator,is_in_scope
          P,4,,false,true,true
      - input: ref('int_gem__last_services')
        format: csv
        rows: |
          person_id,measure_id,medication_scope,last_service_date,last_year_met
          P,4,,2024-11-15,2024
    expect:
      format: csv
      rows: |
        person_id,measure_id,status,is_due
        P,4,met_since,true

  - name: w2_q9_a_supplied_result_for_this_calendar_year_is_not_due
    model: int_gem__measure_statuses
    overrides: {vars: {gem_quality_enabled: true}}
    given:
      - *measures
      - *services
      - *rates
      - *patients
      - {input: ref('int_claims__periods'), rows: [{year_end: 2025-12-31}]}
      - input: ref('int_gem__group_results')
        format: csv
        rows: |
          person_id,measure_id,class_scope,in_numerator,in_denominator,is_in_scope
          P,4,,true,true,true
      - {input: ref('int_gem__last_services'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,measure_id,status,is_due
        P,4,met,false

  - name: w2_q9_nothing_is_due_when_the_claims_are_not_searched
    model: int_gem__measure_statuses
    overrides: {vars: {gem_quality_enabled: false}}
    given:
      - *measures
      - *services
      - *rates
      - *patients
      - *period
      - input: ref('int_gem__group_results')
        format: csv
        rows: |
          person_id,measure_id,class_scope,in_numerator,in_denominator,is_in_scope
          P,4,,true,true,true
          Q,4,,false,true,true
    expect:
      format: csv
      rows: |
        person_id,measure_id,status,is_due
        P,4,met,false
        Q,4,open,false
