unit_tests:
  - name: cost_distribution_counts_an_absent_category_as_zero
    model: cad_cost_distribution
    given:
      - input: ref('int_cad__episodes')
        format: csv
        rows: |
          person_id,stratum,total_cost
          a,single,10
          b,single,20
          c,single,30
      - input: ref('int_cad__episode_costs')
        format: csv
        rows: |
          person_id,category,standard_cost
          a,tests,10
          b,tests,20
          c,imaging,30
    expect:
      format: csv
      rows: |
        stratum,category,episodes,episodes_with_cost,share_of_cost,mean,variance,p25,median,maximum
        all,total,3,3,1,20,100,15,20,30
        all,tests,3,2,0.5,10,100,5,10,20
        all,imaging,3,1,0.5,10,300,0,0,30
        all,inpatient_facility,3,0,0,0,0,0,0,0
        all,outpatient_facility,3,0,0,0,0,0,0,0
        all,evaluation_management,3,0,0,0,0,0,0,0
        all,procedures,3,0,0,0,0,0,0,0
        all,dme,3,0,0,0,0,0,0,0
        all,other_drugs_services,3,0,0,0,0,0,0,0
        all,other,3,0,0,0,0,0,0,0
        all,unclassified,3,0,0,0,0,0,0,0
        all,pharmacy,3,0,0,0,0,0,0,0
        single,total,3,3,1,20,100,15,20,30
        single,tests,3,2,0.5,10,100,5,10,20
        single,imaging,3,1,0.5,10,300,0,0,30
        single,inpatient_facility,3,0,0,0,0,0,0,0
        single,outpatient_facility,3,0,0,0,0,0,0,0
        single,evaluation_management,3,0,0,0,0,0,0,0
        single,procedures,3,0,0,0,0,0,0,0
        single,dme,3,0,0,0,0,0,0,0
        single,other_drugs_services,3,0,0,0,0,0,0,0
        single,other,3,0,0,0,0,0,0,0
        single,unclassified,3,0,0,0,0,0,0,0
        single,pharmacy,3,0,0,0,0,0,0,0

  - name: peers_are_the_others_of_the_peer_group_and_a_driver_that_one_lacks_is_zero
    model: cad_cost_drivers
    given:
      - {input: ref('int_claims__periods'), rows: [{year_end: 2006-12-31}]}
      - input: ref('int_cad__rated_episodes')
        format: csv
        rows: |
          comparison,peer_group,subject_id,person_id,variant
          cad_provider,06,A,P,published
          cad_provider,06,A,shared,published
          cad_provider,06,B,shared,published
          cad_provider,06,C,Q,published
          cad_provider,11,alone,R,published
          cad_provider,06,C,P,plurality_of_cost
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

  - name: top_services_rank_each_list_apart
    description: >
      A line priced by revenue code takes no place but counts in the shares. One DRG number in two versions is two
      codes. A fill with no therapeutic class is in no list of classes.
    model: cad_top_services
    given:
      - input: ref('int_cad__episode_events')
        format: csv
        rows: |
          person_id,event_type,category,is_related,code_system,code,principal_diagnosis_system,principal_diagnosis_code,generic_name,standard_cost
          a,line,outpatient_facility,true,hcpcs,93005,,,,10
          a,line,outpatient_facility,true,hcpcs,93005,,,,10
          b,line,outpatient_facility,true,hcpcs,93017,,,,30
          b,line,outpatient_facility,true,revenue,0480,,,,50
          b,line,outpatient_facility,false,hcpcs,93005,,,,10
          a,stay,inpatient_facility,true,ms-drg,127,icd9cm,4280,,500
          b,stay,inpatient_facility,true,cms-drg,127,icd9cm,4280,,500
          a,fill,pharmacy,true,ndc,00000000001,,,atenolol,4
    expect:
      format: csv
      rows: |
        list_name,is_related,ranked_by,list_rank,code_system,code,events,people,share_of_events,share_of_cost
        hcpcs,true,frequency,1,hcpcs,93005,2,1,0.5,0.2
        hcpcs,true,frequency,2,hcpcs,93017,1,1,0.25,0.3
        hcpcs,true,cost,1,hcpcs,93017,1,1,0.25,0.3
        hcpcs,true,cost,2,hcpcs,93005,2,1,0.5,0.2
        hcpcs,false,frequency,1,hcpcs,93005,1,1,1,1
        hcpcs,false,cost,1,hcpcs,93005,1,1,1,1
        drg,true,frequency,1,cms-drg,127,1,1,0.5,0.5
        drg,true,frequency,2,ms-drg,127,1,1,0.5,0.5
        drg,true,cost,1,cms-drg,127,1,1,0.5,0.5
        drg,true,cost,2,ms-drg,127,1,1,0.5,0.5
        principal_diagnosis,true,frequency,1,icd9cm,4280,2,2,1,1
        principal_diagnosis,true,cost,1,icd9cm,4280,2,2,1,1
        generic_name,true,frequency,1,,atenolol,1,1,1,1
        generic_name,true,cost,1,,atenolol,1,1,1,1
