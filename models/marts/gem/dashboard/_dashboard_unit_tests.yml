unit_tests:
  - name: r8_p2_the_dashboard_has_dollars_for_primary_care_alone_and_only_groups_under_like_settings
    description: >
      Peers would cost 1.25 x $800 = $1,000 for each of A's 20 patients, so a gap of a tenth is $2,000. Its cardiology
      patients were expected to cost $3,000 / 1.5 = $2,000, and peers 0.9 of that.
    model: gem_dashboard
    given:
      - input: ref('int_gem__scorecard_history')
        format: csv
        rows: |
          level,subject_id,period_end,is_current_settings,primary_care_patients,primary_care_cost_per_patient,primary_care_expected_per_patient,primary_care_peer_ratio,primary_care_gap,primary_care_gap_low,primary_care_gap_high,cost_specialty,cost_patients,cost_per_patient,cost_observed_to_expected,cost_peer_ratio,cost_gap,quality_patients,quality_composite,quality_conclusion
          group,A,2025-09-30,true,20,1200,800,1.25,0.1,-0.05,0.25,cardiology,30,3000,1.5,0.9,0.5,15,1.5,higher
          group,A,2025-08-31,true,10,500,1000,1,-0.25,-0.5,0,primary_care,10,500,0.5,1,-0.25,0,,
          group,B,2024-09-30,true,2,700,600,,,,,primary_care,2,700,,,,0,,too_few_patients
          group,A,2025-12-31,false,20,1200,800,1.25,0.1,0,0.2,primary_care,20,1200,1.5,1.25,0.1,15,1.5,higher
          organization,A,2025-09-30,true,20,1200,800,1.25,0.1,0,0.2,primary_care,20,1200,1.5,1.25,0.1,15,1.5,higher
          clinician,A,2025-09-30,true,20,1200,800,1.25,0.1,0,0.2,primary_care,20,1200,1.5,1.25,0.1,15,1.5,higher
      - input: ref('int_gem__history_entries')
        format: csv
        rows: |
          entry_number,period_end,is_current_settings
          ,2025-09-30,true
          1,2025-08-31,true
          2,2025-12-31,false
      - input: ref('int_gem__period_rates')
        format: csv
        rows: |
          level,subject_id,measure_id,denominator,rate,peer_rate,gap
          group,A,4,8,0.75,0.5,0.25
          organization,A,4,80,0.5,0.5,0
          clinician,A,4,2,0.5,0.5,0
      - input: ref('stg_history__rates')
        format: sql
        rows: |
          select
            *, 'group' as level, 'A' as subject_id, 12 as measure_id, 1 as numerator, 0.25 as rate, 0 as rate_ci_low,
            1 as rate_ci_high, 0.5 as peer_rate, -0.25 as gap, -1 as gap_low, 1 as gap_high, 'cannot_tell' as conclusion
          from (values (1, 4), (2, 40)) as stored (entry_number, denominator)
      - {input: ref('gem__measures'), rows: [{measure_id: 4}, {measure_id: 12}]}
      - {input: ref('stg_profiling__group_names'), rows: [{tin: A, group_name: Alder}]}
      - {input: ref('stg_profiling__organizations'), rows: [{tin: A, organization: North}]}
    expect:
      format: csv
      rows: |
        period_end,tin,group_name,organization,metric,is_latest_period,is_yearly_period,patients,value,peer_value,gap,dollars_at_stake,dollars_at_stake_low,dollars_at_stake_high,observed_cost
        2025-09-30,A,Alder,North,primary_care_cost,true,true,20,1200,1000,0.1,2000,-1000,5000,24000
        2025-09-30,A,Alder,North,cardiology_cost,true,true,30,3000,1800,0.5,,,,
        2025-09-30,A,Alder,North,quality_composite,true,true,15,1.5,,,,,,
        2025-09-30,A,Alder,North,measure_04,true,true,8,0.75,0.5,0.25,,,,
        2025-08-31,A,Alder,North,primary_care_cost,false,false,10,500,1000,-0.25,-2500,-5000,0,5000
        2025-08-31,A,Alder,North,measure_12,false,false,4,0.25,0.5,-0.25,,,,
        2024-09-30,B,,,primary_care_cost,false,true,2,700,,,,,,1400
        2024-09-30,B,,,quality_composite,false,true,0,,,,,,,
