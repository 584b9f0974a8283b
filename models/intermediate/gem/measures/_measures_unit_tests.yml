unit_tests:
  - name: g8_cardiology_and_endocrinology_give_eight_measures
    description: The example of GEM II step 12, on the real Appendix C; and rule G8's scopes for measure 9.
    model: int_gem__beneficiary_measures
    overrides: {vars: {gem_rules: published}}
    given:
      - &rules
        input: ref('gem__measure_rules')
        format: sql
        rows: select * from main_profiling_codes.gem__measure_rules
      - input: ref('int_gem__attributions')
        format: csv
        rows: |
          person_id,tin,specialty
          eight,T,cardiology
          eight,T,endocrinology
          eight,U,neurology
          both,T,cardiology
          both,T,neurology
      - input: ref('gem__specialty_measures')
        format: sql
        rows: select * from main_profiling_codes.gem__specialty_measures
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

  - name: q8_a_month_is_covered_with_a_tenth_of_the_years_average_month
    description: The average month has 100 lines here.
    model: int_gem__covered_months
    given:
      - {input: ref('int_claims__periods'), rows: [{year_end: 2006-12-31}]}
      - input: ref('int_claims__daily_volume')
        format: csv
        rows: |
          service_date,line_count
          2005-01-01,10
          2005-06-01,9
          2006-01-01,400
          2006-06-01,400
          2006-06-20,400
          2007-01-01,9
    expect:
      format: csv
      rows: |
        months_before,last_day
        23,2005-01-01
        11,2006-01-01
        6,2006-06-20

  - name: q8_r3_80_percent_of_fills_and_of_the_numerators_months_is_enough
    model: int_gem__measure_limits
    overrides: {vars: {gem_quality_enabled: true, gem_rules: published}}
    given:
      - *rules
      - &definitions
        input: ref('gem__measures')
        format: csv
        rows: |
          measure_id,lookback_months,numerator_months,needs_drugs
          1,20,5,false
          9,10,6,true
          11,12,12,true
      - &supplied {input: ref('stg_profiling__measure_results'), rows: [{measure_id: 11}]}
      - &year {input: ref('int_claims__periods'), rows: [{year_start: 2006-01-01, year_end: 2006-12-31}]}
      - &months
        input: ref('int_gem__covered_months')
        format: csv
        rows: |
          months_before
          -1
          0
          1
          2
          4
          19
          20
      - input: ref('int_codes__drugs')
        format: csv
        rows: |
          ndc_code,generic_name
          1,digoxin
      - input: ref('int_claims__pharmacy_lines')
        format: csv
        rows: |
          ndc_code,days_supply,service_date,amount
          1,30,2006-06-01,9
          1,30,2006-06-01,9
          1,30,2006-06-01,9
          1,,2006-06-01,9
          2,30,2006-06-01,9
          2,,2005-12-31,9
    expect:
      format: csv
      rows: |
        measure_id,lookback_share,has_enough_history,withheld_reason
        1,0.25,true,
        9,0.4,false,
        11,,true,

  - name: q8_fewer_withhold_the_drug_measures_unless_supplied
    model: int_gem__measure_limits
    overrides: {vars: {gem_quality_enabled: true, gem_rules: published}}
    given:
      - *rules
      - *definitions
      - *supplied
      - *year
      - *months
      - input: ref('int_codes__drugs')
        format: csv
        rows: |
          ndc_code,generic_name
          1,digoxin
      - input: ref('int_claims__pharmacy_lines')
        format: csv
        rows: |
          ndc_code,days_supply,service_date,amount
          1,30,2006-06-01,9
          1,30,2006-06-01,9
          1,30,2006-06-01,9
          2,30,2006-06-01,9
    expect:
      format: csv
      rows: |
        measure_id,withheld_reason
        1,
        9,"Only 75% of fills in the year have a known drug name, and 80% are needed. Supply generic_name or a drug table."
        11,

  - name: g8_a_result_is_in_a_groups_scope_by_its_medication_class
    model: int_gem__group_results
    given:
      - input: ref('int_gem__beneficiary_measures')
        format: csv
        rows: |
          tin,person_id,measure_id,medication_scope
          primary,P,9,all
          heart,P,9,all_but_anticonvulsants
          nerve,P,9,anticonvulsants_only
      - input: ref('int_gem__measure_results')
        format: csv
        rows: |
          person_id,measure_id,medication_class
          P,9,anti-convulsants
          P,9,ace_arb
          P,9,ace inhibitors or arbs
          P,9,non-anticonvulsant
          P,9,
          unattributed,9,digoxin
    expect:
      format: csv
      rows: |
        tin,medication_class,is_in_scope
        primary,anti-convulsants,true
        primary,ace_arb,true
        primary,ace inhibitors or arbs,true
        primary,non-anticonvulsant,true
        primary,,true
        heart,anti-convulsants,false
        heart,ace_arb,true
        heart,ace inhibitors or arbs,true
        heart,non-anticonvulsant,
        heart,,
        nerve,anti-convulsants,true
        nerve,ace_arb,false
        nerve,ace inhibitors or arbs,false
        nerve,non-anticonvulsant,
        nerve,,

  - name: a_patient_counts_once_and_must_meet_every_class_in_scope
    model: int_gem__group_patients
    given:
      - &no_panels {input: ref('int_gem__panels'), rows: []}
      - &specialty_measures
        input: ref('gem__specialty_measures')
        format: sql
        rows: select * from main_profiling_codes.gem__specialty_measures
      - {input: ref('stg_profiling__organizations'), rows: []}
      - input: ref('int_gem__group_results')
        format: csv
        rows: |
          person_id,in_denominator,in_numerator,is_in_scope
          both,true,true,true
          both,true,false,true
          in_scope,true,true,true
          in_scope,true,false,false
          in_scope,false,false,true
          vague,true,true,
    expect:
      format: csv
      rows: |
        person_id,is_counted,is_met,has_unknown_class
        both,true,false,false
        in_scope,true,true,false
        vague,false,false,true

  - name: r1_a_patient_is_compared_by_the_classes_that_the_group_answers_for
    model: int_gem__group_patients
    given:
      - *no_panels
      - *specialty_measures
      - {input: ref('stg_profiling__organizations'), rows: []}
      - input: ref('int_gem__group_results')
        format: csv
        rows: |
          person_id,class_letters,in_denominator,is_in_scope
          two,diuretic,true,true
          two,acearb,true,true
          one,diuretic,true,true
          one,anticonvulsant,true,false
          one,digoxin,false,true
    expect:
      rows: [{person_id: two, classes: "acearb, diuretic"}, {person_id: one, classes: diuretic}]

  - name: r2_attribution_meets_measure_5_in_nephrology_alone
    model: int_gem__beneficiary_measures
    overrides: {vars: {gem_rules: published}}
    given:
      - *rules
      - input: ref('int_gem__attributions')
        format: csv
        rows: |
          person_id,tin,specialty
          alone,T,nephrology
          both,T,nephrology
          both,T,endocrinology
      - input: ref('gem__specialty_measures')
        format: sql
        rows: select * from main_profiling_codes.gem__specialty_measures
    expect:
      format: csv
      rows: |
        person_id,measure_id,is_met_by_attribution
        alone,5,true
        both,2,false
        both,3,false
        both,4,false
        both,5,false

  - name: r4_r5_a_patient_is_expected_at_the_peers_rates_and_varies_by_their_own_measures
    description: >
      Each measure is met by half, so its variance is 0.25, and twice that with the peers' own chance. Measures 2 and 6
      always agree, so together they have four times one's variance. Measures 1 and 4 never do, which counts as
      independent.
    model: int_gem__composite_patients
    given:
      - input: ref('int_gem__rated_results')
        format: csv
        rows: |
          subject_id,person_id,measure_id,is_met,level,peer_group,classes
          A,P,2,true,group,all,any
          A,P,6,true,group,all,any
          B,Q,2,false,group,all,any
          B,Q,6,false,group,all,any
          A,R,1,true,group,all,any
          A,R,4,false,group,all,any
          B,S,1,false,group,all,any
          B,S,4,true,group,all,any
      - input: ref('int_ratings__rate_ratings')
        format: csv
        rows: |
          comparison,subject_id,peer_group,peer_rate,numerator,denominator
          gem_measure,A,1,0.25,,
          gem_measure,A,2,0.5,,
          gem_measure,A,4,0.5,,
          gem_measure,A,6,0.75,,
          gem_measure,B,1,0.5,,
          gem_measure,B,2,0.5,,
          gem_measure,B,4,,1,1
          gem_measure,B,6,0.5,,
    expect:
      format: csv
      rows: |
        person_id,opportunities,observed,expected,chance_variance
        P,2,2,1.25,2
        Q,2,0,1,2
        R,2,1,0.75,1
        S,2,1,1.5,1

  - name: p5_an_organization_has_a_shared_patient_once_with_all_its_groups_classes
    model: int_gem__group_patients
    given:
      - *no_panels
      - *specialty_measures
      - {input: ref('stg_profiling__organizations'), rows: [{tin: heart, organization: O}, {tin: nerve, organization: O}]}
      - input: ref('int_gem__group_results')
        format: csv
        rows: |
          tin,person_id,class_letters,in_denominator,in_numerator,is_in_scope
          heart,P,digoxin,true,true,true
          heart,P,anticonvulsant,true,false,false
          nerve,P,digoxin,true,true,false
          nerve,P,anticonvulsant,true,false,true
          outside,P,digoxin,true,true,true
    expect:
      format: csv
      rows: |
        level,subject_id,classes,is_met
        group,heart,digoxin,true
        group,nerve,anticonvulsant,false
        group,outside,digoxin,true
        organization,O,"anticonvulsant, digoxin",false

  - name: s2_a_panel_answers_only_for_what_its_own_specialty_does
    description: The group has P in three specialties, so it is accountable for all of these results.
    model: int_gem__group_patients
    given:
      - *specialty_measures
      - {input: ref('stg_profiling__organizations'), rows: []}
      - input: ref('int_gem__panels')
        format: csv
        rows: |
          subject_id,tin,specialty,person_id
          heart,T,cardiology,P
          kidney,T,nephrology,P
          elsewhere,U,neurology,P
      - input: ref('int_gem__group_results')
        format: csv
        rows: |
          tin,person_id,measure_id,class_letters,class_scope,in_denominator,in_numerator,is_in_scope,is_met_by_attribution
          T,P,9,digoxin,all_but_anticonvulsants,true,true,true,false
          T,P,9,anticonvulsant,anticonvulsants_only,true,false,true,false
          T,P,5,,,true,true,true,false
    expect:
      format: csv
      rows: |
        level,subject_id,peer_group,measure_id,is_met,is_met_by_attribution
        group,T,all,9,false,false
        group,T,all,5,true,false
        clinician,heart,cardiology,9,true,false
        clinician,kidney,nephrology,5,true,true

  - name: s2_a_panels_rate_is_rated_among_its_own_specialtys_panels
    model: int_ratings__counts
    overrides: {vars: {gem_enabled: true}}
    given:
      - input: ref('int_gem__rated_results')
        format: csv
        rows: |
          level,peer_group,subject_id,person_id,measure_id,is_met
          group,all,T,P,2,true
          clinician,cardiology,A,P,2,true
          clinician,primary_care,B,P,2,true
    expect:
      format: csv
      rows: |
        comparison,peer_group,subject_id
        gem_measure,2,T
        gem_measure_clinician,cardiology 2,A
        gem_measure_clinician,primary_care 2,B

  - name: s2_a_panels_chance_is_that_of_its_own_specialtys_panels
    description: >
      Cardiology's patients meet the measure half the time, so the variance is 0.25, and twice that with the peer's own
      chance. Primary care's one patient met it, which is taken as 1.5 in 2: a variance of 0.1875, and twice that.
    model: int_gem__composite_patients
    given:
      - input: ref('int_gem__rated_results')
        format: csv
        rows: |
          level,peer_group,subject_id,person_id,measure_id,is_met,classes
          group,all,T,P,2,true,any
          clinician,cardiology,A,P,2,true,any
          clinician,cardiology,B,Q,2,false,any
          clinician,primary_care,C,P,2,true,any
      - input: ref('int_ratings__rate_ratings')
        format: csv
        rows: |
          comparison,subject_id,peer_group,peer_rate,numerator,denominator
          gem_measure_clinician,A,cardiology 2,0.25,,
          gem_measure_clinician,B,cardiology 2,0.75,,
          gem_measure_clinician,C,primary_care 2,,1,1
    expect:
      format: csv
      rows: |
        comparison,peer_group,subject_id,expected,chance_variance
        gem_composite_clinician,cardiology,A,0.25,0.5
        gem_composite_clinician,cardiology,B,0.75,0.5
        gem_composite_clinician,primary_care,C,1,0.375

  - name: u5_each_specialty_answers_for_its_current_measures_and_neurology_for_none
    model: int_gem__beneficiary_measures
    overrides: {vars: {gem_rules: current}}
    given:
      - *rules
      - input: ref('int_gem__attributions')
        format: csv
        rows: |
          tin,specialty
          primary,primary_care
          heart,cardiology
          gland,endocrinology
          kidney,nephrology
          nerve,neurology
          mind,psychiatry
          joint,rheumatology
      - input: ref('gem__specialty_measures')
        format: sql
        rows: select * from main_profiling_codes.gem__specialty_measures
    expect:
      format: csv
      rows: |
        tin,measure_id,medication_scope,is_met_by_attribution
        primary,1,,false
        primary,3,,false
        primary,4,,false
        primary,8,,false
        primary,10,,false
        primary,11,,false
        primary,12,,false
        primary,13,,false
        primary,14,,false
        primary,15,,false
        heart,8,,false
        heart,14,,false
        heart,15,,false
        gland,3,,false
        gland,4,,false
        gland,13,,false
        gland,14,,false
        gland,15,,false
        kidney,13,,false
        mind,10,,false
        joint,11,,false

  - name: u5_q8_q9_statins_and_adherence_are_withheld_and_a_supplied_measure_of_other_rules_is_marked
    model: int_gem__measure_limits
    overrides: {vars: {gem_quality_enabled: true, gem_rules: current}}
    given:
      - *rules
      - input: ref('gem__measures')
        format: sql
        rows: select * from main_profiling_codes.gem__measures
      - {input: ref('stg_profiling__measure_results'), rows: [{measure_id: 2}, {measure_id: 11}]}
      - *year
      - *months
      - {input: ref('int_codes__drugs'), rows: []}
      - {input: ref('int_claims__pharmacy_lines'), rows: []}
    expect:
      format: csv
      rows: |
        measure_id,result_source,is_in_force,withheld_reason
        1,claims,true,
        2,supplied,false,
        3,claims,true,
        4,claims,true,
        8,claims,true,There are no fills in the year. Supply pharmacy_claim.
        10,claims,true,There are no fills in the year. Supply pharmacy_claim.
        11,supplied,true,
        12,claims,true,
        13,claims,true,
        14,claims,true,There are no fills in the year. Supply pharmacy_claim.
        15,claims,true,There are no fills in the year. Supply pharmacy_claim.

  - name: u5_q9_a_supplied_measure_that_the_rules_lack_keeps_its_rate_and_only_gems_name
    model: int_gem__measure_rates
    overrides: {vars: {gem_enabled: true}}
    given:
      - input: ref('gem__measures')
        format: sql
        rows: select * from main_profiling_codes.gem__measures
      - input: ref('int_gem__measure_limits')
        rows:
          - {measure_id: 2, is_in_force: false}
          - {measure_id: 13, is_in_force: false}
          - {measure_id: 14, is_in_force: true}
      - input: ref('int_gem__measure_results')
        format: csv
        rows: |
          person_id,measure_id,in_denominator,in_numerator
          P,2,true,true
          P,13,true,false
    expect:
      format: csv
      rows: |
        measure_id,measure_name,denominator,numerator
        2,LDL Testing for Diabetes,1,1
        13,,1,0
        14,Statin Therapy,0,0
