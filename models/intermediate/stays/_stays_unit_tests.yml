unit_tests:
  - name: c5_claims_that_share_an_admission_or_a_night_are_one_stay
    description: A and B share an admission, C overlaps B by a night, and D starts on the day that C ends.
    model: int_stays__claims
    given:
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          claim_hash,person_id,claim_id,claim_type,inpatient_start_date,inpatient_end_date,amount
          1,P,A,institutional,2007-02-02,2007-02-02,10
          2,P,B,institutional,2007-02-02,2007-02-09,20
          2,P,B,institutional,,,5
          3,P,C,institutional,2007-02-08,2007-02-12,30
          4,P,D,institutional,2007-02-12,2007-02-14,40
          5,P,outpatient,institutional,,,50
    expect:
      format: csv
      rows: |
        claim_id,admission_date,amount
        A,2007-02-02,10
        B,2007-02-02,25
        C,2007-02-02,30
        D,2007-02-12,40

  - name: c6_length_of_stay_is_paid_days_when_every_claim_has_some
    model: int_stays__stays
    given:
      - input: ref('int_stays__claims')
        format: csv
        rows: |
          person_id,claim_id,admission_date,end_date,paid_days,drg_code
          paid,A,2007-02-02,2007-02-09,8,127
          unpaid,A,2007-02-02,2007-02-09,,127
          same_day,A,2007-02-02,2007-02-02,0,127
          capped,Z,2007-02-02,2007-02-05,4,089
          capped,A,2007-02-02,2007-02-09,8,127
          partly,A,2007-02-02,2007-02-09,3,089
          partly,B,2007-02-02,2007-02-09,0,127
    expect:
      format: csv
      rows: |
        person_id,length_of_stay,drg_code
        paid,8,127
        unpaid,7,127
        same_day,1,127
        capped,8,127
        partly,7,127
