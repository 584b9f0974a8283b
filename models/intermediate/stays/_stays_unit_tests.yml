unit_tests:
  - name: c5_claims_that_share_an_admission_or_a_night_are_one_stay
    description: >
      A and B share an admission, C overlaps B by a night, and D starts on the day that C ends. Nursing care is a stay
      of its own (rule C8). E and F net to zero, so they were reversed.
    model: int_stays__claims
    given:
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          claim_hash,person_id,claim_id,claim_type,stay_type,admission_date,discharge_date,amount
          1,P,A,institutional,inpatient,2007-02-02,2007-02-02,10
          2,P,B,institutional,inpatient,2007-02-02,2007-02-09,20
          2,P,B,institutional,,,,5
          3,P,C,institutional,inpatient,2007-02-08,2007-02-12,30
          4,P,D,institutional,inpatient,2007-02-12,2007-02-14,40
          5,P,outpatient,institutional,,,,50
          6,P,nursing,institutional,post_acute,2007-02-13,2007-02-20,60
          7,P,E,institutional,inpatient,2007-05-01,2007-05-05,70
          8,P,F,institutional,inpatient,2007-05-01,2007-05-05,-70
    expect:
      format: csv
      rows: |
        claim_id,admission_date,amount,is_reversed
        A,2007-02-02,10,false
        B,2007-02-02,25,false
        C,2007-02-02,30,false
        D,2007-02-12,40,false
        nursing,2007-02-13,60,false
        E,2007-05-01,70,true
        F,2007-05-01,-70,true

  - name: c6_length_of_stay_is_paid_days_when_every_claim_has_some
    model: int_stays__stays
    given:
      - input: ref('int_stays__claims')
        format: csv
        rows: |
          person_id,claim_id,admission_date,end_date,paid_days,drg_code,stay_type,is_reversed,gives_amount_only
          paid,A,2007-02-02,2007-02-09,8,127,inpatient,false,false
          unpaid,A,2007-02-02,2007-02-09,,127,inpatient,false,false
          same_day,A,2007-02-02,2007-02-02,0,127,inpatient,false,false
          capped,Z,2007-02-02,2007-02-05,4,089,inpatient,false,false
          capped,A,2007-02-02,2007-02-09,8,127,inpatient,false,false
          partly,A,2007-02-02,2007-02-09,3,089,inpatient,false,false
          partly,B,2007-02-02,2007-02-09,0,127,inpatient,false,false
          credited,A,2007-02-02,2007-02-05,3,127,inpatient,false,false
          credited,B,2007-02-02,2007-02-09,7,089,inpatient,false,true
    expect:
      format: csv
      rows: |
        person_id,length_of_stay,drg_code
        paid,8,127
        unpaid,7,127
        same_day,1,127
        capped,8,127
        partly,7,127
        credited,3,127
