unit_tests:
  - name: e1_intervals_that_touch_are_one_event
    description: >
      surgeon: the line falls in a stay that has no code itself. next_day: a line on the day after discharge.
      apart: two days between lines. unlisted: a bypass that Table A leaves out. span: an outpatient claim with
      no line dates. undated: a stay with no end.
    model: int_cad__revascularizations
    overrides: {vars: {cad_trigger_codes: published, cad_min_trigger_stay_nights: 2}}
    given:
      - input: ref('int_cad__revascularization_lines')
        format: csv
        rows: |
          person_id,event_date,last_date,is_inpatient,widens_scope
          surgeon,2006-03-03,2006-03-03,false,false
          next_day,2006-03-01,2006-03-01,true,false
          next_day,2006-03-03,2006-03-03,false,false
          apart,2006-03-01,2006-03-01,false,false
          apart,2006-03-03,2006-03-03,false,false
          unlisted,2006-03-01,2006-03-01,false,true
          span,2006-03-01,2006-03-06,false,false
          undated,2006-03-01,2006-03-01,true,false
      - input: ref('int_stays__stays')
        format: csv
        rows: |
          person_id,admission_date,discharge_date,nights,stay_type,lacks_date
          surgeon,2006-03-01,2006-03-03,2,inpatient,false
          surgeon,2006-03-03,2006-03-20,17,post_acute,false
          surgeon,2006-03-04,2006-03-09,5,inpatient,false
          next_day,2006-03-01,2006-03-02,1,inpatient,false
          span,2006-03-06,2006-03-09,3,inpatient,false
          undated,2006-03-01,2006-03-01,0,inpatient,true
    expect:
      format: csv
      rows: |
        person_id,event_start,event_end,is_one_day_stay
        surgeon,2006-03-01,2006-03-03,false
        next_day,2006-03-01,2006-03-03,true
        apart,2006-03-01,2006-03-01,false
        apart,2006-03-03,2006-03-03,false
        span,2006-03-01,2006-03-09,false
        undated,2006-03-01,2006-03-01,false

  - name: e2_e3_e6_trigger_periods_and_stratum
    model: int_cad__triggers
    given:
      - input: ref('int_cad__revascularizations')
        format: csv
        rows: |
          person_id,event_start,event_end,is_one_day_stay
          last_day,2006-01-01,2006-01-05,false
          last_day,2007-01-05,2007-01-06,true
          day_after,2006-12-31,2006-12-31,false
          day_after,2008-01-01,2008-01-01,false
          second_event,2006-02-01,2006-02-02,true
          second_event,2006-06-01,2006-06-01,false
          only_short,2006-02-01,2006-02-02,true
          outside,2005-12-31,2006-01-04,false
          outside,2007-01-01,2007-01-01,false
      - input: ref('int_claims__periods')
        rows: [{identification_start: 2006-01-01, identification_end: 2006-12-31}]
    expect:
      format: csv
      rows: |
        person_id,is_one_day_stay,prior_start,trigger_date,measurement_start,measurement_end,stratum
        last_day,false,2005-01-01,2006-01-01,2006-01-06,2007-01-05,multiple
        day_after,false,2005-12-31,2006-12-31,2007-01-01,2007-12-31,single
        second_event,false,2005-06-01,2006-06-01,2006-06-02,2007-06-01,single
        only_short,true,2005-02-01,2006-02-01,2006-02-03,2007-02-02,single

  - name: c2_prefixes_ranges_shapes_exceptions_and_reused_numbers
    model: int_cad__listed_codes
    overrides: {vars: {cad_trigger_codes: published}}
    given:
      - input: ref('int_cad__candidate_codes')
        format: csv
        rows: |
          code_system,code,event_date,place_of_service_code
          icd9cm,V220,2006-01-01,
          icd10cm,V220XXA,2016-01-01,
          icd9cm,1719,2006-01-01,
          icd9cm,1720,2006-01-01,
          hcpcs,77799,2006-01-01,
          hcpcs,7726F,2006-01-01,
          icd10pcs,027034Z,2016-01-01,
          icd10pcs,027F34Z,2016-01-01,
          icd10cm,C9100,2016-01-01,
          icd10cm,C9110,2016-01-01,
          hcpcs,G0317,2006-01-01,
          hcpcs,G0317,2023-01-01,
          hcpcs,99222,2023-01-01,22
          hcpcs,99222,2023-01-02,21
      - input: ref('int_cad__code_lists')
        format: csv
        rows: |
          code_set,code_system,code_from,code_to,is_exception,widens_scope
          pregnancy,icd9cm,V22,V22,false,false
          cancer_diagnosis,icd9cm,140,171,false,false
          cancer_treatment,hcpcs,77261,77799,false,false
          revascularization,icd10pcs,0270_4,0270_4,false,false
          cancer_diagnosis,icd10cm,C91,C91,false,false
          cancer_diagnosis,icd10cm,C911,C911,true,false
          esrd,hcpcs,G0311,G0319,false,false
      - input: ref('cad__code_changes')
        format: csv
        rows: |
          code_set,code_from,code_to,first_date,place_of_service,is_listed
          esrd,G0311,G0319,2015-10-01,,false
          evaluation_management,99221,99223,2023-01-01,22,true
    expect:
      format: csv
      rows: |
        code,event_date,code_set
        V220,2006-01-01,pregnancy
        1719,2006-01-01,cancer_diagnosis
        77799,2006-01-01,cancer_treatment
        027034Z,2016-01-01,revascularization
        C9100,2016-01-01,cancer_diagnosis
        G0317,2006-01-01,esrd
        99222,2023-01-01,evaluation_management
