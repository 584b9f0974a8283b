unit_tests:
  - name: sums_leave_out_cases_with_no_positive_expected_value
    model: int_ratings__sums
    given:
      - input: ref('int_ratings__cases')
        format: csv
        rows: |
          subject_id,observed,expected
          a,3,2
          a,5,4
          a,900,0
          b,900,-1313
    expect:
      format: csv
      rows: |
        subject_id,cases,cases_left_out,observed_total,expected_total,observed_squares,expected_squares,products
        a,2,1,8,6,34,20,26
        b,0,1,0,0,0,0,0

  - name: pooling_is_projected_from_each_episodes_other_episodes
    description: With 12 months, a subject of 4 needs 36 to reach 10, one of 3 needs 60, and one of 2 never does.
    model: int_ratings__coverage
    given:
      - input: ref('int_ratings__ratings')
        format: csv
        rows: |
          comparison,variant,cases,min_cases,no_verdict_reason,reliability
          by_group,all,10,10,,0.7
          by_group,all,4,10,too_few_own_cases,0.8
          by_group,all,3,10,too_few_own_cases,
          by_group,all,3,10,too_few_own_cases,
          by_group,all,3,10,too_few_own_cases,
          by_group,all,2,10,too_few_own_cases,
          by_group,single,99,10,,
          by_provider,published,3,10,too_few_own_cases,
          by_provider,published,2,10,too_few_own_cases,
          by_provider,published,2,10,too_few_own_cases,
          by_provider,published,1,10,too_few_own_cases,
      - {input: ref('int_claims__price_windows'), rows: [{price_window: episode}, {price_window: year}]}
      - {input: ref('int_settings__periods'), rows: [{name: episode_months, value: "12"}, {name: other, value: "24"}]}
      - input: ref('ratings__levels')
        format: csv
        rows: |
          level,price_window,pooling_variable
          by_group,episode,episode_months
          by_provider,episode,episode_months
          nobody_attributed,year,
          switched_off,absent,
          quality,,
    expect:
      format: csv
      rows: |
        level,subjects,subjects_rated,subjects_reliable,share_rated,pooled_months,pooled_share_rated
        by_group,6,1,1,0.4,36,0.56
        by_provider,4,0,0,0,60,0.375
        nobody_attributed,0,0,0,0,,

  - name: p5_a_pools_peers_are_the_people_outside_it_each_once
    model: int_ratings__sums
    given:
      - input: ref('int_ratings__cases')
        format: csv
        rows: |
          subject_id,is_pooled,person_id,observed,expected,comparison,variant,peer_group
          inside,false,P,1,1,cost,all,x
          outside,false,P,1,1,cost,all,x
          outside,false,Q,10,1,cost,all,x
          further,false,Q,10,1,cost,all,x
          elsewhere,false,R,100,1,cost,all,y
          O,true,P,1,1,cost,all,x
    expect:
      format: csv
      rows: |
        pool,is_pooled,observed_total
        ,false,1
        ,false,11
        ,false,10
        ,false,100
        O,true,1
        O,false,10
