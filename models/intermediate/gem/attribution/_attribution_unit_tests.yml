unit_tests:
  - name: g5_enrollment_criteria
    model: int_gem__enrollment_flags
    overrides: {vars: {gem_payers: medicare}}
    given:
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,is_medicare,has_medical_benefit,buy_in_code,medicare_start_date,primary_payer_code,ssa_state_code
          overlap,2006-01-01,2006-01-15,true,true,3,2006-01-01,D,53
          overlap,2006-01-10,2006-12-01,true,true,C,,,
          commercial,2006-01-01,2006-06-30,false,true,,,A,05
          commercial,2006-07-01,9999-12-31,true,true,,2006-01-02,,05
          part_a_only,2005-01-01,2007-12-31,true,true,3,2000-01-01,D,05
          part_a_only,2006-03-31,2006-04-01,true,true,1,,,54
          last_year,2005-01-01,2005-12-31,true,true,3,,,
      - {input: ref('int_claims__periods'), rows: [{year_start: 2006-01-01, year_end: 2006-12-31}]}
    expect:
      format: csv
      rows: |
        person_id,part_a_b_months,late_entitlement,secondary_payer,outside_us
        overlap,12,false,false,false
        commercial,6,true,true,false
        part_a_only,10,false,false,true

  - name: g6_s3_only_primary_care_looks_back_six_months_and_each_other_line_has_its_reason
    model: int_gem__visit_lines
    overrides: {vars: {gem_rules: published}}
    given:
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          claim_id,person_id,tin,specialty_code,claim_type,hcpcs_code,service_date,amount
          june,P,T,11,professional,99213,2005-06-30,50
          july,P,T,11,professional,99213,2005-07-01,50
          cardiology_early,P,T,06,professional,99213,2005-12-31,50
          unpaid,P,T,06,professional,99213,2006-01-01,0
          last_day,P,T,06,professional,99213,2006-12-31,50
          next_year,P,T,06,professional,99213,2007-01-01,50
          negative,P,T,06,professional,99213,2006-05-05,-50
          emergency,P,T,06,professional,99283,2006-05-05,50
          facility,P,T,06,institutional,99213,2006-05-05,50
          no_group,P,U,06,professional,99213,2006-05-05,50
          ineligible,Q,T,06,professional,99213,2006-05-05,50
          no_tin,P,,06,professional,99213,2006-05-05,50
          no_specialty,P,T,,professional,99213,2006-05-05,50
          dermatology,P,T,07,professional,99213,2006-05-05,50
      - {input: ref('int_gem__tins'), rows: [{tin: T}, {tin: U, exclusion_reason: fewer_than_two_providers}]}
      - {input: ref('int_gem__visit_codes'), rows: [{hcpcs_code: "99213", is_counted: true}]}
      - {input: ref('gem__uncounted_places'), rows: []}
      - input: ref('int_gem__group_specialties')
        rows:
          - {tin: T, is_clinic: false, specialty_code: "11", specialty: primary_care, lookback_months: 6}
          - {tin: T, is_clinic: false, specialty_code: "06", specialty: cardiology, lookback_months: 0}
      - input: ref('int_gem__beneficiaries')
        rows: [{person_id: P, is_eligible: true}, {person_id: Q, is_eligible: false}]
      - input: ref('int_claims__periods')
        rows: [{lookback_start: 2005-07-01, year_start: 2006-01-01, year_end: 2006-12-31}]
    expect:
      format: csv
      rows: |
        claim_id,is_counted,reason
        july,true,
        unpaid,true,
        last_day,true,
        cardiology_early,false,before_period
        negative,false,negative_amount
        no_group,false,not_a_group
        ineligible,false,not_eligible
        no_tin,false,no_tin
        no_specialty,false,no_specialty
        dermatology,false,other_specialty

  - name: g7_groups_rank_by_visits_then_latest_then_earliest_then_draw
    description: The md5 of draw|cardiology|A|0 starts c663, and that of draw|cardiology|B|0 starts 50b9.
    model: int_gem__attribution_candidates
    overrides: {vars: {gem_tiebreak_seed: 0, gem_rules: published}}
    given:
      - &specialties
        input: ref('gem__specialties')
        format: sql
        rows: select * from main_profiling_codes.gem__specialties
      - input: ref('int_gem__visits')
        format: csv
        rows: |
          person_id,specialty,tin,service_date
          P,cardiology,most,2006-01-01
          P,cardiology,most,2006-01-01
          P,cardiology,most,2006-01-02
          P,cardiology,latest,2006-06-01
          P,cardiology,latest,2006-09-02
          P,cardiology,earliest,2006-02-01
          P,cardiology,earliest,2006-09-01
          P,cardiology,other,2006-02-02
          P,cardiology,other,2006-09-01
          draw,cardiology,A,2006-03-01
          draw,cardiology,B,2006-03-01
    expect:
      format: csv
      rows: |
        tin,rank,has_enough_visits
        most,1,true
        latest,2,true
        earliest,3,true
        other,4,true
        B,1,false
        A,2,false

  - name: g7_decided_by_is_the_step_that_left_one_group
    model: int_gem__attributions
    overrides: {vars: {gem_rules: published}}
    given:
      - {input: ref('int_gem__listed_patients'), rows: []}
      - {input: ref('int_gem__beneficiaries'), rows: []}
      - {input: ref('int_gem__visits'), rows: []}
      - input: ref('int_gem__attribution_candidates')
        format: csv
        rows: |
          person_id,specialty,rank,visit_count,has_enough_visits,first_visit_date,last_visit_date
          alone,cardiology,1,2,true,2006-01-01,2006-09-01
          one_visit,cardiology,1,1,false,2006-01-01,2006-01-01
          recent,cardiology,1,2,true,2006-02-01,2006-09-02
          recent,cardiology,2,2,true,2006-01-01,2006-09-01
          early,cardiology,1,2,true,2006-01-01,2006-09-01
          early,cardiology,2,2,true,2006-01-02,2006-09-01
          draw,cardiology,1,2,true,2006-01-01,2006-09-01
          draw,cardiology,2,2,true,2006-01-01,2006-09-01
    expect:
      format: csv
      rows: |
        person_id,decided_by
        alone,plurality
        recent,most_recent_visit
        early,earliest_visit
        draw,random

  - name: q1_q4_ages_and_one_gap_of_45_days
    model: int_gem__eligible_people
    given:
      - input: ref('int_gem__beneficiaries')
        format: csv
        rows: |
          person_id,is_eligible
          at_limit,true
          over_limit,true
          two_gaps,true
          no_drugs,true
          ineligible,false
      - input: ref('int_claims__people')
        format: csv
        rows: |
          person_id,birth_date
          at_limit,1988-04-30
          over_limit,1988-05-01
          two_gaps,1988-12-31
          no_drugs,1989-01-01
          ineligible,1940-01-01
      - input: ref('int_claims__periods')
        format: csv
        rows: |
          prior_year_start,year_start,year_end
          2005-01-01,2006-01-01,2006-12-31
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,has_medical_benefit,has_pharmacy_benefit,is_managed_care
          at_limit,2005-02-15,2006-12-31,true,true,false
          over_limit,2005-02-16,2006-12-31,true,true,false
          two_gaps,2005-01-02,2005-06-01,true,true,false
          two_gaps,2005-06-03,2006-12-31,true,true,false
          no_drugs,2005-01-01,2006-12-31,true,false,false
    expect:
      format: csv
      rows: |
        person_id,age,was_covered_year_before
        at_limit,18,true
        over_limit,18,false
        two_gaps,18,false
        no_drugs,17,true

  - name: p1_p6_months_run_across_new_year_and_the_payer_is_the_last_with_medical_cover
    model: int_gem__enrollment_flags
    overrides: {vars: {gem_payers: medicare}}
    given:
      - {input: ref('int_claims__periods'), rows: [{year_start: 2024-10-01, year_end: 2025-09-30}]}
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,is_medicare,has_medical_benefit,payer_type
          switched,2020-01-01,2025-01-31,true,true,MEDICARE
          switched,2025-02-01,2025-12-31,false,true,COMMERCIAL
          dual,2020-01-01,9999-12-31,true,true,MEDICARE
          dual,2025-02-01,9999-12-31,false,true,MEDICAID
          drugs,2020-01-01,2025-08-31,true,true,
          drugs,2025-02-01,9999-12-31,true,false,MEDICARE PART D
          later,2024-12-31,2025-09-30,true,true,MSSP
          later,2025-10-01,9999-12-31,false,true,COMMERCIAL
    expect:
      format: csv
      rows: |
        person_id,part_a_b_months,payer_type
        switched,4,COMMERCIAL
        dual,12,MEDICARE
        drugs,11,
        later,10,MSSP

  - name: p3_the_row_in_force_with_most_visits_then_latest_start_then_lowest_tin
    model: int_gem__listed_patients
    given:
      - {input: ref('int_claims__periods'), rows: [{year_start: 2024-10-01, year_end: 2025-09-30}]}
      - input: ref('stg_profiling__attributions')
        format: csv
        rows: |
          person_id,tin,visit_count,start_date,end_date
          dates,ended,9,,2025-09-29
          dates,not_begun,9,2025-10-01,
          dates,last_day,1,2025-09-30,2025-09-30
          visits,A,,2025-06-01,
          visits,B,0,2025-01-01,
          start,A,2,,
          start,B,2,2025-01-01,
          tin,B,,,
          tin,A,,,
          gone,A,,,2025-01-01
    expect:
      format: csv
      rows: |
        person_id,tin,is_chosen
        dates,ended,false
        dates,not_begun,false
        dates,last_day,true
        visits,A,false
        visits,B,true
        start,A,false
        start,B,true
        tin,B,false
        tin,A,true
        gone,A,false

  - name: p3_a_list_decides_its_own_specialties_for_eligible_people
    model: int_gem__attributions
    overrides: {vars: {gem_rules: published}}
    given:
      - input: ref('int_gem__listed_patients')
        format: csv
        rows: |
          person_id,specialty,tin,provider_id,visit_count,is_chosen
          moved,primary_care,L,named,7,true
          moved,primary_care,M,,1,false
          seen,primary_care,L,,,true
          unseen,primary_care,L,,,true
          dead,primary_care,L,,,true
      - input: ref('int_gem__beneficiaries')
        format: csv
        rows: |
          person_id,is_eligible
          moved,true
          seen,true
          unseen,true
          unlisted,true
          dead,false
      - input: ref('int_gem__attribution_candidates')
        format: csv
        rows: |
          person_id,specialty,tin,rank,visit_count,has_enough_visits
          moved,primary_care,C,1,3,true
          seen,primary_care,L,1,1,false
          unlisted,primary_care,C,1,3,true
          unlisted,cardiology,C,1,2,true
      - input: ref('int_gem__visits')
        format: csv
        rows: |
          person_id,specialty,tin,provider_id
          moved,primary_care,L,visited
          seen,primary_care,L,visited
    expect:
      format: csv
      rows: |
        person_id,specialty,tin,visit_count,decided_by,provider_id
        moved,primary_care,L,7,supplied,named
        seen,primary_care,L,1,supplied,visited
        unseen,primary_care,L,0,supplied,
        unlisted,cardiology,C,2,plurality,

  - name: p3_the_list_is_compared_with_the_claims
    model: int_gem__list_comparison
    given:
      - input: ref('int_gem__listed_patients')
        format: csv
        rows: |
          person_id,specialty,tin,is_chosen
          same,primary_care,L,true
          other,primary_care,L,true
          once,primary_care,L,true
          dead,primary_care,L,true
          stranger,primary_care,L,true
          former,primary_care,L,false
      - input: ref('int_gem__beneficiaries')
        format: csv
        rows: |
          person_id,is_eligible,exclusion_reason
          same,true,
          other,true,
          once,true,
          former,true,
          dead,false,died
      - input: ref('int_gem__attribution_candidates')
        format: csv
        rows: |
          person_id,specialty,tin,rank,has_enough_visits
          same,primary_care,L,1,true
          same,cardiology,C,1,true
          other,primary_care,C,1,true
          other,primary_care,L,2,true
          once,primary_care,L,1,false
          former,primary_care,C,1,true
    expect:
      format: csv
      rows: |
        person_id,outcome,exclusion_reason
        same,same_group,
        other,other_group,
        once,list_only,
        former,claims_only,
        dead,left_out,died
        stranger,left_out,no_enrollment_record

  - name: p4_a_patients_clinician_has_most_winning_visits_then_the_latest_then_the_lowest_id
    model: int_gem__attributions
    overrides: {vars: {gem_rules: published}}
    given:
      - {input: ref('int_gem__listed_patients'), rows: []}
      - {input: ref('int_gem__beneficiaries'), rows: []}
      - input: ref('int_gem__attribution_candidates')
        format: csv
        rows: |
          person_id,specialty,tin,rank,has_enough_visits
          most,cardiology,T,1,true
          latest,cardiology,T,1,true
          lowest,cardiology,T,1,true
          nameless,cardiology,T,1,true
      - input: ref('int_gem__visits')
        format: csv
        rows: |
          person_id,specialty,tin,provider_id,service_date
          most,cardiology,T,B,2006-01-01
          most,cardiology,T,B,2006-01-02
          most,cardiology,T,A,2006-06-01
          most,cardiology,U,A,2006-06-02
          most,neurology,T,A,2006-06-03
          latest,cardiology,T,A,2006-01-01
          latest,cardiology,T,B,2006-01-02
          latest,cardiology,T,,2006-01-03
          latest,cardiology,T,,2006-01-04
          lowest,cardiology,T,B,2006-01-01
          lowest,cardiology,T,A,2006-01-01
          nameless,cardiology,T,,2006-01-01
    expect:
      format: csv
      rows: |
        person_id,provider_id
        most,B
        latest,B
        lowest,A
        nameless,

  - name: u1_the_current_rules_add_to_the_published_codes
    model: int_gem__visit_codes
    overrides: {vars: {gem_rules: published}}
    given:
      - {input: ref('gem__visit_codes'), format: sql, rows: select * from main_profiling_codes.gem__visit_codes}
      - input: ref('int_codes__procedures')
        format: csv
        rows: |
          code_system,code
          hcpcs,99213
          hcpcs,99245
          hcpcs,G0439
          hcpcs,98015
          hcpcs,99283
          hcpcs,9920F
          icd9pcs,99214
    expect:
      format: csv
      rows: |
        hcpcs_code,is_counted
        99213,true
        99245,true
        G0439,false
        98015,false

  - name: u1_s3_what_is_a_visit_under_the_current_rules
    model: int_gem__visit_lines
    overrides: {vars: {gem_rules: current}}
    given:
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          claim_id,person_id,tin,facility_id,specialty_code,claim_type,bill_type_code,revenue_code,place_of_service_code,hcpcs_code,service_date,amount
          wellness,P,T,,11,professional,,,11,G0439,2025-03-01,50
          no_place,P,T,,11,professional,,,,G0439,2025-03-01,50
          nursing_home,P,T,,11,professional,,,32,G0439,2025-03-01,50
          retail,P,T,,11,professional,,,17,G0439,2025-03-01,50
          urgent,P,T,,11,professional,,,20,G0439,2025-03-01,50
          bed,P,T,,11,professional,,,21,G0439,2025-03-01,50
          emergency,P,T,,11,professional,,,23,G0439,2025-03-01,50
          skilled_nursing,P,T,,11,professional,,,31,G0439,2025-03-01,50
          hospital_fee,P,T,H,11,institutional,851,0983,,G0439,2025-03-01,50
          hospital_room,P,T,H,11,institutional,851,0510,,G0439,2025-03-01,50
          hospital_test,P,T,H,11,institutional,851,0983,,93010,2025-03-01,50
          clinic,P,T,C,11,institutional,711,0521,20,G0439,2025-03-01,0
          clinic_by_npi,P,,N,,institutional,771,,,,2024-07-01,50
          clinic_early,P,,N,,institutional,771,,,,2024-06-30,50
          clinic_credit,P,,N,,institutional,771,,,,2025-03-01,-50
          clinic_ineligible,Q,,N,,institutional,771,,,,2025-03-01,50
          clinic_closed,P,,M,,institutional,771,,,,2024-07-01,50
      - {input: ref('int_gem__tins'), rows: [{tin: T}, {tin: "N"}]}
      - {input: ref('int_gem__visit_codes'), rows: [{hcpcs_code: G0439, is_counted: true}]}
      - input: ref('gem__uncounted_places')
        format: sql
        rows: select * from main_profiling_codes.gem__uncounted_places
      - input: ref('int_gem__group_specialties')
        format: csv
        rows: |
          tin,is_clinic,specialty_code,specialty,lookback_months
          T,false,11,primary_care,6
          T,true,11,primary_care,6
          T,true,,primary_care,6
          N,true,,primary_care,6
      - input: ref('int_gem__beneficiaries')
        rows: [{person_id: P, is_eligible: true}, {person_id: Q, is_eligible: false}]
      - input: ref('int_claims__periods')
        rows: [{lookback_start: 2024-07-01, year_start: 2025-01-01, year_end: 2025-12-31}]
    expect:
      format: csv
      rows: |
        claim_id,tin,reason
        wellness,T,
        no_place,T,
        nursing_home,T,
        hospital_fee,T,
        clinic,T,
        clinic_by_npi,N,
        retail,T,place_of_service
        urgent,T,place_of_service
        bed,T,place_of_service
        emergency,T,place_of_service
        skilled_nursing,T,place_of_service
        clinic_credit,N,negative_amount
        clinic_ineligible,N,not_eligible
        clinic_closed,M,not_a_group

  - name: u1_u3_a_visit_is_a_day_and_one_is_enough_in_primary_care
    model: int_gem__attribution_candidates
    overrides: {vars: {gem_tiebreak_seed: 0, gem_rules: current}}
    given:
      - *specialties
      - input: ref('int_gem__visits')
        format: csv
        rows: |
          person_id,specialty,tin,service_date
          P,primary_care,one_day,2025-06-01
          P,primary_care,one_day,2025-06-01
          P,primary_care,one_day,2025-06-01
          P,primary_care,two_days,2025-01-01
          P,primary_care,two_days,2025-01-02
          P,cardiology,specialist,2025-01-01
          P,cardiology,specialist,2025-01-01
    expect:
      format: csv
      rows: |
        tin,visit_count,rank,has_enough_visits
        two_days,2,1,true
        one_day,1,2,true
        specialist,1,1,false

  - name: u1_p4_each_provider_counts_their_own_days
    model: int_gem__attributions
    overrides: {vars: {gem_rules: current}}
    given:
      - {input: ref('int_gem__listed_patients'), rows: []}
      - {input: ref('int_gem__beneficiaries'), rows: []}
      - input: ref('int_gem__attribution_candidates')
        rows: [{person_id: P, specialty: primary_care, tin: T, rank: 1, visit_count: 2, has_enough_visits: true}]
      - input: ref('int_gem__visits')
        format: csv
        rows: |
          person_id,specialty,tin,provider_id,service_date
          P,primary_care,T,many_lines,2025-06-01
          P,primary_care,T,many_lines,2025-06-01
          P,primary_care,T,many_lines,2025-06-01
          P,primary_care,T,two_days,2025-01-01
          P,primary_care,T,two_days,2025-06-01
    expect:
      rows: [{provider_id: two_days}]
