unit_tests:
  - name: s1_what_was_paid_counts_credits_and_fills_and_dates_a_stay_at_its_admission
    description: A month's index is 12 times its year, plus 0 for January, so September 2024 is 24296.
    model: int_gem__payments
    given:
      - {input: ref('int_claims__periods'), rows: [{year_start: 2024-10-01, year_end: 2025-09-30}]}
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          claim_id,service_date,amount,claim_type,claim_hash,data_source,person_id
          first_day,2024-10-01,100,professional,1,S,P
          credit,2025-09-30,-30,professional,1,S,P
          late,2025-10-01,1000,professional,1,S,P
          admitted_before,2024-10-02,5000,institutional,1,S,P
          admitted_inside,2025-10-02,7000,institutional,1,S,P
      - input: ref('int_stays__claims')
        format: csv
        rows: |
          claim_id,admission_date,stay_type,claim_type,claim_hash,data_source,person_id
          admitted_before,2024-09-30,inpatient,institutional,1,S,P
          admitted_inside,2025-09-30,inpatient,institutional,1,S,P
      - input: ref('int_claims__pharmacy_lines')
        format: csv
        rows: |
          person_id,service_date,amount
          P,2025-01-01,9
          P,2024-09-30,90
    expect:
      format: csv
      rows: |
        month_index,is_in_period,medical_paid,pharmacy_paid
        24296,false,5000,0
        24296,false,0,90
        24297,true,100,0
        24300,true,0,9
        24308,true,7000,0
        24308,true,-30,0
        24309,false,1000,0

  - name: s1_everyone_has_a_standing_and_a_listed_person_keeps_their_tin
    model: int_gem__standings
    given:
      - input: ref('int_claims__people')
        rows: [{person_id: patient}, {person_id: specialist_only}, {person_id: listed_and_died}, {person_id: gone}]
      - input: ref('int_gem__payments')
        format: csv
        rows: |
          person_id,is_in_period,medical_paid,pharmacy_paid
          patient,true,600,40
          patient,true,400,10
          patient,false,9000,5
          never_enrolled,false,70,0
      - input: ref('int_gem__beneficiaries')
        rows:
          - {person_id: patient, is_eligible: true}
          - {person_id: specialist_only, is_eligible: true}
          - {person_id: listed_and_died, is_eligible: false, exclusion_reason: died}
      - input: ref('int_gem__attributions')
        rows:
          - {person_id: patient, specialty: primary_care, tin: A}
          - {person_id: patient, specialty: cardiology, tin: B}
          - {person_id: specialist_only, specialty: cardiology, tin: B}
      - input: ref('int_gem__listed_patients')
        rows:
          - {person_id: listed_and_died, specialty: primary_care, tin: A, is_chosen: true}
          - {person_id: listed_and_died, specialty: primary_care, tin: C, is_chosen: false}
          - {person_id: gone, specialty: primary_care, tin: C, is_chosen: true}
    expect:
      format: csv
      rows: |
        person_id,standing,tin,medical_paid,pharmacy_paid
        patient,attributed,A,1000,50
        specialist_only,unattributed,,0,0
        listed_and_died,died,A,0,0
        gone,outside_period,C,0,0
        never_enrolled,outside_period,,0,0
