unit_tests:
  - name: t1_lines_of_the_year_that_are_on_no_stay
    model: int_gem__cost_lines
    given:
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          claim_id,service_date,amount,claim_hash,data_source,person_id,claim_type
          early,2005-12-31,10,1,S,P,professional
          first_day,2006-01-01,10,1,S,P,professional
          last_day,2006-12-31,0,1,S,P,professional
          late,2007-01-01,10,1,S,P,professional
          credit,2006-06-01,-10,1,S,P,professional
          stay,2006-06-01,10,1,S,P,institutional
      - input: ref('int_stays__claims')
        rows: [{claim_hash: 1, data_source: S, person_id: P, claim_id: stay, claim_type: institutional}]
      - input: ref('int_claims__price_windows')
        rows:
          - {price_window: total_cost, first_day: 2006-01-01, last_day: 2006-12-31}
          - {price_window: other, first_day: 2005-01-01, last_day: 2007-12-31}
    expect:
      rows: [{claim_id: first_day}, {claim_id: last_day}]

  - name: t4_an_emergency_visit_is_a_day_that_ends_in_no_admission
    model: int_gem__emergency_visits
    given:
      - input: ref('int_gem__cost_lines')
        format: csv
        rows: |
          person_id,service_date,hcpcs_code,revenue_code
          P,2006-01-01,99284,
          P,2006-01-01,,0450
          P,2006-02-01,,0450
          P,2006-02-02,99213,0510
          P,2006-03-08,99284,
          P,2006-03-09,99284,
          P,2006-03-12,99284,
          P,2006-03-13,99284,
          P,2006-04-02,99284,
      - input: ref('claims__emergency_codes')
        rows: [{code_system: hcpcs, code: "99284"}, {code_system: revenue, code: "0450"}]
      - input: ref('int_stays__stays')
        rows:
          - {person_id: P, is_admission: true, admission_date: 2006-03-10, discharge_date: 2006-03-12}
          - {person_id: P, is_admission: false, admission_date: 2006-04-01, discharge_date: 2006-04-09}
    expect:
      format: csv
      rows: |
        service_date
        2006-01-01
        2006-02-01
        2006-03-08
        2006-03-13
        2006-04-02

  - name: t2_t4_the_cap_takes_from_each_category_in_proportion
    description: The 99th percentile of 0, 100 and 1,100 is 100 + 0.98 x 1,000.
    model: int_gem__cost_outcomes
    given:
      - input: ref('int_gem__cost_people')
        format: csv
        rows: |
          person_id,first_day,last_day
          none,2006-01-01,2006-12-31
          low,2006-01-01,2006-12-31
          high,2006-01-01,2006-12-31
      - input: ref('int_gem__beneficiary_category_costs')
        format: csv
        rows: |
          person_id,category,standard_cost,post_acute_days
          low,tests,100,
          high,tests,275,
          high,inpatient_facility,825,4
      - input: ref('int_stays__stays')
        format: csv
        rows: |
          person_id,is_admission,admission_date
          high,true,2005-12-31
          high,true,2006-12-31
          high,false,2006-06-01
      - {input: ref('int_gem__emergency_visits'), rows: [{person_id: low}, {person_id: low}, {person_id: ineligible}]}
    expect:
      format: csv
      rows: |
        person_id,total_cost,observed_cost,observed_tests,observed_admissions,observed_emergency_visits,observed_post_acute_days
        none,0,0,0,0,0,0
        low,100,100,100,0,2,0
        high,1100,1080,270,1,0,4

  - name: t2_expected_cost_is_floored_then_scaled_to_the_observed_mean
    description: The mean is 400, so the floor is 20. The floored mean is 200, so each is doubled.
    model: int_gem__beneficiary_costs
    given:
      - {input: ref('int_gem__cost_people'), rows: [{person_id: well}, {person_id: sick}]}
      - input: ref('int_gem__cost_outcomes')
        rows: [{person_id: well, observed_cost: 0}, {person_id: sick, observed_cost: 800}]
      - input: ref('int_gem__cost_terms')
        format: csv
        rows: |
          person_id,term,term_value
          well,age_65_69,1
          sick,age_65_69,1
          sick,hcc_80,1
          sick,hcc_92,1
      - input: ref('int_gem__cost_fit')
        format: csv
        rows: |
          outcome,term,coefficient
          cost,age_65_69,-50
          cost,hcc_80,430
          cost,hcc_92,
          tests,hcc_80,999
    expect:
      format: csv
      rows: |
        person_id,risk_score,expected_cost
        well,-50,40
        sick,380,760

  - name: t3_a_specialtys_line_lies_between_flat_and_proportional
    model: int_gem__specialty_costs
    given:
      - input: ref('int_gem__attributions')
        format: csv
        rows: |
          specialty,person_id
          between,a
          between,b
          falling,a
          falling,c
          steep,a
          steep,d
          alone,a
      - input: ref('int_gem__beneficiary_costs')
        format: csv
        rows: |
          person_id,expected_cost,observed_cost
          a,100,300
          b,300,400
          c,300,100
          d,300,1300
    expect:
      format: csv
      rows: |
        specialty,intercept,slope
        between,250,0.5
        falling,200,0
        steep,0,4
        alone,300,0

  - name: p6_every_payer_but_the_commonest_has_a_term_and_spellings_are_one_payer
    model: int_gem__cost_people
    overrides: {vars: {gem_cost_enabled: true}}
    given:
      - input: ref('int_gem__eligible_people')
        format: csv
        rows: |
          person_id
          blank
          mssp
          ffs
          hmo
          part_c
          employer
      - input: ref('int_gem__beneficiaries')
        format: csv
        rows: |
          person_id,is_eligible,payer_type
          blank,true,
          mssp,true,mssp
          ffs,true,medicare ffs
          hmo,true,medicare hmo
          part_c,true,medicare part c
          employer,true,commercial
          ineligible_1,false,commercial
          ineligible_2,false,commercial
          ineligible_3,false,commercial
      - {input: ref('gem__age_bands'), rows: []}
      - input: ref('int_gem__risk_scores')
        format: sql
        rows: select '' as person_id, 1e0 as risk_score, false as has_esrd where false
      - {input: ref('int_claims__periods'), rows: [{year_start: 2024-10-01, year_end: 2025-09-30}]}
    expect:
      format: csv
      rows: |
        person_id,payer_term
        blank,
        mssp,
        ffs,
        hmo,payer_medicare_advantage
        part_c,payer_medicare_advantage
        employer,payer_commercial

  - name: u4_a_person_with_no_score_takes_the_mean
    model: int_gem__cost_people
    overrides: {vars: {gem_cost_enabled: true}}
    given:
      - {input: ref('int_gem__eligible_people'), rows: [{person_id: low}, {person_id: high}, {person_id: unknown}]}
      - input: ref('int_gem__beneficiaries')
        rows:
          - {person_id: low, is_eligible: true}
          - {person_id: high, is_eligible: true}
          - {person_id: unknown, is_eligible: true}
      - {input: ref('gem__age_bands'), rows: []}
      - {input: ref('int_claims__periods'), rows: [{year_start: 2024-10-01, year_end: 2025-09-30}]}
      - input: ref('int_gem__risk_scores')
        format: sql
        rows: |
          select 'low' as person_id, 0.5e0 as risk_score, false as has_esrd
          union all select 'high', 2.5e0, false
          union all select 'unknown', null, true
    expect:
      format: csv
      rows: |
        person_id,v28_score,has_esrd
        low,0.5,false
        high,2.5,false
        unknown,1.5,true

  - name: u4_the_score_esrd_and_the_payer_take_the_place_of_the_published_terms
    model: int_gem__cost_terms
    overrides: {vars: {gem_rules: current}}
    given:
      - input: ref('int_gem__cost_people')
        format: csv
        rows: |
          person_id,age_band,is_male,was_covered_year_before,payer_term,v28_score,has_esrd
          P,age_65_69,true,false,payer_commercial,2.5,true
          Q,age_65_69,false,true,,0.5,false
      - {input: ref('int_gem__cost_hccs'), rows: [{person_id: P, hcc: 80}]}
    expect:
      format: csv
      rows: |
        person_id,term,term_value
        P,intercept,1
        P,v28_score,2.5
        P,esrd,1
        P,payer_commercial,1
        Q,intercept,1
        Q,v28_score,0.5
