unit_tests:
  - name: u4_a_new_enrollee_lacks_a_month_of_the_prior_year_whose_claims_we_hold
    description: The prior year is October 2023 to September 2024, and one day of a month is enough.
    model: int_gem__risk_people
    overrides: &current {vars: {gem_rules: current, gem_payers: medicare}}
    given:
      - &period
        input: ref('int_claims__periods')
        rows: [{prior_year_start: 2023-10-01, year_start: 2024-10-01, year_end: 2025-09-30}]
      - input: ref('int_gem__eligible_people')
        rows:
          - {person_id: last_day}
          - {person_id: late}
          - {person_id: short_gap}
          - {person_id: month_gap}
          - {person_id: plan}
          - {person_id: drugs_only}
          - {person_id: other_payer}
          - {person_id: part_a}
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,is_medicare,has_medical_benefit,is_managed_care,buy_in_code
          last_day,2023-10-31,9999-12-31,true,true,false,
          late,2023-11-01,9999-12-31,true,true,false,
          short_gap,2020-01-01,2024-02-01,true,true,false,3
          short_gap,2024-03-31,9999-12-31,true,true,false,C
          month_gap,2020-01-01,2024-08-31,true,true,false,
          month_gap,2024-10-01,9999-12-31,true,true,false,
          plan,2020-01-01,2023-10-31,true,true,true,
          plan,2023-11-01,9999-12-31,true,true,false,
          drugs_only,2020-01-01,2023-10-31,true,false,false,
          drugs_only,2023-11-01,9999-12-31,true,true,false,
          other_payer,2020-01-01,2023-10-31,false,true,false,
          other_payer,2023-11-01,9999-12-31,true,true,false,
          part_a,2020-01-01,2023-10-31,true,true,false,1
          part_a,2023-11-01,9999-12-31,true,true,false,3
          ineligible,2020-01-01,9999-12-31,true,true,false,
    expect:
      format: csv
      rows: |
        person_id,is_new_enrollee
        last_day,false
        late,true
        short_gap,false
        month_gap,true
        plan,true
        drugs_only,true
        other_payer,true
        part_a,true

  - name: u4_age_is_on_the_first_day_of_the_second_month_and_a_new_enrollee_of_64_may_be_65
    model: int_gem__risk_people
    overrides: *current
    given:
      - *period
      - input: ref('int_gem__eligible_people')
        format: csv
        rows: |
          person_id,gender,birth_date
          turned_65,male,1959-11-01
          still_64,male,1959-11-02
          new_by_age,male,1959-11-02
          new_disabled,male,1959-11-02
          by_esrd,male,1950-01-01
          no_sex,,1950-01-01
          no_birth,male,
          unborn,male,2024-11-02
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,is_medicare,has_medical_benefit,is_managed_care,original_reason_entitlement_code
          turned_65,2020-01-01,9999-12-31,true,true,false,1
          still_64,2020-01-01,9999-12-31,true,true,false,0
          new_by_age,2024-10-01,9999-12-31,true,true,false,
          new_disabled,2024-10-01,9999-12-31,true,true,false,3
          by_esrd,2020-01-01,9999-12-31,true,true,false,3
          no_sex,2020-01-01,9999-12-31,true,true,false,0
          no_birth,2020-01-01,9999-12-31,true,true,false,0
          unborn,2020-01-01,9999-12-31,true,true,false,0
    expect:
      format: csv
      rows: |
        person_id,age,segment,is_disabled,is_originally_disabled,can_be_scored
        turned_65,65,CNA,false,true,true
        still_64,64,CND,false,false,true
        new_by_age,65,NE,false,false,true
        new_disabled,64,NE,true,false,true
        by_esrd,74,CNA,false,false,true
        no_sex,74,CNA,false,false,false
        no_birth,,,false,false,false
        unborn,,,false,false,false

  - name: u4_statuses_are_the_latest_spans_and_esrd_is_any_spans
    model: int_gem__risk_people
    overrides: *current
    given:
      - *period
      - input: ref('int_gem__eligible_people')
        format: csv
        rows: |
          person_id,birth_date
          changed,1950-01-01
          emptied,1950-01-01
          after,1950-01-01
          tied,1950-01-01
          resident,1950-01-01
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,dual_status_code,medicare_status_code,long_term_institutional_flag,is_medicare,has_medical_benefit,is_managed_care
          changed,2020-01-01,9999-12-31,02,11,true,true,true,false
          changed,2025-09-30,2025-09-30,03,10,false,true,true,false
          emptied,2020-01-01,2024-09-30,02,31,true,true,true,false
          emptied,2024-10-01,9999-12-31,,,,true,true,false
          after,2020-01-01,2025-09-30,09,20,false,true,true,false
          after,2025-10-01,9999-12-31,02,21,true,true,true,false
          tied,2020-01-01,9999-12-31,09,,,true,true,false
          tied,2020-01-01,9999-12-31,04,,,true,false,false
          tied,2020-01-01,9999-12-31,,,,true,false,false
          resident,2020-01-01,9999-12-31,06,21,true,true,true,false
    expect:
      rows:
        - {person_id: changed, segment: CPA, dual_status_code: "03", has_medicaid: true, has_esrd_status: true}
        - {person_id: emptied, segment: CNA, dual_status_code: null, has_medicaid: false, has_esrd_status: null}
        - {person_id: after, segment: CNA, dual_status_code: "09", has_medicaid: false, has_esrd_status: false}
        - {person_id: tied, segment: CFA, dual_status_code: "04", has_medicaid: true, has_esrd_status: null}
        - {person_id: resident, segment: INS, dual_status_code: "06", has_medicaid: true, has_esrd_status: true}

  - name: u4_diagnoses_count_by_the_kind_of_claim_and_its_date
    description: Each claim has a made-up code of its own, which names it.
    model: int_gem__risk_diagnoses
    overrides: *current
    given:
      - *period
      - input: ref('int_gem__risk_people')
        rows:
          - {person_id: P, can_be_scored: true, is_new_enrollee: false}
          - {person_id: new, can_be_scored: true, is_new_enrollee: true}
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          diagnosis_codes,claim_id,service_date,claim_type,bill_type_code,hcpcs_code,diagnosis_system,person_id,data_source,claim_hash
          EARLY,1,2023-09-30,professional,,99213,icd10cm,P,S,1
          FIRST|UNMAPPED|FIRSTX,2,2023-10-01,professional,,99213,icd10cm,P,S,2
          LAST|FIRST,0,2024-09-30,professional,,99213,icd10cm,P,S,0
          LATE,4,2024-10-01,professional,,99213,icd10cm,P,S,4
          LAB,5,2024-01-01,professional,,80053,icd10cm,P,S,5
          BESIDE,6,2024-09-30,professional,,80053,icd10cm,P,S,6
          ,6,2024-10-01,professional,,99213,icd10cm,P,S,6
          DME,7,2024-01-01,dme,,99213,icd10cm,P,S,7
          CLINIC,8,2024-01-01,institutional,771,99213,icd10cm,P,S,8
          XRAY,9,2024-01-01,institutional,131,71046,icd10cm,P,S,9
          NURSING,10,2024-01-01,institutional,211,99213,icd10cm,P,S,10
          TYPE41,11,2024-01-01,institutional,411,,icd10cm,P,S,11
          STAY,12,2025-11-01,institutional,,,icd10cm,P,S,12
          BEFORE,13,2023-10-02,institutional,111,,icd10cm,P,S,13
          CREDIT,14,2024-01-01,institutional,111,,icd10cm,P,S,14
          ICD9,15,2024-01-01,professional,,99213,icd9cm,P,S,15
          FIRST,16,2024-01-01,professional,,99213,icd10cm,new,S,16
      - input: ref('int_stays__claims')
        format: csv
        rows: |
          claim_id,admission_date,stay_type,gives_amount_only,person_id,data_source,claim_hash,claim_type
          10,2024-01-01,post_acute,false,P,S,10,institutional
          12,2024-09-30,inpatient,false,P,S,12,institutional
          13,2023-09-30,inpatient,false,P,S,13,institutional
          14,2024-01-01,inpatient,true,P,S,14,institutional
      - {input: ref('gem__v28_services'), rows: [{hcpcs_code: "99213"}]}
      - input: ref('gem__v28_diagnoses')
        rows: [{code: EARLY}, {code: FIRST}, {code: LAST}, {code: LATE}, {code: LAB}, {code: BESIDE}, {code: DME},
               {code: CLINIC}, {code: XRAY}, {code: NURSING}, {code: TYPE41}, {code: STAY}, {code: BEFORE},
               {code: CREDIT}, {code: ICD9}]
    expect:
      format: csv
      rows: |
        code,claim_id,event_date
        FIRST,2,2023-10-01
        LAST,0,2024-09-30
        BESIDE,6,2024-09-30
        CLINIC,8,2024-01-01
        TYPE41,11,2024-01-01
        STAY,12,2024-09-30

  - name: u4_edits_come_before_the_map_and_223_needs_company_before_the_hierarchy
    model: int_gem__risk_hccs
    given:
      - input: ref('int_gem__risk_people')
        format: csv
        rows: |
          person_id,gender,age
          woman_49,female,49
          man_50,male,50
          device,male,70
          both,male,70
      - input: ref('int_gem__risk_diagnoses')
        format: csv
        rows: |
          person_id,code,event_date
          woman_49,C50011,2024-01-01
          woman_49,D66,2024-01-01
          woman_49,P270,2024-01-01
          man_50,C50011,2024-03-01
          man_50,C61,2024-02-01
          man_50,D66,2024-01-01
          device,Z95811,2024-01-01
          both,Z95811,2024-01-01
          both,I509,2024-01-01
      - input: ref('gem__v28_diagnoses')
        rows: [{code: C50011, hcc: 23}, {code: C61, hcc: 23}, {code: D66, hcc: 111}, {code: P270, hcc: 213},
               {code: Z95811, hcc: 223}, {code: I509, hcc: 226}]
      - input: ref('gem__v28_edits')
        rows:
          - {code: C50011, max_age: 49, replacement_hcc: 22}
          - {code: D66, gender: female, replacement_hcc: 112}
          - {code: P270, min_age: 2}
      - {input: ref('gem__v28_hierarchy'), rows: [{hcc: 223, drops_hcc: 226}]}
    expect:
      format: csv
      rows: |
        person_id,hcc,code
        woman_49,22,C50011
        woman_49,112,D66
        man_50,23,C61
        man_50,111,D66
        both,223,Z95811

  - name: u4_an_interaction_needs_both_sides_and_a_row_in_the_segment
    model: int_gem__risk_terms
    given:
      - input: ref('int_gem__risk_people')
        format: csv
        rows: |
          person_id,segment,is_disabled,can_be_scored
          one_side,INS,false,true
          resident,INS,true,true
          at_home,CND,true,true
      - input: ref('int_gem__risk_hccs')
        format: csv
        rows: |
          person_id,hcc
          one_side,224
          one_side,226
          resident,226
          at_home,37
          at_home,226
      - input: ref('gem__v28_interactions')
        format: csv
        rows: |
          term,side,hcc,needs_disability
          DIABETES_HF,1,37,false
          DIABETES_HF,2,224,false
          DIABETES_HF,2,226,false
          DISABLED_HF,2,226,true
      - {input: ref('gem__v28_terms'), rows: [{term: DIABETES_HF}, {term: DISABLED_HF}, {term: D2}]}
      - input: ref('gem__v28_coefficients')
        format: csv
        rows: |
          segment,term,coefficient
          INS,DIABETES_HF,0.2
          INS,DISABLED_HF,0.4
          INS,D2,0
          CND,DIABETES_HF,0.1
    expect:
      format: csv
      rows: |
        person_id,term,coefficient
        one_side,D2,0
        resident,DISABLED_HF,0.4
        at_home,DIABETES_HF,0.1
