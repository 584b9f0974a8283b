# The period is the twelve months to June 2025, and today is 19 September 2025.
unit_tests:
  - name: w2_each_row_goes_to_one_group_that_answers_for_it_and_a_patient_who_has_died_is_on_no_list
    model: gem_worklist
    given:
      - &period
        input: ref('int_claims__periods')
        rows: [{year_start: 2024-07-01, year_end: 2025-06-30, first_claim_date: 1999-05-05, last_claim_date: 2025-09-19}]
      - &payers {input: ref('int_gem__beneficiaries'), rows: []}
      - {input: ref('int_gem__covered_months'), rows: [{last_day: 2023-01-31}, {last_day: 2025-09-19}]}
      - input: ref('gem__specialty_measures')
        format: sql
        rows: select * from main_profiling_codes.gem__specialty_measures
      - input: ref('int_gem__patients_today')
        format: csv
        rows: |
          person_id,specialty,tin,provider_id,place
          P,primary_care,A,family,1
          P,endocrinology,B,glands,2
          Q,psychiatry,C,mind,1
          Q,cardiology,D,heart,2
          Q,neurology,D,nerves,3
          Q,endocrinology,B,glands,4
          dead,primary_care,A,family,1
      - input: ref('int_gem__measure_statuses')
        format: csv
        rows: |
          person_id,tin,measure_id,medication_class,class_scope,status,is_due
          P,A,4,,,met,true
          P,B,4,,,met,true
          P,A,1,,,met_since,false
          P,A,3,,,met,false
          P,A,8,,,window_closed,false
          P,A,12,,,no_record,false
          Q,D,2,,,open,false
          Q,B,2,,,open,false
          Q,D,9,anticonvulsant,anticonvulsants_only,open,false
          Q,D,9,unheard of,,open,false
          dead,A,4,,,left,false
    expect:
      format: csv
      rows: |
        person_id,measure_id,medication_class,tin,provider_id,status,history_start_date
        P,4,,A,family,due,2023-01-01
        P,12,,A,family,no_record,2023-01-01
        Q,2,,D,heart,open,2023-01-01
        Q,9,anticonvulsant,D,nerves,open,2023-01-01
        Q,9,unheard of,D,heart,open,2023-01-01

  - name: w3_a_discharge_in_30_days_three_emergencies_in_a_year_or_the_costliest_twentieth
    description: Of 40 people, the costliest twentieth are the two who cost $39 and $40, and one of them has died.
    model: gem_patients_to_review
    given:
      - *period
      - *payers
      - {input: ref('int_stays__claims'), rows: []}
      - {input: ref('claims__emergency_codes'), rows: [{code_system: hcpcs, code: "99283"}]}
      - input: ref('int_gem__beneficiary_costs')
        format: sql
        rows: select 'P' || cost as person_id, cast(cost as decimal(18, 2)) as total_cost from range(1, 41) as costs (cost)
      - input: ref('int_gem__patients_today')
        format: csv
        rows: |
          person_id,tin,place,left_reason
          P1,A,1,
          P1,B,2,
          P2,A,1,
          P3,A,1,
          P38,A,1,
          P39,A,1,
          P40,A,1,died
      - input: ref('int_stays__stays')
        format: csv
        rows: |
          person_id,claim_id,data_source,stay_type,is_admission,admission_date,discharge_date
          P1,day_30,S,inpatient,true,2025-08-18,2025-08-21
          P2,day_31,S,inpatient,true,2025-08-18,2025-08-20
          P3,still_in,S,inpatient,true,2025-08-18,2025-08-31
          P38,nursing,S,post_acute,false,2025-08-18,2025-09-01
          P40,dead,S,inpatient,true,2025-09-01,2025-09-05
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          person_id,claim_id,data_source,claim_type,service_date,hcpcs_code,amount,stay_type,patient_status
          P3,still_in,S,institutional,2025-08-18,,900,inpatient,30
          P1,first_day,S,professional,2024-09-20,99283,90,,
          P1,second,S,professional,2025-03-01,99283,90,,
          P1,today,S,professional,2025-09-19,99283,90,,
          P2,too_old,S,professional,2024-09-19,99283,90,,
          P2,second,S,professional,2025-03-01,99283,90,,
          P2,same_day,S,professional,2025-03-01,99283,90,,
          P2,admitted,S,professional,2025-08-18,99283,90,,
          P2,today,S,professional,2025-09-19,99283,90,,
    expect:
      format: csv
      rows: |
        person_id,tin,reason,first_date,last_date,event_count
        P1,A,recent_discharge,2025-08-21,2025-08-21,1
        P1,A,emergency_visits,2024-09-20,2025-09-19,3
        P39,A,high_cost,2024-07-01,2025-06-30,
