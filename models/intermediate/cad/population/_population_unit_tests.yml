unit_tests:
  - name: e1_intervals_that_touch_are_one_event
    description: >
      surgeon: the line falls in a stay that has no code itself. next_day: a line on the day after discharge.
      apart: two days between lines. unlisted: a bypass that Table A leaves out. span: an outpatient claim with
      no line dates. undated: a stay with no end.
    model: int_cad__revascularization_events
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
      - input: ref('int_cad__revascularization_events')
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
      - input: ref('int_cad__periods')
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

  - name: e4_gaps_in_either_benefit
    description: >
      at_limit has a gap of 45 days and over_limit of 46. split has its two benefits on separate, overlapping spans.
      died is uncovered after death, and managed throughout.
    model: int_cad__enrollment_gaps
    overrides: {vars: {cad_max_gaps: 1, cad_max_gap_days: 45}}
    given:
      - input: ref('int_cad__triggers')
        format: csv
        rows: |
          person_id,prior_start,trigger_date,measurement_start,measurement_end
          at_limit,2005-01-01,2006-01-01,2006-01-02,2007-01-01
          over_limit,2005-01-01,2006-01-01,2006-01-02,2007-01-01
          split,2005-01-01,2006-01-01,2006-01-02,2007-01-01
          died,2005-01-01,2006-01-01,2006-01-02,2007-01-01
          managed,2005-01-01,2006-01-01,2006-01-02,2007-01-01
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,has_medical_benefit,has_pharmacy_benefit,is_managed_care
          at_limit,2005-02-15,9999-12-31,true,true,false
          over_limit,2005-02-16,9999-12-31,true,true,false
          split,2004-01-01,2005-06-30,true,false,false
          split,2005-06-10,2008-01-01,true,false,false
          split,2004-01-01,2008-01-01,false,true,false
          died,2004-01-01,2006-02-28,true,true,false
          died,2006-03-02,9999-12-31,true,true,false
          managed,2004-01-01,9999-12-31,true,true,true
      - input: ref('int_claims__people')
        format: csv
        rows: |
          person_id,death_date
          at_limit,
          over_limit,
          split,
          died,2006-12-30
          managed,
    expect:
      format: csv
      rows: |
        person_id,period,gap_days,is_too_long,is_one_of_too_many,days_after_death,excludes_while_alive
        at_limit,prior,45,false,false,0,false
        over_limit,prior,46,true,false,0,true
        died,measurement,1,false,true,0,false
        died,measurement,2,false,true,2,false
        managed,prior,365,true,false,0,true
        managed,measurement,365,true,false,0,true

  - name: e5_infarction_window_treated_cancer_and_earlier_events
    model: int_cad__exclusion_evidence
    given:
      - input: ref('int_cad__listed_codes')
        format: csv
        rows: |
          person_id,claim_id,event_date,code_set,code
          P,14_days,2006-05-18,ami,41071
          P,13_days,2006-05-19,ami,41071
          P,treated,2006-07-01,cancer_diagnosis,1629
          P,treated,2006-07-01,cancer_treatment,96413
          P,untreated,2006-07-01,cancer_diagnosis,1629
          P,dialysis,2007-06-01,esrd,721
          P,related,2006-07-01,related_diagnosis,41401
      - {input: ref('int_cad__triggers'), rows: [{person_id: P, prior_start: 2005-06-01, trigger_date: 2006-06-01}]}
      - input: ref('int_cad__revascularization_events')
        format: csv
        rows: |
          person_id,claim_id,event_start,event_end
          P,ends_before,2005-05-20,2005-05-31
          P,reaches_in,2005-05-20,2005-06-01
          P,trigger,2006-06-01,2006-06-01
    expect:
      format: csv
      rows: |
        claim_id,exclusion_reason
        14_days,prior_ami
        treated,active_cancer
        treated,active_cancer
        dialysis,esrd
        reaches_in,prior_revascularization

  - name: e5_the_first_exclusion_that_holds_is_the_reason
    model: int_cad__candidates
    given:
      - input: ref('int_cad__triggers')
        format: csv
        rows: |
          person_id,is_one_day_stay
          eighteen,false
          seventeen,false
          unknown,false
          short,true
          ill,false
          free,false
      - input: ref('int_claims__people')
        format: csv
        rows: |
          person_id,birth_date
          eighteen,1988-01-01
          seventeen,1988-12-31
          ill,1940-01-01
          free,1940-01-01
      - input: ref('int_cad__enrollment_gaps')
        rows: [{person_id: eighteen, is_too_long: false, is_one_of_too_many: false}]
      - input: ref('int_cad__exclusion_evidence')
        rows: [{person_id: ill, exclusion_reason: hiv}, {person_id: ill, exclusion_reason: esrd}]
      - {input: ref('int_cad__total_costs'), rows: [{person_id: eighteen, total_cost: 0.01}]}
      - {input: ref('int_cad__periods'), rows: [{identification_start: 2006-01-01}]}
    expect:
      format: csv
      rows: |
        person_id,is_included,exclusion_reason,hiv
        eighteen,true,,false
        seventeen,false,age,false
        unknown,false,age,false
        short,false,one_day_stay,false
        ill,false,esrd,true
        free,false,zero_cost,false
