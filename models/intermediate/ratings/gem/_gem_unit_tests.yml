unit_tests:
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
          tin,person_id,measure_id,is_met
          A,P,2,true
          A,P,6,true
          B,Q,2,false
          B,Q,6,false
          A,R,1,true
          A,R,4,false
          B,S,1,false
          B,S,4,true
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
