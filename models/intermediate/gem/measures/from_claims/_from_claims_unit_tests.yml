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
    given:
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

  - name: m02_to_05_who_has_diabetes_and_which_care_counts
    model: int_gem__m02_to_05_diabetes
    given:
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age,year_start
          two_days,18,2006-01-01
          one_day,60,2006-01-01
          too_early,60,2006-01-01
          acute,75,2006-01-01
          too_old,76,2006-01-01
          drug_only,60,2006-01-01
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,event_date,years_before,is_ambulatory_visit,is_acute_visit
          two_days,1,diabetes,2005-01-01,1,true,false
          two_days,2,ldl_test,2005-12-31,1,false,false
          two_days,3,hba1c_test,2006-01-01,0,false,false
          two_days,4,other_diabetes,2006-06-01,0,false,false
          two_days,5,diabetes,2006-12-31,0,true,false
          one_day,1,diabetes,2006-03-01,0,true,false
          one_day,2,diabetes,2006-03-01,0,true,false
          one_day,3,diabetes,2006-04-01,0,false,false
          too_early,1,diabetes,2004-12-31,2,false,true
          acute,1,diabetes,2006-03-01,0,false,true
          acute,2,ldl_test,2006-03-02,0,false,false
          acute,3,eye_report,2006-03-03,0,false,false
          acute,4,ace_arb,2006-03-04,0,false,false
          too_old,1,diabetes,2006-03-01,0,false,true
          drug_only,1,polycystic_ovaries,1999-01-01,7,false,false
          drug_only,2,diabetes_drug,2005-01-01,1,false,false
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
    model: int_gem__m06_cardiovascular_ldl
    given:
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age,year_start
          last_day,75,2006-01-01
          too_late,60,2006-01-01
          discharged,60,2006-01-01
          discharged_late,60,2006-01-01
          both_years,18,2006-01-01
          one_year,60,2006-01-01
          too_old,76,2006-01-01
      - input: ref('int_gem__measure_evidence')
        format: csv
        rows: |
          person_id,evidence_number,code_set,event_date,end_date,years_before,is_inpatient,is_ambulatory_visit,is_acute_visit
          last_day,1,pci,2005-11-01,2005-11-01,1,false,false,false
          last_day,2,ldl_test,2006-01-01,2006-01-01,0,false,false,false
          too_late,1,cabg,2005-11-02,2005-11-02,1,false,false,false
          discharged,1,ami,2004-12-30,2005-01-01,2,true,false,false
          discharged,2,ldl_test,2005-12-31,2005-12-31,1,false,false,false
          discharged_late,1,ami,2005-10-31,2005-11-02,1,true,false,false
          both_years,1,vascular_disease,2005-12-31,2005-12-31,1,false,false,true
          both_years,2,vascular_disease,2006-01-01,2006-01-01,0,false,true,false
          one_year,1,vascular_disease,2005-06-01,2005-06-01,1,false,false,false
          one_year,2,vascular_disease,2006-06-01,2006-06-01,0,false,true,false
          too_old,1,pci,2005-06-01,2005-06-01,1,false,false,false
    expect:
      format: csv
      rows: |
        person_id,included_by,met_by
        last_day,1,2
        discharged,1,
        both_years,1,

  - name: q7_transfers_are_followed_and_nursing_care_is_noted
    model: int_gem__infarction_stays
    given:
      - input: ref('int_gem__measure_people')
        format: csv
        rows: |
          person_id,age,year_start
          transferred,35,2006-01-01
          readmitted,60,2006-01-01
          too_young,34,2006-01-01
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
          too_young,1,ami_stay,2006-03-01,2006-03-03,0
          too_young,2,acute_stay,2006-03-01,2006-03-03,0
    expect:
      format: csv
      rows: |
        person_id,discharge_date,post_acute_stay
        transferred,2006-03-09,5
        readmitted,2006-03-03,

  - name: m07_a_fill_from_admission_to_7_days_after_discharge
    model: int_gem__m07_beta_blocker
    given:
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
      - input: ref('int_claims__people')
        format: csv
        rows: |
          person_id
          day_7
          day_8
          on_hand
          ran_out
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
    given:
      - input: ref('int_gem__infarction_stays')
        format: csv
        rows: |
          person_id,discharge_date,year_start
          enough,2005-07-01,2006-01-01
          one_short,2006-06-30,2006-01-01
          too_early,2005-06-30,2006-01-01
          too_late,2006-07-01,2006-01-01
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
    given:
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
    given:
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
    given:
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
    given:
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
