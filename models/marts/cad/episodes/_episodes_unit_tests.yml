unit_tests:
  - name: e4_gaps_in_either_benefit
    description: >
      at_limit has a gap of 45 days and over_limit of 46. split has its two benefits on separate, overlapping spans.
      died is uncovered after death, and managed throughout.
    model: cad_enrollment_gaps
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
    model: cad_exclusion_evidence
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
      - input: ref('int_cad__revascularizations')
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
    model: cad_candidates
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
      - input: ref('cad_enrollment_gaps')
        rows: [{person_id: eighteen, is_too_long: false, is_one_of_too_many: false}]
      - input: ref('cad_exclusion_evidence')
        rows: [{person_id: ill, exclusion_reason: hiv}, {person_id: ill, exclusion_reason: esrd}]
      - {input: ref('int_cad__total_costs'), rows: [{person_id: eighteen, total_cost: 0.01}]}
      - {input: ref('int_claims__periods'), rows: [{identification_start: 2006-01-01}]}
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

  - name: e14_one_visit_per_provider_and_day_or_stay
    description: The day of a transfer belongs to the later stay. A nursing stay does not merge visits.
    model: cad_visits
    given:
      - input: ref('int_cad__measured_lines')
        format: csv
        rows: |
          claim_id,provider_id,event_date,related_reason,person_id,claim_type,is_table_b2,amount
          office_1,X,2007-01-05,diagnosis,P,professional,true,50
          office_2,X,2007-01-05,diagnosis,P,professional,true,50
          colleague,Y,2007-01-05,diagnosis,P,professional,true,50
          first_stay_1,X,2007-02-02,diagnosis,P,professional,true,50
          first_stay_2,X,2007-02-04,diagnosis,P,professional,true,50
          transfer_day,X,2007-02-05,diagnosis,P,professional,true,50
          second_stay,X,2007-02-09,diagnosis,P,professional,true,50
          nursing_1,X,2007-02-10,diagnosis,P,professional,true,50
          nursing_2,X,2007-02-11,diagnosis,P,professional,true,50
          unrelated,X,2007-03-01,,P,professional,true,50
          nobody,,2007-03-03,diagnosis,P,professional,true,50
      - &included {input: ref('cad_candidates'), rows: [{person_id: P, is_included: true}]}
      - {input: ref('stg_profiling__providers'), rows: []}
      - input: ref('int_stays__stays')
        rows:
          - {person_id: P, stay_type: inpatient, admission_date: 2007-02-02, discharge_date: 2007-02-05}
          - {person_id: P, stay_type: inpatient, admission_date: 2007-02-05, discharge_date: 2007-02-09}
          - {person_id: P, stay_type: post_acute, admission_date: 2007-02-09, discharge_date: 2007-02-20}
    expect:
      rows:
        - {claim_id: office_1}
        - {claim_id: colleague}
        - {claim_id: first_stay_1}
        - {claim_id: transfer_day}
        - {claim_id: nursing_1}
        - {claim_id: nursing_2}

  - name: e14_a_visit_was_paid_or_allowed_and_is_a_physicians
    model: cad_visits
    given:
      - input: ref('int_cad__measured_lines')
        format: csv
        rows: |
          provider_id,claim_type,bill_type_code,revenue_code,amount,other_amount,person_id,is_table_b2,related_reason
          deductible,professional,,,0,80,P,true,diagnosis
          unpaid,professional,,,0,,P,true,diagnosis
          negative,professional,,,-50,80,P,true,diagnosis
          organization,professional,,,50,,P,true,diagnosis
          hospital_clinic,institutional,131,0982,50,,P,true,diagnosis
          rural_clinic,institutional,711,0521,50,,P,true,diagnosis
          health_center,institutional,771,0521,50,,P,true,diagnosis
          critical_access,institutional,851,0982,50,,P,true,diagnosis
          its_facility_fee,institutional,851,0510,50,,P,true,diagnosis
      - *included
      - {input: ref('stg_profiling__providers'), rows: [{provider_id: organization, is_organization: true}]}
      - {input: ref('int_stays__stays'), rows: []}
    expect:
      rows:
        - {provider_id: deductible}
        - {provider_id: rural_clinic}
        - {provider_id: health_center}
        - {provider_id: critical_access}

  - name: e14_exactly_70_percent_is_single_and_exactly_30_is_attributed
    model: cad_attributions
    overrides: {vars: {cad_single_attribution_percent: 70, cad_multiple_attribution_percent: 30}}
    given:
      - input: ref('int_cad__provider_shares')
        format: csv
        rows: |
          person_id,provider_id,visit_count,episode_visit_count
          seventy,X,7,10
          seventy,Y,3,10
          thirty,X,69,100
          thirty,Y,30,100
          scattered,X,29,100
          no_visits,X,0,0
      - {input: ref('int_cad__provider_types'), rows: [{provider_id: X}, {provider_id: Y}]}
    expect:
      format: csv
      rows: |
        person_id,provider_id,attribution_type
        seventy,X,single
        thirty,X,multiple
        thirty,Y,multiple
