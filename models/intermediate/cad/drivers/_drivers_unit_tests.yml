unit_tests:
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
