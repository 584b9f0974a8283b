unit_tests:
  - name: peers_are_the_others_of_the_peer_group_and_a_driver_that_one_lacks_is_zero
    model: int_cad__cost_drivers
    given:
      - input: ref('int_cad__subject_episodes')
        format: csv
        rows: |
          level,peer_group,subject_id,person_id,risk
          cad_provider,06,A,P,1
          cad_provider,06,A,shared,1
          cad_provider,06,B,shared,1
          cad_provider,06,C,Q,1
          cad_provider,11,alone,R,1
      - input: ref('int_cad__episode_drivers')
        format: csv
        rows: |
          person_id,driver,quantity
          P,imaging,100
          shared,imaging,300
          R,imaging,7000
    expect:
      format: csv
      rows: |
        subject_id,episodes,episodes_with_any,per_episode,peer_episodes,peer_episodes_with_any,peer_per_episode
        A,2,2,200,2,1,150
        B,1,1,300,3,2,133.33333333333334
        C,1,0,0,3,3,233.33333333333334
        alone,1,1,7000,0,0,

  - name: t4_an_episodes_admissions_and_emergencies_are_related_and_inside_its_year
    model: int_cad__episode_drivers
    given:
      - input: ref('int_cad__observed_costs')
        rows: [{person_id: P, stratum: multiple}]
      - input: ref('int_cad__triggers')
        rows: [{person_id: P, measurement_start: 2006-02-01}]
      - input: ref('int_cad__episode_costs')
        rows: []
      - input: ref('int_cad__episode_events')
        format: csv
        rows: |
          person_id,stay_type,is_related,event_date
          P,inpatient,true,2006-01-31
          P,inpatient,true,2006-02-01
          P,inpatient,false,2006-03-01
          P,post_acute,true,2006-04-01
          P,inpatient,true,2006-04-20
      - input: ref('int_cad__measured_lines')
        format: csv
        rows: |
          person_id,event_date,hcpcs_code,related_reason,amount,other_amount
          P,2006-05-01,99284,diagnosis,0,0
          P,2006-05-01,99284,diagnosis,90,90
          P,2006-06-01,99284,diagnosis,90,90
          P,2006-07-01,99284,,90,90
          P,2006-08-01,99284,diagnosis,-90,-90
          P,2006-09-01,99284,diagnosis,90,90
          excluded,2006-06-01,99284,diagnosis,90,90
      - input: ref('claims__emergency_codes')
        rows: [{code_system: hcpcs, code: "99284"}]
      - input: ref('int_stays__stays')
        format: csv
        rows: |
          person_id,stay_type,is_admission,admission_date,discharge_date
          P,inpatient,true,2006-01-31,2006-02-01
          P,inpatient,true,2006-02-01,2006-02-02
          P,inpatient,true,2006-03-01,2006-03-02
          P,post_acute,false,2006-04-01,2006-04-02
          P,inpatient,false,2006-04-20,2006-04-22
          P,inpatient,true,2006-09-02,2006-09-04
    expect:
      format: csv
      rows: |
        person_id,driver,quantity
        P,admissions,1
        P,emergency_visits,2
        P,repeat_revascularization,1
