models:
  - name: gem_beneficiary_costs
    description: >
      One row per eligible beneficiary: the year's medical cost at standard prices, and what their age, sex and
      conditions predict (rules T1, T2 and T4). Pharmacy is left out, and so are those who died or entered hospice, whom
      GEM excludes. This project's addition.
    config:
      meta:
        dollars: [total_cost, observed_cost, expected_cost, risk_score]
    data_tests:
      - physician_profiling.unique_key:
          name: gem_beneficiary_costs_key
          arguments: {columns: [person_id]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: total_cost
        data_type: decimal(18, 2)
        description: Their lines and stay days in the year, at standard prices. Zero with no paid care.
      - name: observed_cost
        data_type: double
        description: total_cost, capped at the 99th percentile of all eligible people's.
      - name: expected_cost
        data_type: double
        description: >
          risk_score, or a twentieth of the mean observed cost if that is more, scaled so that the mean is the observed
          mean.
      - name: risk_score
        data_type: double
        description: The sum of their terms in gem_cost_coefficients for the outcome cost.
      - name: age_band
        data_type: string
        description: Their term for age on 31 December, such as age_65_69.
      - name: is_male
        data_type: boolean
        description: False when the gender is unknown.
      - name: was_covered_year_before
        data_type: boolean
        description: >
          The medical benefit all that year, but for one gap of up to 45 days. Others have the term no_prior_year.
      - name: observed_admissions
        data_type: bigint
        description: Hospital stays that began in the year, less those in rehabilitation or long-term care hospitals.
      - name: expected_admissions
        data_type: double
        description: Those that the model predicts.
      - name: observed_emergency_visits
        data_type: bigint
        description: Emergency visits that ended in no admission.
      - name: expected_emergency_visits
        data_type: double
        description: Those that the model predicts.
      - name: observed_post_acute_days
        data_type: bigint
        description: Paid days in the year of nursing, swing-bed, rehabilitation and long-term care stays.
      - name: expected_post_acute_days
        data_type: double
        description: Those that the model predicts.

  - name: gem_beneficiary_category_costs
    description: >
      One row per eligible beneficiary and cost category that they have (rule T1). The rows sum to total_cost, and
      int_gem__cost_events lists their claims. This project's addition.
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
        description: "{{ doc('profiling_category') }}"
      - name: standard_cost
        data_type: decimal(18, 2)
        description: At standard prices, before the cap.
      - name: event_count
        data_type: bigint
        description: The lines or stays behind it.

  - name: gem_cost_hccs
    description: >
      One row per eligible beneficiary and HCC of the year before, with the first claim that shows it (rules E11 and
      T2). This project's addition.
    data_tests:
      - physician_profiling.unique_key:
          name: gem_cost_hccs_key
          arguments: {columns: [person_id, hcc]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: hcc
        data_type: int
        description: "{{ doc('profiling_hcc') }}"
      - name: event_date
        data_type: date
        description: "{{ doc('profiling_event_date') }}"
      - name: data_source
        data_type: string
        description: "{{ doc('profiling_data_source') }}"
      - name: claim_id
        data_type: string
        description: The first claim with a diagnosis in the category.
      - name: code_system
        data_type: string
        description: "{{ doc('profiling_code_system') }}"
      - name: code
        data_type: string
        description: That diagnosis.

  - name: gem_cost_coefficients
    description: One row per outcome and term of the total cost model (rule T2). This project's addition.
    data_tests:
      - physician_profiling.unique_key:
          name: gem_cost_coefficients_key
          arguments: {columns: [outcome, term]}
    columns:
      - name: outcome
        data_type: string
        description: cost, a cost category, admissions, emergency_visits or post_acute_days.
      - name: term
        data_type: string
        description: An age band, of which each person has one; male; no_prior_year; or an HCC, such as hcc_80.
      - name: label
        data_type: string
        description: An HCC's title.
      - name: people
        data_type: bigint
        description: Those who have the term. With few, the coefficient is mostly their own luck.
      - name: coefficient
        data_type: double
        description: What the term adds to the outcome. Null when the terms before it determine who has it.

  - name: gem_group_costs
    description: >
      One row per medical group and specialty with an attributed patient: their total cost and use of care against what
      their risk predicts, rated among the specialty's groups (rules T3 and T4). This project's addition.
    config:
      meta:
        dollars: [observed_per_patient, expected_per_patient, excess_cost, excess_cost_low, excess_cost_high]
    data_tests:
      - physician_profiling.unique_key:
          name: gem_group_costs_key
          arguments: {columns: [tin, specialty]}
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: specialty
        data_type: string
        description: "{{ doc('profiling_specialty') }}"
      - name: patients
        data_type: bigint
        description: People whom GEM attributes to the group in the specialty.
      - name: observed_per_patient
        data_type: double
        description: Their mean observed_cost.
      - name: expected_per_patient
        data_type: double
        description: Their mean expected_cost.
      - name: observed_to_expected
        data_type: double
        description: The first over the second.
      - name: peer_ratio
        data_type: double
        description: "{{ doc('profiling_cost_peer_ratio') }}"
      - name: reliability
        data_type: double
        description: "{{ doc('profiling_reliability') }}"
      - name: shrunken_ratio
        data_type: double
        description: "{{ doc('profiling_shrunken_ratio') }}"
      - name: shrunken_ci_low
        data_type: double
        description: Lower end of the 95% interval for the true O/E.
      - name: shrunken_ci_high
        data_type: double
        description: Upper end of that interval.
      - name: verdict
        data_type: string
        description: "{{ doc('profiling_cost_verdict') }}"
      - name: prior_year_share
        data_type: double
        description: >
          The share of the months of the year before that have claims. Under 1, conditions are missed, and a group with
          sicker patients looks costly.
      - name: admissions_per_1000
        data_type: double
        description: observed_admissions per 1,000 patients. Null when the input has no hospital stay at all.
      - name: expected_admissions_per_1000
        data_type: double
        description: Those that their risk predicts.
      - name: others_admissions_ratio
        data_type: double
        description: "{{ doc('profiling_others_ratio') }}"
      - name: emergency_visits_per_1000
        data_type: double
        description: >
          observed_emergency_visits per 1,000 patients. Null when the input has neither an outpatient facility claim nor
          an emergency visit in the year.
      - name: expected_emergency_visits_per_1000
        data_type: double
        description: Those that their risk predicts.
      - name: others_emergency_visits_ratio
        data_type: double
        description: "{{ doc('profiling_others_ratio') }}"
      - name: post_acute_days_per_1000
        data_type: double
        description: observed_post_acute_days per 1,000 patients. Null when the input has no such stay at all.
      - name: expected_post_acute_days_per_1000
        data_type: double
        description: Those that their risk predicts.
      - name: others_post_acute_days_ratio
        data_type: double
        description: "{{ doc('profiling_others_ratio') }}"
      - name: conclusion
        data_type: string
        description: "{{ doc('profiling_conclusion') }}"
      - name: gap
        data_type: double
        description: "{{ doc('profiling_gap') }}"
      - name: gap_low
        data_type: double
        description: "{{ doc('profiling_gap_low') }}"
      - name: gap_high
        data_type: double
        description: "{{ doc('profiling_gap_high') }}"
      - name: excess_cost
        data_type: double
        description: >
          The gap times what peers would cost for all these patients, at standard prices; negative for less (rule R8). A
          group's specialties share patients, so add it up within one specialty only.
      - name: excess_cost_low
        data_type: double
        description: The same for gap_low.
      - name: excess_cost_high
        data_type: double
        description: The same for gap_high.

  - name: gem_group_category_costs
    description: >
      One row per medical group, specialty and cost category (rules T3 and T4). Observed and expected each add up to
      those of gem_group_costs, so the differences add up to the observed gap and not to `gap` (rule R7). This project's addition.
    config:
      meta:
        dollars: [observed_per_patient, expected_per_patient, peer_per_patient]
    data_tests:
      - physician_profiling.unique_key:
          name: gem_group_category_costs_key
          arguments: {columns: [tin, specialty, category]}
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: specialty
        data_type: string
        description: "{{ doc('profiling_specialty') }}"
      - name: category
        data_type: string
        description: "{{ doc('profiling_category') }}"
      - name: observed_per_patient
        data_type: double
        description: The category's part of the patients' mean observed_cost.
      - name: expected_per_patient
        data_type: double
        description: Its part of their mean expected_cost.
      - name: observed_to_expected
        data_type: double
        description: The first over the second. Null when nobody has any cost in the category.
      - name: others_ratio
        data_type: double
        description: "{{ doc('profiling_others_ratio') }}"
      - name: peer_per_patient
        data_type: double
        description: >
          What the specialty's typical group would spend on the category for these patients. The categories add up to
          peer_ratio times expected_per_patient in gem_group_costs, and are null when that is.

  - name: gem_service_differences
    description: >
      One row per medical group, specialty and service whose cost per patient is furthest from the other groups': ten
      BETOS categories, and ten DRGs and the like. Costs are not capped. This project's addition.
    config:
      meta:
        dollars: [cost_per_patient, peer_cost_per_patient]
    data_tests:
      - physician_profiling.unique_key:
          name: gem_service_differences_key
          arguments: {columns: [tin, specialty, code_system, code]}
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: specialty
        data_type: string
        description: "{{ doc('profiling_specialty') }}"
      - name: code_system
        data_type: string
        description: "{{ doc('profiling_service_system') }}"
      - name: code
        data_type: string
        description: "{{ doc('profiling_service_code') }}"
      - name: patients_with_any
        data_type: bigint
        description: The group's patients who had the service.
      - name: cost_per_patient
        data_type: double
        description: Its standard cost over all of the group's patients.
      - name: peer_patients_with_any
        data_type: bigint
        description: The other groups' patients who had it.
      - name: peer_cost_per_patient
        data_type: double
        description: The other groups' cost for patients of this group's mean risk, by a straight line and at least zero.
