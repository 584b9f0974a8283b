unit_tests:
  - name: c4_a_denial_takes_the_earlier_rows_of_its_key
    model: int_claims__step_1_denials
    given:
      - input: ref('int_claims__rows_in_review')
        format: csv
        rows: |
          row_id,claim_id,claim_line_number,paid_date,is_denied
          paid_first,A,1,2006-02-01,false
          denial,A,1,2006-03-01,true
          same_day,A,1,2006-03-01,false
          appealed,A,1,2006-04-01,false
          other_line,A,2,2006-02-01,false
    expect:
      format: csv
      rows: |
        row_id,disposition
        paid_first,denied
        denial,denied

  - name: c4_identical_rows_count_once
    description: >
      A row that a later file lists again is the same row. One with another paid date is not.
    model: int_claims__step_2_repeats
    given:
      - {input: ref('int_claims__step_1_denials'), rows: []}
      - input: ref('int_claims__rows_in_review')
        format: csv
        rows: |
          row_id,claim_id,amount,paid_date,file_date
          first_file,A,40,2006-02-01,2006-02-05
          second_file,A,40,2006-02-01,2006-03-05
          paid_again,A,40,2006-03-01,2006-03-05
    expect:
      format: csv
      rows: |
        row_id,disposition
        first_file,repeated

  - name: c4_a_reversal_cancels_one_line
    description: >
      The lowest claim id goes first, then the earliest paid date. An unpaid line goes only with its whole claim.
    model: int_claims__step_3_reversals
    given:
      - {input: ref('int_claims__step_2_repeats'), rows: []}
      - input: ref('int_claims__rows_in_review')
        format: csv
        rows: |
          row_id,person_id,claim_id,paid_date,service_date,hcpcs_code,amount,other_amount
          paid,repaid,A,2006-02-01,2006-01-05,99213,100,
          taken_back,repaid,A,2006-03-01,2006-01-05,99213,-100,
          paid_again,repaid,A,2006-04-01,2006-01-05,99213,100,
          lower_id,twin,B,2006-03-01,2006-01-05,99213,50,
          higher_id,twin,C,2006-02-01,2006-01-05,99213,50,
          twin_reversal,twin,D,,2006-01-05,99213,-50,
          whole,whole,E,,2006-01-05,92980,900,
          whole_unpaid,whole,E,,2006-01-05,93510,0,
          whole_reversal,whole,F,,2006-01-05,92980,-900,
          part,part,G,,2006-01-05,92980,900,
          part_unpaid,part,G,,2006-01-05,93510,0,
          part_paid,part,G,,2006-01-05,99213,70,
          part_reversal,part,H,,2006-01-05,92980,-900,
          one_day,other_day,I,,2006-01-05,99213,60,
          next_day,other_day,J,,2006-01-06,99213,-60,
          deductible,deductible,K,,2006-01-05,99213,0,80
          deductible_reversal,deductible,L,,2006-01-05,99213,0,-80
    expect:
      format: csv
      rows: |
        row_id,disposition
        paid,reversed
        taken_back,reversed
        lower_id,reversed
        twin_reversal,reversed
        whole,reversed
        whole_unpaid,reversed
        whole_reversal,reversed
        part,reversed
        part_reversal,reversed
        deductible,reversed
        deductible_reversal,reversed

  - name: c4_a_marked_row_takes_one_row_that_was_not_paid_later
    model: int_claims__step_3_marks
    given:
      - {input: ref('int_claims__step_3_reversals'), rows: []}
      - input: ref('int_claims__rows_in_review')
        format: csv
        rows: |
          row_id,person_id,claim_id,paid_date,amount,is_marked
          own_key,key,A,2006-02-01,100,false
          same_amount,key,B,2006-02-01,0,false
          zero_mark,key,A,2006-03-01,0,true
          first,amount,A,2006-02-01,50,false
          second,amount,B,2006-02-02,50,false
          other_amount,amount,C,2006-01-01,60,false
          mark,amount,D,2006-02-02,50,true
          early_mark,later,A,2006-02-01,50,true
          paid_after,later,A,2006-03-01,50,false
          taken,twice,A,2006-02-01,50,false
          mark_1,twice,A,2006-03-01,50,true
          mark_2,twice,A,2006-03-02,50,true
          repaid,twice,A,2006-04-01,50,false
          a_corrected,undated,A,,70,false
          b_original,undated,A,,50,false
          its_mark,undated,A,,50,true
    expect:
      format: csv
      rows: |
        row_id
        own_key
        zero_mark
        first
        mark
        early_mark
        taken
        mark_1
        mark_2
        b_original
        its_mark

  - name: c4_credits_come_off_the_largest_line_that_stands
    model: int_claims__step_4_credits
    given:
      - {input: ref('int_claims__step_3_marks'), rows: []}
      - input: ref('int_claims__rows_in_review')
        format: csv
        rows: |
          row_id,table_name,person_id,claim_id,claim_line_number,paid_date,amount
          restated,medical_claim,P,A,1,2006-02-01,500
          largest,medical_claim,P,A,1,2006-03-01,100
          smaller,medical_claim,P,B,1,2006-03-01,90
          credit_1,medical_claim,P,C,1,2006-04-01,-30
          credit_2,medical_claim,P,D,1,2006-04-01,-69.99
          paid,medical_claim,Q,E,1,,100
          to_zero_1,medical_claim,Q,F,1,,-30
          to_zero_2,medical_claim,Q,G,1,,-70
          fill,pharmacy_claim,R,H,1,,100
          fill_credit,pharmacy_claim,R,I,1,,-30
    expect:
      format: csv
      rows: |
        row_id,disposition,credited_to
        restated,restated,
        credit_1,credited,largest
        credit_2,credited,largest

  - name: c4_a_hospitals_credit_does_not_come_off_a_nursing_stay
    model: int_claims__step_4_credits
    given:
      - {input: ref('int_claims__step_3_marks'), rows: []}
      - input: ref('int_claims__rows_in_review')
        format: csv
        rows: |
          row_id,table_name,claim_id,stay_type,amount
          hospital,medical_claim,A,inpatient,3000
          credit,medical_claim,B,inpatient,-1000
          nursing,medical_claim,C,post_acute,12000
    expect:
      rows: [{row_id: credit, credited_to: hospital}]

  - name: c4_one_version_of_a_bill_stands
    model: int_claims__step_5_versions
    overrides: {vars: {claim_versions: resolve}}
    given:
      - {input: ref('int_claims__step_4_credits'), rows: []}
      - input: ref('int_claims__rows_in_review')
        format: csv
        rows: |
          row_id,person_id,claim_id,bill_type_code,stay_type,claim_end_date,facility_id,hcpcs_code,paid_date,amount,claim_type,is_final_version
          stay,replaced,B,111,inpatient,2006-01-09,H,,,900,institutional,false
          longer_stay,replaced,A,117,inpatient,2006-01-10,H,,,960,institutional,false
          other_hospital,replaced,C,111,inpatient,2006-01-09,G,,,900,institutional,false
          net_credit,replaced,D,117,inpatient,2006-01-09,H,,,-50,institutional,false
          echo,clinic,A,131,,2006-01-05,H,93350,,300,institutional,false
          its_supplies,clinic,A,131,,2006-01-05,H,,,5,institutional,false
          echo_again,clinic,B,137,,2006-01-05,H,93350,,320,institutional,false
          blood_test,clinic,C,131,,2006-01-05,H,80061,,20,institutional,false
          longer_claim,clinic,D,131,,2006-01-06,H,93350,,300,institutional,false
          mistake,voided,A,111,inpatient,,H,,,900,institutional,false
          mistake_again,voided,B,117,inpatient,,H,,,950,institutional,false
          void,voided,C,118,inpatient,,H,,,0,institutional,false
          first_try,rebilled,C,111,inpatient,,H,,2006-02-01,900,institutional,false
          its_void,rebilled,B,118,inpatient,,H,,2006-04-01,-10,institutional,false
          second_try,rebilled,A,111,inpatient,,H,,2006-03-01,800,institutional,false
          old_line,same_id,A,131,,,H,80061,2006-02-01,20,institutional,false
          new_line,same_id,A,137,,,H,93350,2006-03-01,300,institutional,false
          interim_1,no_correction,A,112,inpatient,,H,,,100,institutional,false
          interim_2,no_correction,B,114,inpatient,,H,,,100,institutional,false
    expect:
      format: csv
      rows: |
        row_id,disposition
        stay,replaced
        echo,replaced
        its_supplies,replaced
        mistake,voided
        mistake_again,voided
        void,voided
        first_try,replaced
        its_void,voided
        old_line,replaced

  - name: c4_the_latest_or_fullest_row_of_a_key_stands
    description: >
      Claims D and E contradict themselves, and are left to stop the build.
    model: int_claims__step_6_restatements
    given:
      - {input: ref('int_claims__step_5_versions'), rows: []}
      - input: ref('int_claims__rows_in_review')
        format: csv
        rows: |
          row_id,claim_id,paid_date,file_date,tin,diagnosis_codes,amount,lacks_amount,table_name,data_source,person_id,claim_line_number,fill_date
          paid_earlier,A,2006-02-01,2006-09-01,,,1,false,medical_claim,S,P,1,none
          paid_later,A,2006-03-01,2006-03-01,,,2,false,medical_claim,S,P,1,none
          undated,B,,,,,1,false,medical_claim,S,P,1,none
          filed_later,B,,2006-03-01,,,2,false,medical_claim,S,P,1,none
          sparse,C,,,,41401,1,false,medical_claim,S,P,1,none
          fuller,C,,,T,41401|4280,1,false,medical_claim,S,P,1,none
          one_amount,D,,,,,1,false,medical_claim,S,P,1,none
          another_amount,D,,,T,,2,false,medical_claim,S,P,1,none
          one_code,E,,,,4140,1,false,medical_claim,S,P,1,none
          another_code,E,,,,41401,1,false,medical_claim,S,P,1,none
    expect:
      format: csv
      rows: |
        row_id,disposition
        paid_earlier,restated
        undated,restated
        sparse,restated

  - name: c4_an_unpaid_line_goes_when_another_claim_paid_its_service
    model: int_claims__step_7_unpaid_twins
    given:
      - {input: ref('int_claims__step_6_restatements'), rows: []}
      - input: ref('int_claims__rows_in_review')
        format: csv
        rows: |
          row_id,person_id,claim_id,claim_type,amount,other_amount
          unpaid,P,A,professional,0,
          allowed,P,B,professional,0,80
          same_claim,Q,A,professional,0,
          paid,Q,A,professional,50,
          capitated_1,R,A,professional,0,
          capitated_2,R,B,professional,0,
          packaged,S,A,institutional,0,
          facility_paid,S,B,institutional,50,
    expect:
      format: csv
      rows: |
        row_id,disposition
        unpaid,unpaid_twin
