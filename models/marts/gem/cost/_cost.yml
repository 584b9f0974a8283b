models:
  - name: gem_beneficiary_costs
    description: >
      One row per eligible beneficiary: the year's medical cost at standard prices, and what their age, sex and
      conditions predict (rules T1, T2 and T4), or under gem_rules current what their CMS-HCC V28 score predicts (rule
      U4). Pharmacy is left out, and so are those who died or entered hospice, whom GEM excludes. This project's
      addition.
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
        description: >
          In dollars, the sum of their terms in gem_cost_coefficients for the outcome cost. The CMS-HCC score is
          v28_score, and its term adds the coefficient times that score.
      - name: age_band
        data_type: string
        description: Their age on the year's last day, such as age_65_69. It is a term under the published rules only.
      - name: is_male
        data_type: boolean
        description: False when the gender is unknown.
      - name: was_covered_year_before
        data_type: boolean
        description: >
          The medical benefit all that year, but for one gap of up to 45 days. Under the published rules, others have
          the term no_prior_year.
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
      - name: payer_term
        data_type: string
        description: >
          Their term for their payer, such as payer_commercial. Null for the commonest payer, which is the baseline
          (rule P6).
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"
      - name: v28_score
        data_type: double
        description: >
          The score that their expected cost rests on: their own in gem_risk_scores, or the mean if they have none (rule
          U4). Null under the published rules.
      - name: has_esrd
        data_type: boolean
        description: They have the term esrd, for end-stage renal disease (rule U4). Null under the published rules.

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
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

  - name: gem_cost_hccs
    description: >
      One row per eligible beneficiary and HCC of the year before, with the first claim that shows it (rules E11 and
      T2). These are version 12's categories, so it is empty under gem_rules current, when gem_risk_terms has version
      28's. This project's addition.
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
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

  - name: gem_cost_coefficients
    description: One row per outcome and term of the total cost model (rules T2 and U4). This project's addition.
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
        description: >
          Under the published rules: an age band, of which each person has one; male; no_prior_year; or an HCC, such as
          hcc_80. Under the current rules: intercept, v28_score or esrd. Under either, a payer, such as
          payer_commercial.
      - name: label
        data_type: string
        description: An HCC's title, or a term of the current rules in words.
      - name: people
        data_type: bigint
        description: Those who have the term. With few, the coefficient is mostly their own luck.
      - name: coefficient
        data_type: double
        description: >
          What the term adds to the outcome; for v28_score, what each point of the score adds. Null when the terms
          before it determine it.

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
      - &specialty
        name: specialty
        data_type: string
        description: "{{ doc('profiling_specialty') }}"
      - &patients
        name: patients
        data_type: bigint
        description: People whom GEM attributes to the group in the specialty.
      - &observed_per_patient
        name: observed_per_patient
        data_type: double
        description: Their mean observed_cost.
      - &expected_per_patient
        name: expected_per_patient
        data_type: double
        description: Their mean expected_cost.
      - &observed_to_expected
        name: observed_to_expected
        data_type: double
        description: The first over the second.
      - &peer_ratio
        name: peer_ratio
        data_type: double
        description: "{{ doc('profiling_cost_peer_ratio') }}"
      - &reliability
        name: reliability
        data_type: double
        description: "{{ doc('profiling_reliability') }}"
      - &shrunken_ratio
        name: shrunken_ratio
        data_type: double
        description: "{{ doc('profiling_shrunken_ratio') }}"
      - &shrunken_ci_low
        name: shrunken_ci_low
        data_type: double
        description: Lower end of the 95% interval for the true O/E.
      - &shrunken_ci_high
        name: shrunken_ci_high
        data_type: double
        description: Upper end of that interval.
      - &verdict
        name: verdict
        data_type: string
        description: "{{ doc('profiling_cost_verdict') }}"
      - &prior_year_share
        name: prior_year_share
        data_type: double
        description: >
          The share of the months of the year before that have claims. Under 1, conditions are missed, and a group with
          sicker patients looks costly.
      - &admissions_per_1000
        name: admissions_per_1000
        data_type: double
        description: observed_admissions per 1,000 patients. Null when the input has no hospital stay at all.
      - &expected_admissions_per_1000
        name: expected_admissions_per_1000
        data_type: double
        description: Those that their risk predicts.
      - &others_admissions_ratio
        name: others_admissions_ratio
        data_type: double
        description: "{{ doc('profiling_others_ratio') }}"
      - &emergency_visits_per_1000
        name: emergency_visits_per_1000
        data_type: double
        description: >
          observed_emergency_visits per 1,000 patients. Null when the input has neither an outpatient facility claim nor
          an emergency visit in the year.
      - &expected_emergency_visits_per_1000
        name: expected_emergency_visits_per_1000
        data_type: double
        description: Those that their risk predicts.
      - &others_emergency_visits_ratio
        name: others_emergency_visits_ratio
        data_type: double
        description: "{{ doc('profiling_others_ratio') }}"
      - &post_acute_days_per_1000
        name: post_acute_days_per_1000
        data_type: double
        description: observed_post_acute_days per 1,000 patients. Null when the input has no such stay at all.
      - &expected_post_acute_days_per_1000
        name: expected_post_acute_days_per_1000
        data_type: double
        description: Those that their risk predicts.
      - &others_post_acute_days_ratio
        name: others_post_acute_days_ratio
        data_type: double
        description: "{{ doc('profiling_others_ratio') }}"
      - &conclusion
        name: conclusion
        data_type: string
        description: "{{ doc('profiling_conclusion') }}"
      - &gap
        name: gap
        data_type: double
        description: "{{ doc('profiling_gap') }}"
      - &gap_low
        name: gap_low
        data_type: double
        description: "{{ doc('profiling_gap_low') }}"
      - &gap_high
        name: gap_high
        data_type: double
        description: "{{ doc('profiling_gap_high') }}"
      - &excess_cost
        name: excess_cost
        data_type: double
        description: >
          The gap times what peers would cost for all these patients, at standard prices; negative for less (rule R8). A
          group's specialties share patients, so add it up within one specialty only.
      - &excess_cost_low
        name: excess_cost_low
        data_type: double
        description: The same for gap_low.
      - &excess_cost_high
        name: excess_cost_high
        data_type: double
        description: The same for gap_high.
      - &period_end
        name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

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
      - &category_specialty
        name: specialty
        data_type: string
        description: "{{ doc('profiling_specialty') }}"
      - &category_category
        name: category
        data_type: string
        description: "{{ doc('profiling_category') }}"
      - &category_observed_per_patient
        name: observed_per_patient
        data_type: double
        description: The category's part of the patients' mean observed_cost.
      - &category_expected_per_patient
        name: expected_per_patient
        data_type: double
        description: Its part of their mean expected_cost.
      - &category_observed_to_expected
        name: observed_to_expected
        data_type: double
        description: The first over the second. Null when nobody has any cost in the category.
      - &category_others_ratio
        name: others_ratio
        data_type: double
        description: "{{ doc('profiling_others_ratio') }}"
      - &category_peer_per_patient
        name: peer_per_patient
        data_type: double
        description: >
          What the specialty's typical group would spend on the category for these patients. The categories add up to
          peer_ratio times expected_per_patient in gem_group_costs, and are null when that is.
      - &category_period_end
        name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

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
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: gem_organization_costs
    description: >
      One row per organization with a primary care patient: their total cost and use of care, against the primary care
      patients of every group outside it (rule P5). Its columns are those of gem_group_costs, and where they speak of a
      group, they mean the organization. This project's addition.
    config:
      meta:
        key: [organization]
        dollars: [observed_per_patient, expected_per_patient, excess_cost, excess_cost_low, excess_cost_high]
    columns:
      - name: organization
        data_type: string
        description: "{{ doc('profiling_organization') }}"
      - *specialty
      - *patients
      - *observed_per_patient
      - *expected_per_patient
      - *observed_to_expected
      - *peer_ratio
      - *reliability
      - *shrunken_ratio
      - *shrunken_ci_low
      - *shrunken_ci_high
      - *verdict
      - *prior_year_share
      - *admissions_per_1000
      - *expected_admissions_per_1000
      - *others_admissions_ratio
      - *emergency_visits_per_1000
      - *expected_emergency_visits_per_1000
      - *others_emergency_visits_ratio
      - *post_acute_days_per_1000
      - *expected_post_acute_days_per_1000
      - *others_post_acute_days_ratio
      - *conclusion
      - *gap
      - *gap_low
      - *gap_high
      - *excess_cost
      - *excess_cost_low
      - *excess_cost_high
      - *period_end

  - name: gem_organization_category_costs
    description: >
      One row per organization and cost category, for its primary care patients (rule P5). Its columns are those of
      gem_group_category_costs, and where they speak of a group, they mean the organization. This project's addition.
    config:
      meta:
        key: [organization, category]
        dollars: [observed_per_patient, expected_per_patient, peer_per_patient]
    columns:
      - name: organization
        data_type: string
        description: "{{ doc('profiling_organization') }}"
      - *category_specialty
      - *category_category
      - *category_observed_per_patient
      - *category_expected_per_patient
      - *category_observed_to_expected
      - *category_others_ratio
      - *category_peer_per_patient
      - *category_period_end

  - name: gem_group_changes
    description: >
      One row per group and part of the change in its primary care patients' observed cost, since the latest earlier
      period of like settings in the history (rule P7). The parts add up to total_change. Every column after
      patients_in_part is the same on all of a group's rows. Empty until the history has an earlier period. This
      project's addition.
    config:
      meta:
        key: [tin, part]
        dollars: [change_per_patient, total_change, observed_per_patient, earlier_observed_per_patient, expected_change,
          peer_change]
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"
      - name: earlier_period_end
        data_type: date
        description: The last day of the period that it is compared with.
      - name: part
        data_type: string
        description: >
          joined is the mean cost now, less the mean now of those who stayed. left is their earlier mean, less the
          earlier mean of all. Each other part is a cost category, and is its change among those who stayed.
      - name: change_per_patient
        data_type: double
        description: What this part added to the observed cost per patient, at standard prices.
      - name: patients_in_part
        data_type: bigint
        description: Those who joined, those who left, or those who stayed and had the category's care in either period.
      - name: total_change
        data_type: double
        description: observed_per_patient less earlier_observed_per_patient.
      - name: patients
        data_type: bigint
        description: Primary care patients in this period.
      - name: earlier_patients
        data_type: bigint
        description: The same in the earlier period.
      - name: patients_stayed
        data_type: bigint
        description: Those who are the group's in both periods.
      - name: patients_joined
        data_type: bigint
        description: Those who are the group's only in this period.
      - name: patients_left
        data_type: bigint
        description: Those who were the group's only in the earlier period.
      - name: observed_per_patient
        data_type: double
        description: Their mean observed cost.
      - name: earlier_observed_per_patient
        data_type: double
        description: The same in the earlier period.
      - name: expected_change
        data_type: double
        description: >
          The change in expected cost per patient, which follows the patients' risk and the whole population's mean
          cost. It is no part of the sum.
      - name: peer_change
        data_type: double
        description: >
          The change in what peers would cost for such patients, which is peer_ratio times expected cost. It is no part
          of the sum.
      - name: peer_ratio
        data_type: double
        description: "{{ doc('profiling_cost_peer_ratio') }}"
      - name: earlier_peer_ratio
        data_type: double
        description: The same in the earlier period.
      - name: gap
        data_type: double
        description: "{{ doc('profiling_gap') }}"
      - name: earlier_gap
        data_type: double
        description: The same in the earlier period.
      - name: conclusion
        data_type: string
        description: "{{ doc('profiling_conclusion') }}"
      - name: earlier_conclusion
        data_type: string
        description: The same in the earlier period.
      - name: periods_overlap
        data_type: boolean
        description: The two periods share months, and so most of their claims may be the same.
      - name: project_version
        data_type: string
        description: "{{ doc('profiling_project_version') }}"
      - name: earlier_project_version
        data_type: string
        description: The same in the earlier period.
      - name: prior_year_share
        data_type: double
        description: "{{ doc('profiling_history_prior_year_share') }}"
      - name: earlier_prior_year_share
        data_type: double
        description: The same in the earlier period.
