unit_tests:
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

  - name: q8_80_percent_of_fills_is_enough
    description: >
      A month is covered with a tenth of the year's average month, which is 100 lines here.
    model: int_gem__measure_limits
    overrides: {vars: {gem_quality_enabled: true}}
    given:
      - input: ref('gem__measure_definitions')
        format: csv
        rows: |
          measure_id,lookback_months,needs_drugs
          1,24,false
          9,12,true
          11,12,true
      - input: ref('stg_profiling__measure_results')
        format: csv
        rows: |
          measure_id
          11
      - input: ref('int_claims__periods')
        format: csv
        rows: |
          year_start,year_end
          2006-01-01,2006-12-31
      - input: ref('int_claims__daily_volume')
        format: csv
        rows: |
          service_date,line_count
          2004-12-31,100
          2005-01-01,10
          2005-06-01,9
          2006-01-01,400
          2006-06-01,400
          2006-12-31,400
          2007-01-01,400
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
        measure_id,lookback_share,withheld_reason
        1,0.16666666666666666,
        9,0.25,
        11,,

  - name: q8_fewer_withhold_the_drug_measures_unless_supplied
    model: int_gem__measure_limits
    overrides: {vars: {gem_quality_enabled: true}}
    given:
      - input: ref('gem__measure_definitions')
        format: csv
        rows: |
          measure_id,lookback_months,needs_drugs
          1,24,false
          9,12,true
          11,12,true
      - input: ref('stg_profiling__measure_results')
        format: csv
        rows: |
          measure_id
          11
      - input: ref('int_claims__periods')
        format: csv
        rows: |
          year_start,year_end
          2006-01-01,2006-12-31
      - input: ref('int_claims__daily_volume')
        format: csv
        rows: |
          service_date,line_count
          2004-12-31,100
          2005-01-01,10
          2005-06-01,9
          2006-01-01,400
          2006-06-01,400
          2006-12-31,400
          2007-01-01,400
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

  - name: the_composite_expects_each_measure_at_its_own_rate
    model: int_gem__composite_patients
    given:
      - input: ref('int_gem__group_counts')
        format: csv
        rows: |
          measure_id,numerator,denominator,withheld_reason
          1,1,3,
          1,0,1,
          2,9,10,
          9,0,5,Too few fills.
      - input: ref('int_gem__group_patients')
        format: csv
        rows: |
          person_id,measure_id,is_counted,is_met
          P,1,true,false
          P,2,true,true
          P,9,true,false
          Q,1,true,true
          Q,2,false,false
    expect:
      format: csv
      rows: |
        person_id,opportunities,opportunities_met,expected_met
        P,2,1,1.15
        Q,1,1,0.25
