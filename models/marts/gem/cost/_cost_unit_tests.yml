unit_tests:
  - name: a_service_is_named_by_betos_or_drg_and_the_peers_cost_is_at_the_groups_risk
    model: gem_service_differences
    given:
      - {input: ref('int_claims__periods'), rows: [{year_end: 2006-12-31}]}
      - input: ref('int_gem__rated_costs')
        format: csv
        rows: |
          comparison,peer_group,subject_id,person_id,expected
          gem_cost,primary_care,sicker,P,2000
          gem_cost,primary_care,other,Q,500
          gem_cost,primary_care,other,R,1500
      - input: ref('int_gem__cost_events')
        format: csv
        rows: |
          person_id,stay_type,code_system,code,category,standard_cost
          P,,hcpcs,99213,evaluation_management,100
          P,,hcpcs,99214,outpatient_facility,50
          Q,,hcpcs,99213,evaluation_management,100
          R,,hcpcs,99213,evaluation_management,100
          P,inpatient,ms-drg,291,inpatient_facility,9000
          R,post_acute,ms-drg,291,inpatient_facility,4000
          Q,,revenue,0270,outpatient_facility,20
      - input: ref('claims__service_categories')
        rows: [{hcpcs_code: "99213", betos_code: M1B}, {hcpcs_code: "99214", betos_code: M1B}]
    expect:
      format: csv
      rows: |
        tin,code_system,code,patients_with_any,cost_per_patient,peer_cost_per_patient
        sicker,betos,M1B,1,150,100
        sicker,ms-drg,291,1,9000,0
        sicker,category,post_acute,0,0,6000
        sicker,category,outpatient_facility,0,0,0
        other,betos,M1B,2,100,150
        other,ms-drg,291,0,0,9000
        other,category,post_acute,1,2000,0
        other,category,outpatient_facility,1,10,0
