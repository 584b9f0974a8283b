unit_tests:
  - name: group_rates_count_a_person_once_and_within_scope
    description: >
      `both` meets the measure for anticonvulsants and misses it for diuretics. `vague` has one row with no class and
      one with a class that is not known. Measure 2 is not supplied, so it has no rate.
    model: int_gem__group_rates
    given:
      - input: ref('gem__measures')
        rows: []
      - input: ref('int_gem__beneficiary_measures')
        format: csv
        rows: |
          tin,person_id,measure_id,medication_scope
          primary,both,9,all
          primary,vague,9,all
          heart,both,9,all_but_anticonvulsants
          heart,vague,9,all_but_anticonvulsants
          heart,ace,9,all_but_anticonvulsants
          nerve,both,9,anticonvulsants_only
          nerve,ace,9,anticonvulsants_only
          nerve,vague,9,anticonvulsants_only
          primary,both,1,
          primary,vague,1,
          primary,both,2,
      - input: ref('stg_profiling__measure_results')
        format: csv
        rows: |
          person_id,measure_id,in_denominator,in_numerator,medication_class
          both,9,true,true,anti-convulsants
          both,9,true,false,diuretics
          both,9,true,true,digoxin
          vague,9,true,true,
          vague,9,true,true,non-anticonvulsant
          ace,9,true,true,ace inhibitors or arbs
          ace,9,false,false,diuretic
          both,1,false,true,
          unattributed,1,true,true,
    expect:
      format: csv
      rows: |
        tin,measure_id,attributed_people,people_with_result,people_with_unknown_class,denominator,numerator,rate,rate_ci_low,rate_ci_high
        primary,9,2,2,0,2,1,0.5,0.094531,0.905469
        heart,9,3,3,1,2,1,0.5,0.094531,0.905469
        nerve,9,3,3,1,1,1,1,0.206549,1
        primary,1,2,1,0,0,0,,,

  - name: g8_cardiology_and_endocrinology_give_eight_measures
    description: The example of GEM II step 12, on the real Appendix C; and rule G8's scopes for measure 9.
    model: int_gem__beneficiary_measures
    given:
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
