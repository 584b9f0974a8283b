# The measurement year is 2006, unless a test says otherwise.
unit_tests:
  - name: q1_q4_age_on_30_april_and_drug_coverage
    model: int_gem__measure_people
    overrides: {vars: {gem_quality_enabled: true}}
    given:
      - input: ref('int_gem__eligible_people')
        rows: &people [{person_id: drugs, birth_date: 1988-04-30}, {person_id: no_drugs, birth_date: 1988-05-01}]
      - {input: ref('int_claims__people'), rows: *people}
      - input: ref('int_claims__periods')
        rows: [{year_start: 2006-01-01, year_end: 2006-12-31}]
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,has_medical_benefit,has_pharmacy_benefit,is_managed_care
          drugs,2006-02-15,2006-12-31,true,true,false
          no_drugs,2005-01-01,2006-12-31,true,false,false
      - input: ref('int_stays__stays')
        rows: [{person_id: drugs, diagnosis_system: icd9cm, principal_diagnosis_code: "41001"}]
      - input: ref('int_gem__measure_codes')
        rows: [{code_system: icd9cm, code: "41001", code_set: ami_stay}]
      - input: ref('gem__code_sets')
        format: sql
        rows: select * from main_profiling_codes.gem__code_sets
    expect:
      format: csv
      rows: |
        person_id,age_on_30_april,is_covered_with_drugs,had_named_stay
        drugs,18,true,true
        no_drugs,17,false,false

  - name: q2_a_claim_has_the_icd_codes_of_all_its_lines
    model: int_gem__measure_claims
    given:
      - input: ref('int_gem__measure_people')
        rows: [{person_id: P, had_named_stay: false}, {person_id: Q, had_named_stay: true}]
      - input: ref('int_gem__measure_codes')
        format: csv
        rows: |
          code_system,code,code_set,found_by,only_with_stay
          icd9cm,25000,diabetes,claim,
          icd9cm,25001,diabetes,claim,
          icd9pcs,4523,colonoscopy,claim,
          icd9cm,49300,beta_blocker_risk,claim,ami_stay
          icd9cm,29590,mental_illness_stay,principal_diagnosis,
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          person_id,claim_id,diagnosis_system,diagnosis_codes,procedure_system,procedure_codes
          P,two_lines,icd9cm,4011|25001,,
          P,two_lines,icd9cm,25000,icd9pcs,4523
          P,wrong_system,icd9cm,4523,,
          ineligible,other,icd9cm,25000,,
          P,no_stay,icd9cm,49300|29590,,
          Q,after_stay,icd9cm,49300,,
    expect:
      rows:
        - {claim_id: two_lines, code_set: diabetes, code: "25000"}
        - {claim_id: two_lines, code_set: colonoscopy, code: "4523"}
        - {claim_id: after_stay, code_set: beta_blocker_risk, code: "49300"}

  - name: q2_unpaid_lines_are_evidence_and_negative_ones_are_not
    model: int_gem__listed_lines
    given:
      - input: ref('int_gem__measure_claims')
        rows: [{claim_hash: 1, read_from: 2005-01-01}, {claim_hash: 3, read_from: 1600-01-01}]
      - input: ref('int_gem__measure_codes')
        format: csv
        rows: |
          code_system,code,code_set,read_from,found_by
          hcpcs,83036,hba1c_test,2006-01-01,claim
          revenue,0403,mammogram,1600-01-01,claim
          specialty,39,nephrologist,1600-01-01,specialty
          revenue,0300,acute_visit,1600-01-01,visit
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          claim_id,claim_hash,hcpcs_code,revenue_code,specialty_code,amount,service_date,claim_type
          unpaid,1,,,,0,2005-01-01,professional
          negative,1,83036,,,-0.01,2006-01-01,professional
          by_code,2,83036,,,5,2006-01-01,professional
          by_revenue,2,,0403,,5,2000-01-01,professional
          by_specialty,2,,,39,5,2006-01-01,professional
          unlisted,2,36415,0300,11,5,2006-01-01,professional
          old_claim,1,,,,5,2004-12-31,professional
          old_code,2,83036,,,5,2005-12-31,professional
          never_too_old,3,,,,5,2000-01-01,professional
          may_be_admitted,2,83036,,,5,2005-12-31,institutional
    expect:
      format: csv
      rows: |
        claim_id
        unpaid
        by_code
        by_revenue
        by_specialty
        never_too_old
        may_be_admitted

  - name: q2_q3_lines_have_their_claims_diagnoses_and_a_kind_of_visit
    model: int_gem__measure_lines
    given:
      - input: ref('int_gem__measure_people')
        rows: [{person_id: P}]
      - input: ref('int_gem__measure_codes')
        format: csv
        rows: |
          code_system,code,code_set,read_from,found_by,specialty_codes
          hcpcs,99213,ambulatory_visit,1600-01-01,visit,
          hcpcs,99213,eye_exam,2006-01-01,claim,18 41
          revenue,0450,acute_visit,1600-01-01,visit,
          specialty,39,nephrologist,1600-01-01,specialty,39
      - input: ref('int_gem__measure_claims')
        format: csv
        rows: |
          claim_id,code_set,claim_hash,data_source,person_id,read_from,is_procedure
          office,diabetes,1,S,P,2005-01-01,false
          emergency,diabetes,1,S,P,2005-01-01,false
          stay,diabetes,1,S,P,2005-01-01,false
      - input: ref('int_stays__claims')
        format: csv
        rows: |
          claim_id,stay_type,admission_date,claim_hash,data_source,person_id,claim_type
          stay,inpatient,2006-02-01,1,S,P,professional
      - input: ref('int_gem__listed_lines')
        format: csv
        rows: |
          claim_id,service_date,hcpcs_code,revenue_code,specialty_code,claim_hash,data_source,person_id,claim_type,is_laboratory
          office,2004-12-31,36415,,11,1,S,P,professional,false
          office,2006-01-05,36415,,11,1,S,P,professional,false
          office,2006-01-06,99213,,11,1,S,P,professional,false
          emergency,2006-01-08,,0450,,1,S,P,professional,false
          stay,2006-02-03,99213,,,1,S,P,professional,false
          eyes,2006-03-01,99213,,41,1,S,P,professional,false
          kidneys,2006-04-01,90999,,39,1,S,P,professional,false
          ineligible,2006-04-01,90999,,39,1,S,Q,professional,false
          office,2006-01-07,85025,,69,1,S,P,professional,true
    expect:
      format: csv
      rows: |
        claim_id,code_set,event_date,is_ambulatory_visit,is_acute_visit
        office,diabetes,2006-01-05,false,false
        office,diabetes,2006-01-06,true,false
        emergency,diabetes,2006-01-08,false,true
        stay,diabetes,2006-02-01,false,true
        eyes,eye_exam,2006-03-01,true,false
        kidneys,nephrologist,2006-04-01,false,false

  - name: q5_a_fill_runs_for_its_supply_and_counts_once_in_each_set
    model: int_gem__measure_evidence
    overrides: {vars: {gem_rules: published}}
    given:
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,year_start
          P,2006-01-01
      - {input: ref('int_claims__periods'), rows: [{year_start: 2006-01-01}]}
      - {input: ref('int_gem__measure_lines'), rows: []}
      - {input: ref('int_gem__measure_codes'), rows: []}
      - {input: ref('int_stays__stays'), rows: []}
      - input: ref('gem__measure_drugs')
        format: sql
        rows: select * from main_profiling_codes.gem__measure_drugs
      - input: ref('gem__code_sets')
        format: sql
        rows: select * from main_profiling_codes.gem__code_sets
      - input: ref('int_codes__drugs')
        format: csv
        rows: |
          ndc_code,generic_name
          1,lisinopril/hydrochlorothiazide
          2,triamterene and hydrochlorothiazide
          3,enalaprilat
      - input: ref('int_codes__drug_names')
        rows:
          - {generic_name: lisinopril/hydrochlorothiazide, words: " lisinopril hydrochlorothiazide "}
          - {generic_name: triamterene and hydrochlorothiazide, words: " triamterene and hydrochlorothiazide "}
          - {generic_name: enalaprilat, words: " enalaprilat "}
      - input: ref('int_claims__pharmacy_lines')
        format: csv
        rows: |
          claim_id,ndc_code,service_date,days_supply,amount,person_id
          both,1,2005-12-15,30,9,P
          two_diuretics,2,2006-12-31,,0,P
          look_alike,3,2006-01-01,30,9,P
          negative,1,2006-01-01,30,-9,P
          next_year,1,2007-01-01,30,9,P
          ran_out_last_year,1,2005-12-02,30,9,P
    expect:
      format: csv
      rows: |
        claim_id,code_set,end_date,years_before,evidence_number
        both,ace_arb,2006-01-13,1,1
        both,diuretic,2006-01-13,1,2
        two_diuretics,diuretic,2006-12-31,0,3

  - name: p1_years_count_from_the_period_and_only_measure_10_reads_past_its_end
    model: int_gem__measure_evidence
    overrides: {vars: {gem_rules: published}}
    given:
      - {input: ref('int_gem__measure_people'), rows: [{person_id: P, year_start: 2024-10-01}]}
      - {input: ref('int_claims__periods'), rows: [{year_start: 2024-10-01}]}
      - input: ref('int_gem__measure_lines')
        format: csv
        rows: |
          claim_id,event_date,code_set,person_id
          two_years_before,2023-09-30,hiv,P
          year_before,2024-09-30,hiv,P
          first_day,2024-10-01,hiv,P
          last_day,2025-09-30,hiv,P
          after,2025-10-01,hiv,P
          in_last_window,2025-10-03,mental_illness_stay,P
          after_last_window,2025-10-04,mental_illness_stay,P
      - input: ref('gem__code_sets')
        format: sql
        rows: select * from main_profiling_codes.gem__code_sets
      - {input: ref('int_gem__measure_codes'), rows: []}
      - {input: ref('int_stays__stays'), rows: []}
      - {input: ref('gem__measure_drugs'), rows: []}
      - {input: ref('int_codes__drugs'), rows: []}
      - {input: ref('int_codes__drug_names'), rows: []}
      - {input: ref('int_claims__pharmacy_lines'), rows: []}
    expect:
      format: csv
      rows: |
        claim_id,years_before
        two_years_before,2
        year_before,1
        first_day,0
        last_day,0
        in_last_window,-1

  - name: m01_ages_two_years_and_mastectomies_14_days_apart
    model: int_gem__m01_breast_screening
    overrides: {vars: {gem_rules: published}}
    given:
      - &rules
        input: ref('gem__measure_rules')
        format: sql
        rows: select * from main_profiling_codes.gem__measure_rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age,year_start,gender
          too_young,41,2006-01-01,female
          youngest,42,2006-01-01,female
          oldest,69,2006-01-01,female
          too_old,70,2006-01-01,female
          apart,60,2006-01-01,female
          close,60,2006-01-01,female
          bilateral,60,2006-01-01,female
          man,60,2006-01-01,male
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,event_date,years_before,is_left,is_right
          youngest,1,mammogram,2005-01-01,1,false,false
          oldest,1,mammogram,2004-12-31,2,false,false
          apart,1,mastectomy,1999-01-01,7,false,false
          apart,2,mastectomy,1999-01-15,7,false,false
          close,1,mastectomy,1999-01-01,7,false,false
          close,2,mastectomy,1999-01-14,7,false,false
          bilateral,1,mastectomy,1999-01-01,7,true,true
    expect:
      format: csv
      rows: |
        person_id,met_by,excused_by
        youngest,1,
        oldest,,
        apart,,1
        close,,
        bilateral,,1

  - name: m02_to_05_who_has_diabetes
    model: int_gem__diabetes_patients
    given:
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,event_date,years_before,is_ambulatory_visit,is_acute_visit
          two_days,1,diabetes,2005-01-01,1,true,false
          two_days,4,other_diabetes,2006-06-01,0,false,false
          two_days,5,diabetes,2006-12-31,0,true,false
          one_day,1,diabetes,2006-03-01,0,true,false
          one_day,2,diabetes,2006-03-01,0,true,false
          one_day,3,diabetes,2006-04-01,0,false,false
          too_early,1,diabetes,2004-12-31,2,false,true
          acute,1,diabetes,2006-03-01,0,false,true
          drug_only,1,polycystic_ovaries,1999-01-01,7,false,false
          drug_only,2,diabetes_drug,2005-01-01,1,false,false
    expect:
      format: csv
      rows: |
        person_id,diabetes,other_cause
        two_days,1,
        acute,1,
        drug_only,2,1

  - name: m02_to_05_ages_and_which_care_counts
    model: int_gem__m02_to_05_diabetes
    overrides: {vars: {gem_rules: published}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age,year_start
          two_days,18,2006-01-01
          acute,75,2006-01-01
          too_old,76,2006-01-01
          drug_only,60,2006-01-01
      - input: ref('int_gem__diabetes_patients')
        format: csv
        rows: |
          person_id,diabetes,other_cause
          two_days,1,
          acute,1,
          too_old,1,
          drug_only,2,1
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,years_before
          two_days,2,ldl_test,1
          two_days,3,hba1c_test,0
          acute,2,ldl_test,0
          acute,3,eye_report,0
          acute,4,ace_arb,0
          too_old,1,diabetes,0
          drug_only,2,diabetes_drug,1
    expect:
      format: csv
      rows: |
        person_id,measure_id,met_by,excluded_by
        two_days,2,,
        two_days,3,,
        two_days,4,3,
        two_days,5,,
        acute,2,2,
        acute,3,3,
        acute,4,,
        acute,5,4,
        drug_only,2,,1
        drug_only,3,,1
        drug_only,4,,1
        drug_only,5,,1

  - name: m06_an_event_by_1_november_or_a_visit_in_each_year
    model: int_gem__cardiovascular_patients
    given:
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,year_start
          last_day,2006-01-01
          too_late,2006-01-01
          discharged,2006-01-01
          discharged_late,2006-01-01
          both_years,2006-01-01
          one_year,2006-01-01
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,event_date,end_date,years_before,is_inpatient,is_ambulatory_visit,is_acute_visit
          last_day,1,pci,2005-11-01,2005-11-01,1,false,false,false
          too_late,1,cabg,2005-11-02,2005-11-02,1,false,false,false
          discharged,1,ami,2004-12-30,2005-01-01,2,true,false,false
          discharged_late,1,ami,2005-10-31,2005-11-02,1,true,false,false
          both_years,1,vascular_disease,2005-12-31,2005-12-31,1,false,false,true
          both_years,2,vascular_disease,2006-01-01,2006-01-01,0,false,true,false
          one_year,1,vascular_disease,2005-06-01,2005-06-01,1,false,false,false
          one_year,2,vascular_disease,2006-06-01,2006-06-01,0,false,true,false
    expect:
      format: csv
      rows: |
        person_id,disease
        last_day,1
        discharged,1
        both_years,1

  - name: m06_ages_18_to_75_and_an_ldl_test_in_the_year
    model: int_gem__m06_cardiovascular_ldl
    overrides: {vars: {gem_rules: published}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age
          too_young,17
          youngest,18
          oldest,75
          too_old,76
      - input: ref('int_gem__cardiovascular_patients')
        format: csv
        rows: |
          person_id,disease
          too_young,1
          youngest,1
          oldest,1
          too_old,1
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,years_before
          youngest,2,ldl_test,1
          oldest,2,ldl_test,0
    expect:
      format: csv
      rows: |
        person_id,included_by,met_by
        youngest,1,
        oldest,1,2

  - name: q7_transfers_are_followed_and_nursing_care_is_noted
    model: int_gem__infarction_stays
    given:
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,year_start
          transferred,2006-01-01
          readmitted,2006-01-01
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,event_date,end_date,years_before
          transferred,1,ami_stay,2006-03-01,2006-03-03,0
          transferred,2,acute_stay,2006-03-01,2006-03-03,0
          transferred,3,acute_stay,2006-03-03,2006-03-05,0
          transferred,4,acute_stay,2006-03-06,2006-03-09,0
          transferred,5,post_acute_stay,2006-03-10,2006-03-18,0
          readmitted,1,ami_stay,2006-03-01,2006-03-03,0
          readmitted,2,acute_stay,2006-03-01,2006-03-03,0
          readmitted,3,post_acute_stay,2006-03-05,2006-03-06,0
          readmitted,4,acute_stay,2006-03-05,2006-03-07,0
    expect:
      format: csv
      rows: |
        person_id,discharge_date,post_acute_stay
        transferred,2006-03-09,5
        readmitted,2006-03-03,

  - name: m07_a_fill_from_admission_to_7_days_after_discharge
    model: int_gem__m07_beta_blocker
    overrides: {vars: {gem_rules: published}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age
          day_7,35
          too_late,60
          day_8,60
          on_hand,60
          ran_out,60
          too_young,34
      - input: ref('int_gem__infarction_stays')
        format: csv
        rows: |
          person_id,infarction,admission_date,discharge_date,year_start
          day_7,1,2006-12-20,2006-12-24,2006-01-01
          too_late,1,2006-12-20,2006-12-25,2006-01-01
          day_8,1,2005-12-29,2006-01-01,2006-01-01
          day_8,9,2006-06-01,2006-06-03,2006-01-01
          on_hand,2,2006-03-01,2006-03-03,2006-01-01
          ran_out,2,2006-03-01,2006-03-03,2006-01-01
          too_young,1,2006-03-01,2006-03-03,2006-01-01
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,event_date,end_date,years_before
          day_7,1,ami_stay,2006-12-20,2006-12-24,0
          day_7,2,beta_blocker,2006-12-31,2007-01-29,0
          day_8,1,ami_stay,2005-12-29,2006-01-01,1
          day_8,2,acute_stay,2006-01-08,2006-01-09,0
          day_8,3,beta_blocker,2006-01-09,2006-02-07,0
          on_hand,1,beta_blocker,2006-01-31,2006-03-01,0
          on_hand,2,acute_stay,2006-03-11,2006-03-12,0
          ran_out,1,beta_blocker,2006-01-30,2006-02-28,0
          ran_out,2,beta_blocker_risk,2006-12-31,2006-12-31,0
          too_young,1,ami_stay,2006-03-01,2006-03-03,0
      - input: ref('int_claims__people')
        format: csv
        rows: |
          person_id
          day_7
          day_8
          on_hand
          ran_out
          too_young
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,has_medical_benefit,has_pharmacy_benefit,is_managed_care
          day_7,2006-01-01,2006-12-31,true,true,false
          day_8,2006-01-01,2006-12-31,true,true,false
          on_hand,2006-01-01,2006-03-10,true,true,false
          ran_out,2006-01-01,2006-03-09,true,true,false
    expect:
      format: csv
      rows: |
        person_id,included_by,met_by,excluded_by,excused_by,is_covered
        day_7,1,2,,,true
        day_8,1,,2,,true
        on_hand,2,1,,,true
        ran_out,2,,,2,false

  - name: m08_135_of_the_180_days_from_discharge
    description: >
      The windows end on 27 December 2005 and 26 December 2006, so the gaps are of 45 and 46 days.
    model: int_gem__m08_beta_blocker_persistence
    overrides: {vars: {gem_rules: published}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age
          enough,35
          one_short,60
          too_early,60
          too_late,60
          too_young,34
      - input: ref('int_gem__infarction_stays')
        format: csv
        rows: |
          person_id,discharge_date,year_start
          enough,2005-07-01,2006-01-01
          one_short,2006-06-30,2006-01-01
          too_early,2005-06-30,2006-01-01
          too_late,2006-07-01,2006-01-01
          too_young,2006-01-01,2006-01-01
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,event_date,end_date,years_before
          enough,1,beta_blocker,2005-06-16,2005-07-15,1
          enough,2,beta_blocker,2005-08-01,2005-10-29,1
          enough,3,beta_blocker,2005-11-28,2006-02-25,1
          one_short,1,beta_blocker,2006-06-30,2006-09-27,0
          one_short,2,beta_blocker,2006-11-13,2007-02-10,0
          too_early,1,beta_blocker,2005-07-01,2005-12-27,1
          too_late,1,beta_blocker,2006-07-01,2006-12-27,0
          too_young,1,beta_blocker,2006-01-01,2006-06-29,0
      - input: ref('int_claims__people')
        format: csv
        rows: |
          person_id
          enough
          one_short
          too_young
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,has_medical_benefit,has_pharmacy_benefit,is_managed_care
          enough,2005-01-01,2005-11-12,true,true,false
          one_short,2005-01-01,2006-11-10,true,true,false
    expect:
      format: csv
      rows: |
        person_id,days_supplied,met_by,is_covered
        enough,135,3,true
        one_short,134,,false

  - name: m09_180_days_of_a_class_and_each_drugs_level
    model: int_gem__m09_drug_monitoring
    overrides: {vars: {gem_rules: published}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age,year_start
          enough,18,2006-01-01
          one_short,60,2006-01-01
          half_tested,60,2006-01-01
          two_drugs,60,2006-01-01
          split,60,2006-01-01
          child,17,2006-01-01
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,event_date,end_date,years_before
          enough,1,diuretic,2005-12-02,2006-01-30,1
          enough,2,diuretic,2006-08-04,2007-02-19,0
          enough,3,potassium_test,2006-09-01,2006-09-01,0
          enough,4,kidney_test,2006-12-31,2006-12-31,0
          one_short,1,digoxin,2006-07-06,2007-01-21,0
          half_tested,1,post_acute_stay,2005-12-20,2006-01-01,1
          half_tested,2,metabolic_panel,2005-12-31,2005-12-31,1
          half_tested,3,ace_arb,2006-01-01,2006-06-29,0
          half_tested,4,potassium_test,2006-06-01,2006-06-01,0
          two_drugs,1,acute_stay,2005-12-20,2005-12-31,1
          two_drugs,2,phenytoin,2006-01-01,2006-06-29,0
          two_drugs,3,valproate,2006-01-01,2006-06-29,0
          two_drugs,4,phenytoin_level,2006-06-01,2006-06-01,0
          split,1,phenytoin,2006-01-01,2006-04-10,0
          split,2,valproate,2006-01-01,2006-04-10,0
          child,1,diuretic,2006-01-01,2006-12-31,0
    expect:
      format: csv
      rows: |
        person_id,medication_class,days_supplied,met_by,excused_by
        enough,diuretic,180,3,
        half_tested,ace_arb,180,,1
        two_drugs,anticonvulsant,180,,

  - name: m10_a_new_episode_treated_for_180_of_231_days
    description: >
      `enough` has each exclusion one day outside its window; the last three have them on the window's edge.
    model: int_gem__m10_antidepressant
    overrides: {vars: {gem_rules: published}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age_on_30_april,year_start
          enough,18,2006-01-01
          one_short,60,2006-01-01
          fill_too_late,60,2006-01-01
          seen_before,60,2006-01-01
          on_drug,60,2006-01-01
          admitted,60,2006-01-01
          too_early,60,2006-01-01
          minor,17,2006-01-01
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,event_date,end_date,years_before,is_ambulatory_visit,is_acute_visit,is_psychiatric_visit
          enough,1,any_depression,2004-12-31,2004-12-31,2,false,false,false
          enough,2,antidepressant,2004-12-31,2004-12-31,2,false,false,false
          enough,3,antidepressant,2005-04-01,2005-06-29,1,false,false,false
          enough,4,major_depression,2005-05-01,2005-05-01,1,false,false,true
          enough,5,antidepressant,2005-08-20,2005-11-27,1,false,false,false
          enough,6,mental_illness_stay,2006-01-02,2006-01-04,0,false,false,false
          one_short,1,major_depression,2006-04-30,2006-04-30,0,true,false,false
          one_short,2,antidepressant,2006-05-14,2006-11-08,0,false,false,false
          fill_too_late,1,major_depression,2006-01-01,2006-01-01,0,true,false,false
          fill_too_late,2,antidepressant,2006-01-16,2006-08-03,0,false,false,false
          seen_before,1,any_depression,2005-01-01,2005-01-01,1,false,false,false
          seen_before,2,major_depression,2005-05-01,2005-05-01,1,false,true,false
          seen_before,3,antidepressant,2005-05-01,2005-05-30,1,false,false,false
          on_drug,1,antidepressant,2005-01-31,2005-03-01,1,false,false,false
          on_drug,2,major_depression,2005-05-01,2005-05-01,1,false,true,false
          on_drug,3,antidepressant,2005-05-01,2005-05-30,1,false,false,false
          admitted,1,major_depression,2005-05-01,2005-05-01,1,false,true,false
          admitted,2,antidepressant,2005-05-01,2005-05-30,1,false,false,false
          admitted,3,mental_illness_stay,2006-01-01,2006-01-03,0,false,false,false
          too_early,1,major_depression,2005-04-30,2005-04-30,1,false,true,false
          too_early,2,antidepressant,2005-04-30,2005-11-15,1,false,false,false
          minor,1,major_depression,2005-05-01,2005-05-01,1,false,true,false
          minor,2,antidepressant,2005-05-01,2005-11-16,1,false,false,false
      - input: ref('int_claims__people')
        format: csv
        rows: |
          person_id
          enough
          one_short
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,has_medical_benefit,has_pharmacy_benefit,is_managed_care
          enough,2005-02-15,2006-12-31,true,true,false
          one_short,2005-01-01,2006-11-15,true,true,false
    expect:
      format: csv
      rows: |
        person_id,days_supplied,met_by,excluded_by,is_covered
        enough,180,5,,true
        one_short,179,,,false
        seen_before,30,,1,false
        on_drug,30,,1,false
        admitted,30,,3,false

  - name: m11_two_visits_by_30_november
    model: int_gem__m11_antirheumatic
    overrides: {vars: {gem_rules: published}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age,year_start
          treated,18,2006-01-01
          december,60,2006-01-01
          untreated,60,2006-01-01
          minor,17,2006-01-01
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,event_date,years_before,is_ambulatory_visit,is_acute_visit
          treated,1,rheumatoid_arthritis,2006-01-01,0,true,false
          treated,2,rheumatoid_arthritis,2006-11-30,0,true,false
          treated,3,dmard_injection,2006-12-31,0,false,false
          december,1,rheumatoid_arthritis,2006-01-01,0,true,false
          december,2,rheumatoid_arthritis,2006-06-01,0,false,true
          december,3,rheumatoid_arthritis,2006-12-01,0,true,false
          untreated,1,hiv,1999-01-01,7,false,false
          untreated,2,dmard,2005-12-31,1,false,false
          untreated,3,rheumatoid_arthritis,2006-01-01,0,true,false
          untreated,4,rheumatoid_arthritis,2006-01-02,0,true,false
          minor,1,rheumatoid_arthritis,2006-01-01,0,true,false
          minor,2,rheumatoid_arthritis,2006-01-02,0,true,false
    expect:
      format: csv
      rows: |
        person_id,met_by,excused_by
        treated,3,
        untreated,,1

  - name: m12_each_screening_lasts_its_own_years
    model: int_gem__m12_colorectal_screening
    overrides: {vars: {gem_rules: published}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age,year_start
          too_young,50,2006-01-01
          stool,51,2006-01-01
          dna,60,2006-01-01
          five_years,60,2006-01-01
          colonoscopy,80,2006-01-01
          all_expired,60,2006-01-01
          too_old,81,2006-01-01
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,event_date,years_before
          stool,1,stool_test,2006-01-01,0
          dna,1,stool_dna_test,2004-01-01,2
          five_years,1,five_year_screening,2002-01-01,4
          colonoscopy,1,colonoscopy,1997-01-01,9
          all_expired,1,colonoscopy,1996-12-31,10
          all_expired,2,five_year_screening,2001-12-31,5
          all_expired,3,stool_dna_test,2003-12-31,3
          all_expired,4,stool_test,2005-12-31,1
          all_expired,5,total_colectomy,2006-12-31,0
    expect:
      format: csv
      rows: |
        person_id,met_by,excused_by
        stool,1,
        dna,1,
        five_years,1,
        colonoscopy,1,
        all_expired,,5

  - name: u5_m01_is_for_ages_42_to_74
    model: int_gem__m01_breast_screening
    overrides: {vars: {gem_rules: current}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age,gender
          too_young,41,female
          youngest,42,female
          oldest,74,female
          too_old,75,female
      - {input: ref('int_gem__measure_evidence'), rows: []}
    expect:
      format: csv
      rows: |
        person_id
        youngest
        oldest

  - name: u5_m12_is_for_ages_46_to_75
    model: int_gem__m12_colorectal_screening
    overrides: {vars: {gem_rules: current}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age
          too_young,45
          youngest,46
          oldest,75
          too_old,76
      - {input: ref('int_gem__measure_evidence'), rows: []}
    expect:
      format: csv
      rows: |
        person_id
        youngest
        oldest

  - name: u5_of_measures_2_to_5_only_3_and_4_remain
    model: int_gem__m02_to_05_diabetes
    overrides: {vars: {gem_rules: current}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age
          P,60
      - input: ref('int_gem__diabetes_patients')
        format: csv
        rows: |
          person_id,diabetes
          P,1
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,years_before
          P,1,diabetes,0
    expect:
      format: csv
      rows: |
        measure_id
        3
        4

  - name: u5_published_rules_look_for_no_code_of_the_new_measures
    model: int_gem__measure_codes
    overrides: {vars: {gem_quality_enabled: true, gem_rules: published}}
    given:
      - input: ref('gem__measure_codes')
        format: csv
        rows: |
          code_set,code_system,code_from,code_to
          kidney_disease,icd10cm,N17,N19
          kidney_failure,icd10cm,N186,N186
          hba1c_test,hcpcs,83036,83036
      - input: ref('gem__code_sets')
        format: sql
        rows: select * from main_profiling_codes.gem__code_sets
      - {input: ref('int_claims__periods'), rows: [{year_start: 2024-10-01}]}
      - {input: ref('int_codes__diagnoses'), rows: [{code_system: icd10cm, code: N186}]}
      - {input: ref('int_codes__procedures'), rows: [{code_system: hcpcs, code: "83036"}]}
    expect:
      format: csv
      rows: |
        code_set
        kidney_disease
        hba1c_test
        nephrologist

  - name: u5_current_rules_look_for_no_code_of_the_dropped_measures
    model: int_gem__measure_codes
    overrides: {vars: {gem_quality_enabled: true, gem_rules: current}}
    given:
      - input: ref('gem__measure_codes')
        format: csv
        rows: |
          code_set,code_system,code_from,code_to
          kidney_disease,icd10cm,N17,N19
          kidney_failure,icd10cm,N186,N186
          hba1c_test,hcpcs,83036,83036
      - input: ref('gem__code_sets')
        format: sql
        rows: select * from main_profiling_codes.gem__code_sets
      - {input: ref('int_claims__periods'), rows: [{year_start: 2024-10-01}]}
      - {input: ref('int_codes__diagnoses'), rows: [{code_system: icd10cm, code: N186}]}
      - {input: ref('int_codes__procedures'), rows: [{code_system: hcpcs, code: "83036"}]}
    expect:
      format: csv
      rows: |
        code_set
        kidney_failure
        hba1c_test

  - name: u5_q5_a_combination_names_its_ingredients_and_dropped_drugs_are_not_gathered
    model: int_gem__measure_evidence
    overrides: {vars: {gem_rules: current}}
    given:
      - {input: ref('int_gem__measure_people'), rows: [{person_id: P, year_start: 2024-10-01}]}
      - {input: ref('int_claims__periods'), rows: [{year_start: 2024-10-01}]}
      - {input: ref('int_gem__measure_lines'), rows: []}
      - {input: ref('int_gem__measure_codes'), rows: []}
      - {input: ref('int_stays__stays'), rows: []}
      - input: ref('gem__measure_drugs')
        format: sql
        rows: select * from main_profiling_codes.gem__measure_drugs
      - input: ref('gem__code_sets')
        format: sql
        rows: select * from main_profiling_codes.gem__code_sets
      - input: ref('int_codes__drugs')
        format: csv
        rows: |
          ndc_code,generic_name
          1,sitagliptin phos/metformin hcl
          2,sacubitril/valsartan
          3,amlodipine/atorvastatin
          4,nystatin
          5,digoxin
      - input: ref('int_codes__drug_names')
        rows:
          - {generic_name: sitagliptin phos/metformin hcl, words: " sitagliptin phos metformin hcl "}
          - {generic_name: sacubitril/valsartan, words: " sacubitril valsartan "}
          - {generic_name: amlodipine/atorvastatin, words: " amlodipine atorvastatin "}
          - {generic_name: nystatin, words: " nystatin "}
          - {generic_name: digoxin, words: " digoxin "}
      - input: ref('int_claims__pharmacy_lines')
        format: csv
        rows: |
          ndc_code,service_date,amount,person_id
          1,2025-01-01,9,P
          2,2025-01-01,9,P
          3,2025-01-01,9,P
          4,2025-01-01,9,P
          5,2025-01-01,9,P
    expect:
      format: csv
      rows: |
        code_set,code,combination
        diabetes_drug,sitagliptin,
        non_insulin,metformin,metformin sitagliptin
        ace_arb,valsartan,
        sacubitril,sacubitril,
        statin,atorvastatin,

  - name: m13_all_three_tests_in_the_year_with_the_urine_tests_4_days_apart
    model: int_gem__m13_kidney_evaluation
    overrides: {vars: {gem_rules: current}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age
          four_after,18
          four_before,85
          five_after,60
          five_before,60
          no_blood_test,60
          old_blood_test,60
          old_albumin,60
          old_creatinine,60
          kidney_failure,60
          other_cause,60
          too_young,17
          too_old,86
      - input: ref('int_gem__diabetes_patients')
        format: csv
        rows: |
          person_id,diabetes,other_cause
          four_after,9,
          four_before,9,
          five_after,9,
          five_before,9,
          no_blood_test,9,
          old_blood_test,9,
          old_albumin,9,
          old_creatinine,9,
          kidney_failure,9,
          other_cause,9,8
          too_young,9,
          too_old,9,
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,event_date,years_before
          four_after,1,egfr_test,2006-01-01,0
          four_after,2,urine_albumin,2006-03-01,0
          four_after,3,urine_creatinine,2006-03-05,0
          four_after,4,urine_albumin,2006-09-01,0
          four_before,1,urine_creatinine,2006-03-01,0
          four_before,2,urine_albumin,2006-03-05,0
          four_before,3,egfr_test,2006-12-31,0
          five_after,1,egfr_test,2006-01-01,0
          five_after,2,urine_albumin,2006-03-01,0
          five_after,3,urine_creatinine,2006-03-06,0
          five_before,1,egfr_test,2006-01-01,0
          five_before,2,urine_creatinine,2006-03-01,0
          five_before,3,urine_albumin,2006-03-06,0
          no_blood_test,1,urine_albumin,2006-03-01,0
          no_blood_test,2,urine_creatinine,2006-03-01,0
          old_blood_test,1,egfr_test,2005-12-31,1
          old_blood_test,2,urine_albumin,2006-03-01,0
          old_blood_test,3,urine_creatinine,2006-03-01,0
          old_albumin,1,urine_albumin,2005-12-31,1
          old_albumin,2,urine_creatinine,2006-01-01,0
          old_albumin,3,egfr_test,2006-01-01,0
          old_creatinine,1,urine_creatinine,2005-12-31,1
          old_creatinine,2,urine_albumin,2006-01-01,0
          old_creatinine,3,egfr_test,2006-01-01,0
          kidney_failure,1,kidney_failure,1999-01-01,7
    expect:
      format: csv
      rows: |
        person_id,met_by,excluded_by
        four_after,3,
        four_before,3,
        five_after,,
        five_before,,
        no_blood_test,,
        old_blood_test,,
        old_albumin,,
        old_creatinine,,
        kidney_failure,,1
        other_cause,,8

  - name: m14_diabetes_from_40_or_cardiovascular_disease_from_21_and_either_is_enough
    model: int_gem__m14_statin_therapy
    overrides: {vars: {gem_rules: current}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age,was_covered_year_before,is_covered_with_drugs
          diabetes_39,39,true,true
          diabetes_40,40,false,true
          disease_20,20,true,true
          disease_21,21,true,true
          both_75,75,true,true
          both_76,76,true,true
          other_cause,60,true,true
          other_cause_and_disease,60,true,true
          disease_uncovered,60,false,true
          both_uncovered,60,false,true
          no_drug_benefit,60,true,false
      - input: ref('int_gem__diabetes_patients')
        format: csv
        rows: |
          person_id,diabetes,other_cause
          diabetes_39,1,
          diabetes_40,1,
          both_75,1,
          both_76,1,
          other_cause,1,3
          other_cause_and_disease,1,3
          both_uncovered,1,
          no_drug_benefit,1,
      - input: ref('int_gem__cardiovascular_patients')
        format: csv
        rows: |
          person_id,disease
          disease_20,2
          disease_21,2
          both_75,2
          both_76,2
          other_cause_and_disease,2
          disease_uncovered,2
          both_uncovered,2
      - {input: ref('int_gem__measure_evidence'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,included_by,is_covered,excluded_by
        diabetes_40,1,true,
        disease_21,2,true,
        both_75,2,true,
        other_cause,1,true,3
        other_cause_and_disease,2,true,
        disease_uncovered,2,false,
        both_uncovered,1,true,
        no_drug_benefit,1,false,

  - name: m14_a_statin_in_the_year_and_each_excuses_own_years
    model: int_gem__m14_statin_therapy
    overrides: {vars: {gem_rules: current}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age
          treated,45
          last_year,45
          kidney_failure,45
          muscle_pain,45
          pregnant,45
          long_ago,45
      - input: ref('int_gem__diabetes_patients')
        format: csv
        rows: |
          person_id,diabetes
          treated,9
          last_year,9
          kidney_failure,9
          muscle_pain,9
          pregnant,9
          long_ago,9
      - {input: ref('int_gem__cardiovascular_patients'), rows: []}
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,years_before
          treated,1,statin,0
          treated,2,statin,0
          last_year,1,statin,1
          kidney_failure,1,kidney_failure,7
          muscle_pain,1,statin_risk,1
          pregnant,1,pregnancy,1
          long_ago,1,statin_risk,2
          long_ago,2,pregnancy,2
    expect:
      format: csv
      rows: |
        person_id,met_by,excused_by,excluded_by
        treated,2,,
        last_year,,,
        kidney_failure,,1,
        muscle_pain,,1,
        pregnant,,1,
        long_ago,,,

  - name: m15_early_refills_carry_over_by_ingredient_and_80_percent_is_enough
    description: >
      The period ends on 30 September 2025, and 23 June is the 100th day from its end. `carried_over` has three
      supplies of 30 days end to end. `not_backward` has 10 days, and then the last 40. `switched` has 23 June to
      31 August. `combined` has 60 days of sitagliptin, which hide its 30 of metformin.
    model: int_gem__m15_adherence
    overrides: {vars: {gem_rules: current}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age,year_start
          exactly_80,60,2024-10-01
          one_short,60,2024-10-01
          carried_over,60,2024-10-01
          not_backward,60,2024-10-01
          switched,60,2024-10-01
          combined,60,2024-10-01
          leftover,60,2024-10-01
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,code,combination,event_date,end_date,years_before
          exactly_80,1,statin,lovastatin,,2025-06-23,2025-08-11,0
          exactly_80,2,statin,lovastatin,,2025-09-01,2025-11-29,0
          one_short,1,statin,lovastatin,,2025-06-23,2025-08-11,0
          one_short,2,statin,lovastatin,,2025-09-02,2025-11-30,0
          carried_over,1,statin,lovastatin,,2025-06-23,2025-07-22,0
          carried_over,2,statin,lovastatin,,2025-06-23,2025-07-22,0
          carried_over,3,statin,lovastatin,,2025-08-01,2025-08-30,0
          not_backward,1,statin,lovastatin,,2025-06-23,2025-07-02,0
          not_backward,2,statin,lovastatin,,2025-08-22,2025-09-20,0
          not_backward,3,statin,lovastatin,,2025-08-23,2025-09-21,0
          switched,1,statin,lovastatin,,2025-06-23,2025-08-21,0
          switched,2,statin,pravastatin,,2025-07-03,2025-07-12,0
          switched,3,statin,simvastatin,,2025-08-12,2025-08-31,0
          combined,1,diabetes,E119,,2025-01-01,2025-01-01,0
          combined,2,non_insulin,sitagliptin,,2025-06-23,2025-07-22,0
          combined,3,non_insulin,metformin,metformin sitagliptin,2025-06-24,2025-07-23,0
          leftover,1,statin,lovastatin,,2024-09-30,2024-12-28,1
          leftover,2,statin,lovastatin,,2024-10-01,2024-10-30,0
          leftover,3,statin,lovastatin,,2025-09-30,2025-10-29,0
    expect:
      format: csv
      rows: |
        person_id,included_by,days_supplied,met_by
        exactly_80,1,80,2
        one_short,1,79,
        carried_over,1,90,3
        not_backward,1,50,
        switched,1,70,
        combined,2,60,
        leftover,2,31,

  - name: m15_two_dates_and_91_days_and_the_exclusions_of_each_class
    description: >
      From 2 July to 30 September is 91 days.
    model: int_gem__m15_adherence
    overrides: {vars: {gem_rules: current}}
    given:
      - *rules
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age,year_start
          days_91,18,2024-10-01
          days_90,60,2024-10-01
          one_date,60,2024-10-01
          child,17,2024-10-01
          no_diagnosis,60,2024-10-01
          old_diagnosis,60,2024-10-01
          on_insulin,60,2024-10-01
          on_sacubitril,60,2024-10-01
          stopped_both,60,2024-10-01
          kidney_failure,60,2024-10-01
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,code,event_date,end_date,years_before
          days_91,1,statin,any,2025-07-02,2025-07-02,0
          days_91,2,statin,any,2025-09-30,2025-09-30,0
          days_90,1,statin,any,2025-07-03,2025-07-03,0
          days_90,2,statin,any,2025-09-30,2025-09-30,0
          one_date,1,statin,any,2025-01-01,2025-01-01,0
          one_date,2,statin,any,2025-01-01,2025-01-01,0
          child,1,statin,any,2025-07-02,2025-07-02,0
          child,2,statin,any,2025-09-30,2025-09-30,0
          no_diagnosis,1,non_insulin,any,2025-07-02,2025-07-02,0
          no_diagnosis,2,non_insulin,any,2025-09-30,2025-09-30,0
          old_diagnosis,1,diabetes,any,2023-01-01,2023-01-01,2
          old_diagnosis,2,non_insulin,any,2025-07-02,2025-07-02,0
          old_diagnosis,3,non_insulin,any,2025-09-30,2025-09-30,0
          on_insulin,1,diabetes,any,2024-01-01,2024-01-01,1
          on_insulin,2,insulin,any,2025-01-01,2025-01-01,0
          on_insulin,4,ace_arb,any,2025-07-02,2025-07-02,0
          on_insulin,5,ace_arb,any,2025-09-30,2025-09-30,0
          on_insulin,6,non_insulin,any,2025-07-02,2025-07-02,0
          on_insulin,7,non_insulin,any,2025-09-30,2025-09-30,0
          on_sacubitril,1,diabetes,any,2024-01-01,2024-01-01,1
          on_sacubitril,2,sacubitril,any,2025-01-01,2025-01-01,0
          on_sacubitril,4,ace_arb,any,2025-07-02,2025-07-02,0
          on_sacubitril,5,ace_arb,any,2025-09-30,2025-09-30,0
          on_sacubitril,6,non_insulin,any,2025-07-02,2025-07-02,0
          on_sacubitril,7,non_insulin,any,2025-09-30,2025-09-30,0
          stopped_both,1,diabetes,any,2024-01-01,2024-01-01,1
          stopped_both,2,insulin,any,2024-01-01,2024-01-01,1
          stopped_both,3,sacubitril,any,2024-01-01,2024-01-01,1
          stopped_both,4,ace_arb,any,2025-07-02,2025-07-02,0
          stopped_both,5,ace_arb,any,2025-09-30,2025-09-30,0
          stopped_both,6,non_insulin,any,2025-07-02,2025-07-02,0
          stopped_both,7,non_insulin,any,2025-09-30,2025-09-30,0
          kidney_failure,1,kidney_failure,any,2018-01-01,2018-01-01,7
          kidney_failure,2,statin,any,2025-07-02,2025-07-02,0
          kidney_failure,3,statin,any,2025-09-30,2025-09-30,0
    expect:
      format: csv
      rows: |
        person_id,medication_class,excluded_by
        days_91,statin,
        on_insulin,ace_arb,
        on_insulin,diabetes,2
        on_sacubitril,ace_arb,2
        on_sacubitril,diabetes,
        stopped_both,ace_arb,
        stopped_both,diabetes,
        kidney_failure,statin,1

  - name: q6_q8_an_excuse_takes_out_only_the_unmet_and_a_window_must_end_within_the_data
    model: int_gem__computed_results
    given:
      - {input: ref('int_gem__covered_months'), rows: [{last_day: 2006-08-31}, {last_day: 2006-09-15}]}
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,claim_id
          met,1,care,A
          met,2,reason,B
          excused,2,reason,C
          excluded,1,care,D
          excluded,2,reason,E
      - input: ref('int_gem__all_measures')
        format: csv
        rows: |
          person_id,is_covered,met_by,excused_by,excluded_by,window_end
          met,true,1,2,,
          excused,true,,2,,
          excluded,true,1,,2,
          unmet,true,,,,
          uncovered,false,,,,
          in_time,true,,,,2006-09-15
          too_late,true,,,,2006-09-16
    expect:
      format: csv
      rows: |
        person_id,in_denominator,in_numerator,exclusion_reason,exclusion_claim_id,numerator_claim_id
        met,true,true,,,A
        excused,false,false,reason,C,
        excluded,false,false,reason,E,D
        unmet,true,false,,,
        uncovered,false,false,enrollment_gap,,
        in_time,true,false,,,
        too_late,false,false,window_outlasts_data,,

  - name: q9_a_supplied_measure_replaces_the_computed_one_for_everyone
    model: int_gem__measure_results
    overrides: {vars: {gem_quality_enabled: true}}
    given:
      - input: ref('int_gem__beneficiaries')
        format: csv
        rows: |
          person_id,is_eligible
          P,true
          Q,true
          ineligible,false
      - input: ref('stg_profiling__measure_results')
        format: csv
        rows: |
          person_id,measure_id,in_denominator,in_numerator
          P,1,true,true
          P,1,true,
          ineligible,1,true,true
      - input: ref('int_gem__computed_results')
        format: csv
        rows: |
          person_id,measure_id,in_denominator,in_numerator
          P,1,true,true
          Q,1,true,true
          P,2,true,true
    expect:
      format: csv
      rows: |
        person_id,measure_id,in_numerator,result_source
        P,1,false,supplied
        P,2,true,claims

  - name: w1_w2_the_last_service_of_any_date_and_the_year_that_it_lasts_to
    description: Only a drug with 180 days in the period asks for its level, and a way takes all of its tests.
    model: int_gem__last_services
    overrides: {vars: {gem_rules: published}}
    given:
      - *rules
      - &services
        input: ref('gem__measure_services')
        format: sql
        rows: select * from main_profiling_codes.gem__measure_services
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,year_start
          screened,2006-01-01
          filled,2006-01-01
          one_drug,2006-01-01
          two_drugs,2006-01-01
      - input: ref('int_gem__measure_results')
        format: csv
        rows: |
          person_id,measure_id,in_denominator
          screened,1,true
          screened,4,false
          screened,9,true
          screened,12,true
          filled,11,true
          one_drug,9,true
          one_drug,9,true
          two_drugs,9,true
      - input: ref('int_gem__measure_lines')
        format: csv
        rows: |
          person_id,code_set,event_date
          screened,colonoscopy,1999-03-01
          screened,stool_test,2007-02-01
          screened,mammogram,2001-12-31
          screened,potassium_test,2006-05-01
          screened,hba1c_test,2006-05-01
          one_drug,phenytoin_level,2007-01-05
          two_drugs,phenytoin_level,2007-01-05
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,code_set,event_date,end_date
          one_drug,phenytoin,2006-01-01,2006-06-29
          one_drug,valproate,2005-12-01,2006-06-28
          two_drugs,phenytoin,2006-01-01,2006-06-29
          two_drugs,valproate,2006-01-01,2006-06-29
      - {input: ref('gem__measure_drugs'), rows: [{drug_set: dmard, ingredient: methotrexate}]}
      - {input: ref('int_codes__drugs'), rows: [{ndc_code: "1", generic_name: methotrexate}]}
      - {input: ref('int_codes__drug_names'), rows: [{generic_name: methotrexate, words: " methotrexate "}]}
      - input: ref('int_claims__pharmacy_lines')
        format: csv
        rows: |
          person_id,ndc_code,service_date,amount
          filled,1,2007-03-01,0
          filled,1,2007-04-01,-9
    expect:
      format: csv
      rows: |
        person_id,measure_id,medication_scope,last_service_date,last_year_met
        screened,12,,2007-02-01,2008
        screened,1,,2001-12-31,2002
        filled,11,,2007-03-01,2007
        one_drug,9,anticonvulsants_only,2007-01-05,2007

  - name: w1_w2_kidney_evaluation_takes_all_three_tests
    model: int_gem__last_services
    overrides: {vars: {gem_rules: current}}
    given:
      - *rules
      - *services
      - input: ref('int_gem__measure_people')
        rows: [{person_id: all}, {person_id: apart}, {person_id: blood_again}, {person_id: two_years}]
      - input: ref('int_gem__measure_results')
        format: csv
        rows: |
          person_id,measure_id,in_denominator
          all,13,true
          apart,13,true
          blood_again,13,true
          two_years,13,true
      - input: ref('int_gem__measure_lines')
        format: csv
        rows: |
          person_id,code_set,event_date
          all,urine_albumin,2025-02-01
          all,urine_creatinine,2025-02-05
          all,egfr_test,2025-08-01
          apart,urine_albumin,2025-02-01
          apart,urine_creatinine,2025-02-06
          apart,egfr_test,2025-08-01
          blood_again,urine_albumin,2024-04-01
          blood_again,urine_creatinine,2024-04-01
          blood_again,egfr_test,2024-03-01
          blood_again,egfr_test,2025-03-01
          two_years,urine_albumin,2024-11-01
          two_years,urine_creatinine,2024-11-01
          two_years,egfr_test,2025-02-01
      - {input: ref('int_gem__measure_evidence'), rows: []}
      - {input: ref('gem__measure_drugs'), rows: []}
      - {input: ref('int_codes__drugs'), rows: []}
      - {input: ref('int_codes__drug_names'), rows: []}
      - {input: ref('int_claims__pharmacy_lines'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,measure_id,last_service_date,last_year_met
        all,13,2025-08-01,2025
        blood_again,13,2024-04-01,2024
        two_years,13,2024-11-01,2024
