version: 2

models:
  - name: cad_candidates
    description: >
      One row per person with a revascularization in the identification period, and whether they are included (CAD
      section 1; rules E2 to E5).
    data_tests:
      - physician_profiling.unique_key:
          name: cad_candidates_key
          arguments: {columns: [person_id]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: trigger_date
        data_type: date
        description: "{{ doc('profiling_cad_candidates__trigger_date') }}"
      - name: is_included
        data_type: boolean
        description: "{{ doc('profiling_cad_candidates__is_included') }}"
      - name: exclusion_reason
        data_type: string
        description: >
          The name of the first flag below that holds; null when included. cad_exclusion_evidence has the claims.
      - name: one_day_stay
        data_type: boolean
        description: >
          Every event in the identification period is a stay of fewer than cad_min_trigger_stay_nights nights.
      - name: age
        data_type: boolean
        description: Under 18 on the first day of the identification period, or of unknown age.
      - name: enrollment_gap
        data_type: boolean
        description: The prior or the measurement period has too long a gap, or too many. See cad_enrollment_gaps.
      - name: prior_ami
        data_type: boolean
        description: An infarction diagnosis 14 to 365 days before the trigger.
      - name: prior_revascularization
        data_type: boolean
        description: An earlier event reaches into the prior period.
      - name: active_cancer
        data_type: boolean
        description: A cancer diagnosis and a cancer treatment on one claim, in either period (Table E3).
      - name: esrd
        data_type: boolean
        description: End-stage renal disease or dialysis in either period (Table E4).
      - name: organ_transplant
        data_type: boolean
        description: An organ transplant in either period (Table E5).
      - name: hiv
        data_type: boolean
        description: HIV in either period (Table E6).
      - name: pregnancy
        data_type: boolean
        description: Pregnancy in either period (Table E7).
      - name: vasculitis
        data_type: boolean
        description: Vasculitis in either period (Table E8).
      - name: zero_cost
        data_type: boolean
        description: No related cost in the measurement period.
      - name: age_years
        data_type: int
        description: Age on the first day of the identification period.
      - name: prior_start
        data_type: date
        description: The first of the 365 days before the trigger.
      - name: trigger_end
        data_type: date
        description: The last day of the triggering event.
      - name: measurement_start
        data_type: date
        description: "{{ doc('profiling_cad_candidates__measurement_start') }}"
      - name: measurement_end
        data_type: date
        description: The 365th day after the trigger ends.
      - name: gap_caused_by_death
        data_type: boolean
        description: "{{ doc('profiling_cad_candidates__gap_caused_by_death') }}"

  - name: cad_revascularizations
    description: >
      One row per revascularization event of a candidate, with one claim that shows it (CAD section 1 step 1; section 4;
      rule E1).
    data_tests:
      - physician_profiling.unique_key:
          name: cad_revascularizations_key
          arguments: {columns: [person_id, event_start]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: event_start
        data_type: date
        description: The first day of the event's stays and lines.
      - name: event_end
        data_type: date
        description: Their last day.
      - name: timing
        data_type: string
        description: "{{ doc('profiling_cad_revascularizations__timing') }}"
      - name: nights
        data_type: int
        description: Nights in hospital; null for an outpatient event.
      - name: is_one_day_stay
        data_type: boolean
        description: "{{ doc('profiling_is_one_day_stay') }}"
      - name: data_source
        data_type: string
        description: "{{ doc('profiling_data_source') }}"
      - name: claim_id
        data_type: string
        description: The event's earliest claim with a Table A code.
      - name: code_system
        data_type: string
        description: "{{ doc('profiling_code_system') }}"
      - name: code
        data_type: string
        description: That code.
      - name: listed_as
        data_type: string
        description: "{{ doc('profiling_listed_as') }}"

  - name: cad_exclusion_evidence
    description: One row per candidate, exclusion, claim, day and code that shows it (CAD section 1 step 3; rule E5).
    data_tests:
      - physician_profiling.unique_key:
          name: cad_exclusion_evidence_key
          arguments: {columns: [person_id, exclusion_reason, event_date, data_source, claim_id, code_system, code]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: exclusion_reason
        data_type: string
        description: "{{ doc('profiling_cad_exclusion_evidence__exclusion_reason') }}"
      - name: event_date
        data_type: date
        description: The date of service, or of admission for a stay.
      - name: data_source
        data_type: string
        description: "{{ doc('profiling_data_source') }}"
      - name: claim_id
        data_type: string
        description: The source claim.
      - name: code_system
        data_type: string
        description: "{{ doc('profiling_code_system') }}"
      - name: code
        data_type: string
        description: The code as normalized.
      - name: listed_as
        data_type: string
        description: "{{ doc('profiling_listed_as') }}"

  - name: cad_enrollment_gaps
    description: >
      One row per run of days in a candidate's prior or measurement period without both medical and pharmacy benefits
      (CAD section 1 step 2; rule E4).
    data_tests:
      - physician_profiling.unique_key:
          name: cad_enrollment_gaps_key
          arguments: {columns: [person_id, gap_start]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: period
        data_type: string
        description: prior or measurement.
      - name: gap_start
        data_type: date
        description: The first uncovered day inside the period.
      - name: gap_end
        data_type: date
        description: The last.
      - name: gap_days
        data_type: int
        description: The length of the gap.
      - name: is_too_long
        data_type: boolean
        description: "{{ doc('profiling_cad_enrollment_gaps__is_too_long') }}"
      - name: is_one_of_too_many
        data_type: boolean
        description: "{{ doc('profiling_cad_enrollment_gaps__is_one_of_too_many') }}"
      - name: days_after_death
        data_type: int
        description: How many of the gap's days follow the person's death.
      - name: excludes_while_alive
        data_type: boolean
        description: "{{ doc('profiling_cad_enrollment_gaps__excludes_while_alive') }}"

  - name: cad_episodes
    description: >
      One row per included person: the episode's cost, expected cost and ratio (CAD sections 4 to 7; section 8 step 2).
    config:
      meta:
        dollars: [total_cost, observed_cost, risk_score, expected_cost]
    data_tests:
      - physician_profiling.unique_key:
          name: cad_episodes_key
          arguments: {columns: [person_id]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: trigger_date
        data_type: date
        description: The first day of the triggering revascularization.
      - name: measurement_start
        data_type: date
        description: The day after the trigger ends, so that its own cost is outside the episode (rule E3).
      - name: measurement_end
        data_type: date
        description: The 365th day after the trigger ends.
      - name: stratum
        data_type: string
        description: "{{ doc('profiling_stratum') }}"
      - name: is_male
        data_type: boolean
        description: The risk model's sex term.
      - name: total_cost
        data_type: decimal(18, 2)
        description: "{{ doc('profiling_cad_episodes__total_cost') }}"
      - name: observed_cost
        data_type: double
        description: "{{ doc('profiling_observed_cost') }}"
      - name: risk_model
        data_type: string
        description: "{{ doc('profiling_cad_episodes__risk_model') }}"
      - name: risk_score
        data_type: double
        description: "{{ doc('profiling_cad_episodes__risk_score') }}"
      - name: inflation_factor
        data_type: double
        description: "{{ doc('profiling_cad_episodes__inflation_factor') }}"
      - name: expected_cost
        data_type: double
        description: "{{ doc('profiling_cad_episodes__expected_cost') }}"
      - name: has_negative_expected_cost
        data_type: boolean
        description: True when expected_cost is below zero, as a linear model allows. The ratio then has no meaning.
      - name: observed_to_expected
        data_type: double
        description: "{{ doc('profiling_cad_episodes__observed_to_expected') }}"
      - name: attribution_type
        data_type: string
        description: single, multiple or none (rule E14).
      - name: has_tiny_expected_cost
        data_type: boolean
        description: "{{ doc('profiling_cad_episodes__has_tiny_expected_cost') }}"

  - name: cad_episode_events
    description: >
      One row per paid stay, line or fill in an episode's measurement period, related or not, with its standard cost
      (CAD sections 2 and 3; rules E7 to E9).
    config:
      meta:
        dollars: [amount, standard_cost]
    data_tests:
      - physician_profiling.unique_key:
          name: cad_episode_events_key
          arguments: {columns: [person_id, event_type, data_source, claim_id, claim_line_number, event_date]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: event_type
        data_type: string
        description: stay, line or fill.
      - name: data_source
        data_type: string
        description: "{{ doc('profiling_data_source') }}"
      - name: claim_id
        data_type: string
        description: The source claim. For a stay, the claim that ends last; int_stays__claims lists them all.
      - name: claim_line_number
        data_type: int
        description: The line of the source claim; null for a stay.
      - name: event_date
        data_type: date
        description: The date of service, admission or dispensing. A fill or a stay can start before the period.
      - name: code_system
        data_type: string
        description: "The system of `code`: hcpcs, revenue, icd9pcs, icd10pcs, ndc, or the stay's DRG type."
      - name: code
        data_type: string
        description: The code that a line is priced by, a stay's DRG, or a fill's NDC.
      - name: modifier
        data_type: string
        description: A line's first modifier, which is part of its price.
      - name: provider_id
        data_type: string
        description: A line's performing provider.
      - name: principal_diagnosis_system
        data_type: string
        description: icd9cm or icd10cm, for a stay.
      - name: principal_diagnosis_code
        data_type: string
        description: A stay's principal diagnosis.
      - name: generic_name
        data_type: string
        description: A fill's drug; null when its NDC is unknown.
      - name: therapeutic_class
        data_type: string
        description: That drug's class.
      - name: is_related
        data_type: boolean
        description: "{{ doc('profiling_cad_episode_events__is_related') }}"
      - name: related_reason
        data_type: string
        description: "{{ doc('profiling_related_reason') }}"
      - name: related_code
        data_type: string
        description: "{{ doc('profiling_related_code') }}"
      - name: category
        data_type: string
        description: "{{ doc('profiling_category') }}"
      - name: amount
        data_type: decimal(18, 4)
        description: What the claim itself says, by cost_basis and net of credits; on a main service, the whole claim's (rule C9).
      - name: price_source
        data_type: string
        description: "{{ doc('profiling_price_source') }}"
      - name: unit_price
        data_type: double
        description: The standard price of one day, or of one line.
      - name: units
        data_type: int
        description: Paid days or days of supply inside the period; 1 for a line and for a fill with no days supply.
      - name: standard_cost
        data_type: decimal(18, 2)
        description: "{{ doc('profiling_standard_cost') }}"
      - name: stay_type
        data_type: string
        description: "{{ doc('profiling_stay_type') }}"

  - name: cad_episode_costs
    description: One row per episode and category with a related event (CAD section 5 step 1; rule E9).
    config:
      meta:
        key: [person_id, category]
        dollars: [standard_cost]
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: category
        data_type: string
        description: >
          inpatient_facility, outpatient_facility, evaluation_management, procedures, imaging, tests, dme,
          other_drugs_services, other, unclassified or pharmacy.
        data_tests:
          # cad_cost_distribution has a row for each of these, and would lose the cost of any other.
          - accepted_values:
              name: every_cost_is_in_a_reported_category
              arguments:
                values:
                  [inpatient_facility, outpatient_facility, evaluation_management, procedures, imaging, tests, dme,
                   other_drugs_services, other, unclassified, pharmacy]
      - name: standard_cost
        data_type: decimal(18, 2)
        description: The sum of the related events' standard costs.
      - name: event_count
        data_type: bigint
        description: How many related events.

  - name: cad_episode_hccs
    description: >
      One row per episode and CMS-HCC V12 category of its prior period, after the hierarchy, with the first claim that
      shows it (CAD section 6 steps 1 and 2; rule E11).
    config:
      meta:
        dollars: [published_coefficient]
    data_tests:
      - physician_profiling.unique_key:
          name: cad_episode_hccs_key
          arguments: {columns: [person_id, hcc]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: hcc
        data_type: int
        description: The category's number in version 12.
      - name: label
        data_type: string
        description: Its name.
      - name: published_coefficient
        data_type: double
        description: The dollars that it adds in the published equation; null when it is no term there.
      - name: event_date
        data_type: date
        description: The date of the first claim.
      - name: data_source
        data_type: string
        description: "{{ doc('profiling_data_source') }}"
      - name: claim_id
        data_type: string
        description: That claim.
      - name: code_system
        data_type: string
        description: icd9cm or icd10cm.
      - name: code
        data_type: string
        description: The diagnosis that maps to the category.

  - name: cad_visits
    description: >
      One row per visit that counts toward attribution: a related Table B2 line that was paid or allowed, once per
      provider and day, and once per provider and stay (CAD section 7 step 1; rule E14).
    data_tests:
      - physician_profiling.unique_key:
          name: cad_visits_key
          arguments: {columns: [person_id, provider_id, visit_date]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: provider_id
        data_type: string
        description: "{{ doc('profiling_provider_id') }}"
      - name: visit_date
        data_type: date
        description: The day of the visit; within a stay, the provider's first.
      - name: admission_date
        data_type: date
        description: "{{ doc('profiling_cad_visits__admission_date') }}"
      - name: data_source
        data_type: string
        description: "{{ doc('profiling_data_source') }}"
      - name: claim_id
        data_type: string
        description: The source claim.
      - name: claim_line_number
        data_type: int
        description: The line of the source claim.
      - name: hcpcs_code
        data_type: string
        description: The E&M code.
      - name: tin
        data_type: string
        description: The TIN that billed that line.

  - name: cad_attributions
    description: One row per episode and provider who answers for its whole cost (CAD section 7 step 4; rule E14).
    data_tests:
      - physician_profiling.unique_key:
          name: cad_attributions_key
          arguments: {columns: [person_id, provider_id]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: provider_id
        data_type: string
        description: "{{ doc('profiling_provider_id') }}"
      - name: provider_type
        data_type: string
        description: "{{ doc('profiling_provider_type') }}"
      - name: visit_count
        data_type: bigint
        description: "{{ doc('profiling_cad_attributions__visit_count') }}"
      - name: episode_visit_count
        data_type: bigint
        description: All providers' visits in the episode.
      - name: attribution_type
        data_type: string
        description: single with 70% of the visits or more; multiple with 30% or more when nobody has 70%.
      - name: tin
        data_type: string
        description: >
          The TIN that billed most of the provider's visits in the episode; on a tie, the latest visit's, then the lowest
          (rule E16). Null when no visit has one.

  - name: cad_funnel
    description: One row per step from all candidates to attributed episodes (CAD sections 1 and 7).
    config:
      meta:
        key: [step]
    columns:
      - name: step_number
        data_type: int
        description: The order in which the steps apply; step 0 is everyone.
      - name: step
        data_type: string
        description: An exclusion_reason of cad_candidates, then not_attributed.
      - name: people_removed
        data_type: bigint
        description: People for whom this is the first step that removes them.
      - name: people_remaining
        data_type: bigint
        description: People left after this step.
