unit_tests:
  - name: g4_roster_looks_back_for_primary_care_only
    model: gem_group_providers
    given:
      - input: ref('int_claims__provider_billing')
        format: csv
        rows: |
          tin,provider_id,specialty_code,year_lines,lookback_lines
          T,left_internist,11,0,1
          T,left_cardiologist,06,0,9
          T,both,06,2,0
          T,both,11,1,0
          T,therapist,65,5,0
      - input: ref('int_gem__group_specialties')
        rows: [{tin: T, specialty_code: "11", lookback_months: 6}, {tin: T, specialty_code: "06", lookback_months: 0}]
    expect:
      rows: [{provider_id: left_internist, specialty_code: "11"}, {provider_id: both, specialty_code: "06"}]

  - name: g7_groups_rank_by_visits_then_latest_then_earliest_then_draw
    description: The md5 of draw|cardiology|A|0 starts c663, and that of draw|cardiology|B|0 starts 50b9.
    model: gem_attribution_candidates
    overrides: {vars: {gem_tiebreak_seed: 0}}
    given:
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
    model: gem_attributions
    given:
      - input: ref('gem_attribution_candidates')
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

  - name: cardiology_and_endocrinology_give_eight_measures
    description: The example of GEM II step 12, on the real Appendix C; and rule G8's scopes for measure 9.
    model: gem_beneficiary_measures
    given:
      - input: ref('gem_attributions')
        format: csv
        rows: |
          person_id,tin,specialty
          eight,T,cardiology
          eight,T,endocrinology
          eight,U,neurology
          both,T,cardiology
          both,T,neurology
      - input: ref('gem__specialty_measures')
    expect:
      format: csv
      rows: |
        person_id,tin,measure_id,medication_scope
        eight,T,2,
        eight,T,3,
        eight,T,4,
        eight,T,5,
        eight,T,6,
        eight,T,7,
        eight,T,8,
        eight,T,9,all_but_anticonvulsants
        eight,U,9,anticonvulsants_only
        both,T,2,
        both,T,6,
        both,T,7,
        both,T,8,
        both,T,9,all
