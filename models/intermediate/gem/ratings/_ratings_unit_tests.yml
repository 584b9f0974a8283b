unit_tests:
  - name: q8_a_withheld_measure_has_no_rate_and_others_have_wilsons_interval
    model: int_gem__group_rates
    given:
      - input: ref('int_gem__group_counts')
        format: csv
        rows: |
          level,subject_id,measure_id,numerator,denominator,withheld_reason
          group,A,1,1,2,
          group,B,1,1,1,
          group,C,1,0,0,
          group,A,9,1,2,Too few fills.
      - input: ref('int_gem__measure_rates')
        format: csv
        rows: |
          measure_id
          1
          9
      - input: ref('int_ratings__rate_ratings')
        format: csv
        rows: |
          comparison,peer_group,subject_id,verdict
          gem_measure,1,A,too_few_peer_cases
          gem_measure,1,B,too_few_own_cases
    expect:
      format: csv
      rows: |
        subject_id,measure_id,rate,rate_ci_low,rate_ci_high,verdict
        A,1,0.5,0.094531,0.905469,too_few_groups
        B,1,1,0.206549,1,too_few_patients
        C,1,,,,too_few_patients
        A,9,,,,withheld

  - name: r2_r3_r6_r7_r8_a_rates_conclusion_gap_and_patients_short
    description: The peers' rate is a half, so a tenth either way is 0.45 to 0.55.
    model: int_gem__group_rates
    given:
      - input: ref('int_gem__group_counts')
        format: csv
        rows: |
          level,subject_id,measure_id,numerator,denominator,people_met_by_attribution
          group,narrow,5,20,40,0
          group,wide,5,20,41,0
          group,behind,5,20,50,10
          group,nephrologists,5,30,30,30
          group,narrow,12,5,40,0
      - input: ref('int_gem__measure_rates')
        rows: [{measure_id: 5, has_enough_history: true}, {measure_id: 12, has_enough_history: false}]
      - input: ref('int_ratings__rate_ratings')
        format: csv
        rows: |
          comparison,peer_group,subject_id,numerator,denominator,verdict,peer_rate,shrunken_rate,shrunken_ci_low,shrunken_ci_high
          gem_measure,5,narrow,20,40,no_different,0.5,0.5,0.45,0.55
          gem_measure,5,wide,20,41,no_different,0.5,0.5,0.45,0.5501
          gem_measure,5,behind,10,40,lower,0.5,0.375,0.25,0.4375
    expect:
      format: csv
      rows: |
        subject_id,measure_id,verdict,conclusion,gap,patients_short
        narrow,5,no_different,no_different,0,0
        wide,5,no_different,cannot_tell,0,1
        behind,5,lower,lower,-0.25,10
        nephrologists,5,met_by_attribution,met_by_attribution,,
        narrow,12,too_little_history,too_little_history,,

  - name: a_scorecard_has_the_cost_of_the_largest_specialty_with_a_verdict
    model: int_gem__scorecards
    given:
      - input: ref('int_gem__groups')
        format: csv
        rows: |
          tin,is_medical_group
          A,true
          B,true
          solo,false
      - {input: ref('stg_profiling__organizations'), rows: [{tin: A, organization: O}, {tin: B, organization: O}]}
      - input: ref('int_gem__group_providers')
        format: csv
        rows: |
          tin,provider_id
          A,1
          A,2
          B,2
          B,3
      - {input: ref('int_gem__group_composites'), rows: []}
      - {input: ref('int_gem__panels'), rows: [{subject_id: panel}, {subject_id: panel}]}
      - {input: ref('int_gem__attributions'), rows: [{tin: A, person_id: p}, {tin: A, person_id: p}]}
      - input: ref('int_gem__group_costs')
        format: csv
        rows: |
          level,subject_id,specialty,patients,verdict
          group,A,neurology,90,too_few_groups
          group,A,primary_care,50,higher
          group,A,cardiology,20,lower
          organization,O,primary_care,50,nobody_outside
          clinician,panel,cardiology,2,too_few_patients
    expect:
      format: csv
      rows: |
        subject_id,group_size,patients,cost_specialty,cost_verdict,quality_verdict
        A,2,1,primary_care,higher,
        B,2,0,,too_few_patients,
        O,3,1,primary_care,nobody_outside,
        panel,1,2,cardiology,too_few_patients,
