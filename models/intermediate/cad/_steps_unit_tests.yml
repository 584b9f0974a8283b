# Tests of single steps of the CAD measure, which the table in models/overview/overview.md cites.
unit_tests:
  - name: e1_a_table_a_code_in_any_field_is_a_revascularization
    description: Section 1 step 1. A code on a hospital stay is dated at admission (rule C5).
    model: int_cad__revascularization_lines
    overrides: {vars: {cad_enabled: true}}
    given:
      - input: ref('int_cad__code_lists')
        format: csv
        rows: |
          code_set,code_system,code_from,code_to,is_exception,widens_scope
          revascularization,hcpcs,92980,92980,false,false
          revascularization,icd9pcs,3615,3615,false,false
          related_procedure,hcpcs,93510,93510,false,false
      - input: ref('int_codes__procedures')
        format: csv
        rows: |
          code_system,code
          hcpcs,92980
          icd9pcs,3615
          hcpcs,93510
      - input: ref('int_codes__line_procedures')
        format: csv
        rows: |
          claim_id,code_system,code,service_date,claim_type,claim_hash,data_source,person_id
          stent,hcpcs,92980,2006-03-01,professional,1,S,P
          bypass,icd9pcs,3615,2006-06-03,institutional,2,S,P
          catheterization,hcpcs,93510,2006-02-01,professional,3,S,P
      - input: ref('int_stays__claims')
        format: csv
        rows: |
          claim_id,stay_type,admission_date,claim_type,claim_hash,data_source,person_id
          bypass,inpatient,2006-06-01,institutional,2,S,P
    expect:
      format: csv
      rows: |
        claim_id,event_date,is_inpatient
        stent,2006-03-01,false
        bypass,2006-06-01,true

  - name: e5_each_condition_counts_before_or_after_the_trigger
    description: Section 1 step 3. A heart attack after the trigger does not exclude.
    model: int_cad__exclusion_evidence
    given:
      - input: ref('int_cad__listed_codes')
        format: csv
        rows: |
          person_id,event_date,code_set
          P,2005-06-01,organ_transplant
          P,2006-05-31,hiv
          P,2006-06-02,pregnancy
          P,2007-06-01,vasculitis
          P,2006-06-02,ami
      - {input: ref('int_cad__triggers'), rows: [{person_id: P, prior_start: 2005-06-01, trigger_date: 2006-06-01}]}
      - {input: ref('int_cad__revascularization_events'), rows: []}
    expect:
      rows:
        - {exclusion_reason: organ_transplant}
        - {exclusion_reason: hiv}
        - {exclusion_reason: pregnancy}
        - {exclusion_reason: vasculitis}

  - name: e4_a_long_gap_or_a_second_gap_excludes
    description: Section 1 step 4.
    model: int_cad__candidates
    given:
      - input: ref('int_cad__triggers')
        rows:
          - {person_id: short_gap, is_one_day_stay: false}
          - {person_id: long_gap, is_one_day_stay: false}
          - {person_id: two_gaps, is_one_day_stay: false}
      - input: ref('int_claims__people')
        rows:
          - {person_id: short_gap, birth_date: 1940-01-01}
          - {person_id: long_gap, birth_date: 1940-01-01}
          - {person_id: two_gaps, birth_date: 1940-01-01}
      - input: ref('int_cad__enrollment_gaps')
        format: csv
        rows: |
          person_id,is_too_long,is_one_of_too_many
          short_gap,false,false
          long_gap,true,false
          two_gaps,false,true
          two_gaps,false,true
      - {input: ref('int_cad__exclusion_evidence'), rows: []}
      - {input: ref('int_cad__total_costs'), rows: [{person_id: short_gap, total_cost: 100}]}
      - {input: ref('int_cad__periods'), rows: [{identification_start: 2006-01-01}]}
    expect:
      format: csv
      rows: |
        person_id,is_included,exclusion_reason
        short_gap,true,
        long_gap,false,enrollment_gap
        two_gaps,false,enrollment_gap

  - name: e9_related_costs_add_up_by_category
    description: Section 5 step 1.
    model: int_cad__episode_costs
    given:
      - input: ref('int_cad__episode_events')
        format: csv
        rows: |
          person_id,category,is_related,standard_cost
          P,imaging,true,100.25
          P,imaging,true,50.50
          P,imaging,false,999
          P,tests,true,20
          Q,tests,true,30
    expect:
      format: csv
      rows: |
        person_id,category,standard_cost
        P,imaging,150.75
        P,tests,20
        Q,tests,30

  - name: e7_related_stays_lines_and_fills_add_up_to_the_total
    description: Section 5 step 2.
    model: int_cad__total_costs
    given:
      - input: ref('int_cad__stay_events')
        rows:
          - {person_id: P, related_reason: principal_diagnosis, standard_cost: 7000}
          - {person_id: P, standard_cost: 9999}
      - input: ref('int_cad__line_events')
        rows:
          - {person_id: P, related_reason: diagnosis, standard_cost: 200}
          - {person_id: Q, related_reason: diagnosis, standard_cost: 50}
      - input: ref('int_cad__fill_events')
        rows: [{person_id: P, related_reason: ingredient, standard_cost: 26}]
    expect:
      rows: [{person_id: P, total_cost: 7226}, {person_id: Q, total_cost: 50}]

  - name: e11_a_condition_on_two_claims_counts_once
    description: Section 6 step 2.
    model: int_cad__hccs
    given:
      - input: ref('int_cad__candidates')
        rows: [{person_id: P, is_included: true, prior_start: 2005-06-01, trigger_date: 2006-06-01}]
      - input: ref('int_cad__candidate_lines')
        format: csv
        rows: |
          claim_id,event_date,is_inpatient,diagnosis_codes,person_id,data_source,diagnosis_system
          A,2005-07-01,false,4280,P,S,icd9cm
          B,2006-01-01,false,4281,P,S,icd9cm
      - {input: ref('int_stays__stays'), rows: []}
      - input: ref('int_conditions__diagnosis_hccs')
        rows: [{code_system: icd9cm, code: "4280", hcc: 80}, {code_system: icd9cm, code: "4281", hcc: 80}]
      - {input: ref('claims__hcc_hierarchy'), rows: []}
    expect:
      rows: [{person_id: P, hcc: 80}]

  - name: e13_each_model_is_scored_on_each_sample
    description: Section 6, item 5 of the model's development. Model 5 misses by 100 and 300 in validation.
    model: int_cad__risk_evaluation
    given:
      - input: ref('int_cad__cohort_predictions')
        format: csv
        rows: |
          risk_model,cohort,observed,predicted,residual,absolute_difference
          5,validation,100,200,-100,100
          5,validation,500,200,300,300
          5,development,200,200,0,0
          6,validation,100,400,-300,300
    expect:
      format: csv
      rows: |
        risk_model,cohort,observed_to_predicted,mean_absolute_error,mean_squared_error
        5,validation,1.5,200,50000
        5,development,1,0,0
        6,validation,0.25,300,90000

  - name: e14_visits_are_counted_by_provider_and_by_episode
    description: Section 7 steps 2 and 3. A related line that is not a visit adds to neither count.
    model: int_cad__provider_shares
    given:
      - input: ref('int_cad__visits')
        format: csv
        rows: |
          person_id,provider_id
          P,X
          P,X
          P,Y
          Q,X
      - input: ref('int_cad__line_events')
        rows: [{person_id: P, provider_id: Y, is_professional: true, related_reason: diagnosis, standard_cost: 40}]
      - {input: ref('int_cad__candidates'), rows: [{person_id: P, is_included: true}]}
      - {input: ref('stg_profiling__providers'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,provider_id,visit_count,episode_visit_count
        P,X,2,3
        P,Y,1,3
        Q,X,1,1

  - name: e12_the_ratio_is_observed_over_expected_cost
    description: Section 8 steps 1 and 2. The ratio uses the winsorized cost, and a shared episode has one row.
    model: int_cad__episodes
    given:
      - input: ref('int_cad__observed_costs')
        format: csv
        rows: |
          person_id,total_cost,observed_cost
          shared,90000,30000
          negative,2626,2626
          zero,500,500
      - input: ref('int_cad__expected_costs')
        format: csv
        rows: |
          person_id,expected_cost
          shared,12000
          negative,-1313
          zero,0
      - {input: ref('int_cad__candidates'), rows: [{person_id: shared}, {person_id: negative}, {person_id: zero}]}
      - input: ref('int_cad__attributions')
        rows:
          - {person_id: shared, provider_id: X, attribution_type: multiple}
          - {person_id: shared, provider_id: Y, attribution_type: multiple}
    expect:
      format: csv
      rows: |
        person_id,total_cost,expected_cost,observed_to_expected,attribution_type
        shared,90000,12000,2.5,multiple
        negative,2626,-1313,-2,none
        zero,500,0,,none

  - name: e15_each_provider_type_is_summarized
    description: Section 8 step 4. Episode A counts once for each of its two cardiologists.
    model: cad_provider_type_summaries
    given:
      - {input: ref('int_claims__periods'), rows: [{year_end: 2006-12-31}]}
      - &episodes
        input: ref('int_cad__episodes')
        format: csv
        rows: |
          person_id,stratum,observed_cost,expected_cost,observed_to_expected,attribution_type
          A,single,100,200,0.5,multiple
          B,single,400,200,2,single
          C,multiple,1000,400,2.5,single
          D,single,100,100,1,none
      - input: ref('int_cad__attributions')
        format: csv
        rows: |
          person_id,provider_id,provider_type
          A,X,06
          A,Y,06
          B,X,06
          C,Z,11
    expect:
      format: csv
      rows: |
        provider_type,stratum,providers,episodes,observed_mean,expected_mean,ratio_mean,ratio_median
        06,all,2,3,200,200,1,0.5
        06,single,2,3,200,200,1,0.5
        11,all,1,1,1000,400,2.5,2.5
        11,multiple,1,1,1000,400,2.5,2.5

  - name: e15_all_episodes_are_summarized_attributed_or_not
    description: Section 8 step 6.
    model: cad_episode_summaries
    given: [*episodes]
    expect:
      format: csv
      rows: |
        stratum,episodes,attributed_episodes,observed_mean,observed_median,ratio_min,ratio_max
        all,4,3,400,250,0.5,2.5
        single,3,2,200,100,0.5,2
        multiple,1,1,1000,1000,2.5,2.5

  - name: e9_stays_and_fills_have_categories_of_their_own
    description: Section 9 step 3.
    model: int_cad__episode_events
    given:
      - {input: ref('int_cad__candidates'), rows: [{person_id: P, is_included: true}]}
      - {input: ref('int_cad__stay_events'), rows: [{person_id: P}]}
      - {input: ref('int_cad__line_events'), rows: [{person_id: P, category: imaging}]}
      - {input: ref('int_cad__fill_events'), rows: [{person_id: P}]}
    expect:
      format: csv
      rows: |
        event_type,category
        stay,inpatient_facility
        line,imaging
        fill,pharmacy

  - name: e9_a_service_with_no_betos_code_is_unclassified
    description: Section 9 step 5. The claim's own BETOS code serves when the code table has none.
    model: int_cad__line_events
    given:
      - input: ref('int_cad__measured_lines')
        format: csv
        rows: |
          claim_id,claim_type,hcpcs_code,betos_code,is_table_b2,is_whole_payment,amount
          unknown,professional,X0001,,false,false,10
          on_the_claim,professional,X0002,T1A,false,false,10
      - {input: ref('int_prices__lines'), rows: []}
      - {input: ref('claims__service_categories'), rows: []}
      - {input: ref('int_claims__price_windows'), rows: [{price_window: cad, is_by_setting: false}]}
    expect:
      rows: [{claim_id: unknown, category: unclassified}, {claim_id: on_the_claim, category: tests}]
