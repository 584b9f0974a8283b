models:
  - name: gem_beneficiary_costs
    description: |
      One row per eligible beneficiary, with their medical cost for the period at standard prices, and the cost and
      utilization that their risk predicts (rules T1, T2, T4 and U4). This table is this project's addition.

      The cost covers the person's paid stay days and other medical lines in the period. The description of
      `int_gem__cost_lines` gives the price rules, and `int_gem__cost_events` lists each person's claims. Pharmacy is
      left out, because not everyone has a drug benefit. People who died or entered hospice are not eligible, so the
      cost of the end of life is left out too.

      Observed cost is capped at the 99th percentile of all eligible people, so that one catastrophic case does not
      decide a verdict. A capped person's cost categories are reduced in proportion.

      Expected cost comes from the least-squares fit in `gem_cost_coefficients`. It uses the conditions of the year
      before, because this period's diagnoses would excuse this period's care. A linear fit can predict a negative cost,
      so each prediction is raised to at least a twentieth of the mean. The predictions are then scaled to the observed
      mean. Admissions, emergency visits and post-acute days are predicted in the same way, without a cap.

      An admission is a hospital stay that begins in the period, and a transfer counts as a second admission (rule T4).
      A stay in a rehabilitation or long-term care hospital counts as post-acute days instead. Such hospitals bill as
      acute hospitals do, so recovery from a stroke would otherwise look like a second admission. They are recognized by
      revenue code 0024, or by a Medicare certification number (CCN) that ends in 2000 to 2299 or 3025 to 3099, or that
      has R or T as its third character.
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
        description: >
          The cost of the person's lines and stay days in the period, at standard prices. It is zero for a person with
          no paid care.
      - name: observed_cost
        data_type: double
        description: The person's total_cost, capped at the 99th percentile of all eligible people.
      - name: expected_cost
        data_type: double
        description: >
          The cost that the person's risk predicts. It is risk_score, or a twentieth of the mean observed cost if that
          is more, scaled so that the mean over all people equals the observed mean.
      - name: risk_score
        data_type: double
        description: >
          The model's prediction in dollars, which is the sum of the person's terms in gem_cost_coefficients for the
          outcome `cost`. It is not the CMS-HCC score. That score is in v28_score, and its term adds the coefficient
          times the score.
      - name: age_band
        data_type: string
        description: >
          The person's age band on the period's last day, such as `age_65_69`. It is a term of the model under the
          published rules only.
      - name: is_male
        data_type: boolean
        description: True when the person is male. False when they are female or their gender is unknown.
      - name: was_covered_year_before
        data_type: boolean
        description: >
          True when the person had the medical benefit throughout the year before the period, apart from at most one gap
          of up to 45 days. Under the published rules, everyone else has the term `no_prior_year`.
      - name: observed_admissions
        data_type: bigint
        description: >
          The number of hospital stays that began in the period, not counting those in rehabilitation or long-term care
          hospitals.
      - name: expected_admissions
        data_type: double
        description: The number of admissions that the model predicts.
      - name: observed_emergency_visits
        data_type: bigint
        description: >
          The number of emergency visits that did not end in an admission, as `int_gem__emergency_visits` defines them.
      - name: expected_emergency_visits
        data_type: double
        description: The number of emergency visits that the model predicts.
      - name: observed_post_acute_days
        data_type: bigint
        description: >
          The number of paid days in the period in nursing, swing-bed, rehabilitation and long-term care stays.
      - name: expected_post_acute_days
        data_type: double
        description: The number of post-acute days that the model predicts.
      - name: payer_term
        data_type: string
        description: >
          The model's term for the person's payer, such as `payer_commercial`. Null for the most common payer, which is
          the baseline (rule P6).
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"
      - name: v28_score
        data_type: double
        description: >
          The CMS-HCC version 28 score that the person's expected cost is based on. It is their own score in
          gem_risk_scores, or the mean score if they have none (rule U4). Null under the published rules.
      - name: has_esrd
        data_type: boolean
        description: >
          True when the person has the term `esrd`, for end-stage renal disease (rule U4). Null under the published
          rules.

  - name: gem_beneficiary_category_costs
    description: >
      One row per eligible beneficiary and cost category in which they have any cost (rule T1). A person's rows add up
      to their `total_cost` in `gem_beneficiary_costs`, and `int_gem__cost_events` lists the claims. This table is this
      project's addition.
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
        description: The person's cost in the category at standard prices, before the cap.
      - name: event_count
        data_type: bigint
        description: The number of lines or stays that make up the cost.
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

  - name: gem_cost_hccs
    description: >
      One row per eligible beneficiary and hierarchical condition category (HCC) from the year before the period, with
      the first claim that shows it (rules E11 and T2). These are the categories of version 12 of Medicare's risk model.
      The table is empty when `gem_rules` is `current`, and `gem_risk_terms` then has the categories of version 28. This
      table is this project's addition.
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
        description: The diagnosis code on that claim that maps to the category.
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

  - name: gem_cost_coefficients
    description: |
      One row per outcome and term of the total cost model, with its coefficient (rules T2 and U4). Each outcome is
      fitted by least squares to your own eligible population. This table is this project's addition.

      Under the published rules, the terms are an age band, of which each person has one; `male`; each version 12
      hierarchical condition category (HCC) from the year before; and `no_prior_year`, for people who were not covered
      throughout that year.

      Under the current rules, the terms are `intercept`; `v28_score`, which is the person's score in `gem_risk_scores`,
      or the mean score if they have none; and `esrd`, for end-stage renal disease.

      Members of different payers use care differently, in ways that their conditions do not show. So when the eligible
      people have more than one `payer_type`, every payer but the most common has a term under either set of rules
      (rule P6). All spellings of Medicare count as one payer, and all spellings of its managed-care plans count as
      another.

      Every term that anyone has is kept, unless the terms before it fully determine it. A rare HCC therefore fits its
      few people closely, which errs toward finding no difference between groups.
    data_tests:
      - physician_profiling.unique_key:
          name: gem_cost_coefficients_key
          arguments: {columns: [outcome, term]}
    columns:
      - name: outcome
        data_type: string
        description: >
          What is predicted: `cost`, a cost category, `admissions`, `emergency_visits` or `post_acute_days`.
      - name: term
        data_type: string
        description: >
          The name of the term, such as `age_65_69`, `hcc_80`, `v28_score` or `payer_commercial`. The table's
          description lists the terms under each set of rules.
      - name: label
        data_type: string
        description: The title of a hierarchical condition category (HCC), or a term of the current rules in words.
      - name: people
        data_type: bigint
        description: The number of people who have the term. When they are few, the coefficient mostly reflects chance.
      - name: coefficient
        data_type: double
        description: >
          What the term adds to the outcome. For `v28_score`, it is what each point of the score adds. Null when the
          terms before this one fully determine it.

  - name: gem_group_costs
    description: |
      One row per medical group and specialty with an attributed patient. It compares the patients' total cost and
      utilization with what their risk predicts, and rates the group's cost among the other groups of the specialty
      (rules T3 and T4). This table is this project's addition. The mart `gem_beneficiary_costs` defines the costs, and
      `int_ratings__ratings` gives the formulas for the rating. The costs will not match a plan's own spending, and
      `gem_spending_bridge` accounts for the difference.

      Compare the observed-to-expected (O/E) ratio with `peer_ratio`, and not with 1. Attribution requires visits, so
      attributed patients cost more than predicted. The effect is largest among healthy patients, so the raw ratio would
      favor groups with sicker patients. To correct for this, each specialty's observed cost is fitted as a straight
      line on its expected cost (`int_gem__specialty_costs`), and groups are rated against that line.

      Utilization has no such correction and no verdict. Each rate per 1,000 has the other groups' O/E ratio beside it
      instead.

      The column `excess_cost` gives the dollars at stake (rule R8). For example, 1,000 patients who would cost $3,000
      each at the peers' level, with a gap of +10%, have $300,000 at stake. These dollars are at standard prices. They
      are not a forecast of savings, because some of the extra care may be needed.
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
        description: The number of people attributed to the group in the specialty.
      - &observed_per_patient
        name: observed_per_patient
        data_type: double
        description: The patients' mean observed_cost.
      - &expected_per_patient
        name: expected_per_patient
        data_type: double
        description: The patients' mean expected_cost.
      - &observed_to_expected
        name: observed_to_expected
        data_type: double
        description: >
          The observed-to-expected (O/E) ratio: observed_per_patient divided by expected_per_patient.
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
        description: The lower end of the 95% interval for the true observed-to-expected ratio.
      - &shrunken_ci_high
        name: shrunken_ci_high
        data_type: double
        description: The upper end of the 95% interval for the true observed-to-expected ratio.
      - &verdict
        name: verdict
        data_type: string
        description: "{{ doc('profiling_cost_verdict') }}"
      - &prior_year_share
        name: prior_year_share
        data_type: double
        description: >
          The share of the 12 months before the period that have claims. When it is under 1, some conditions are missed,
          and a group with sicker patients looks costly.
      - &admissions_per_1000
        name: admissions_per_1000
        data_type: double
        description: The observed admissions per 1,000 patients. Null when the input has no hospital stay at all.
      - &expected_admissions_per_1000
        name: expected_admissions_per_1000
        data_type: double
        description: The admissions per 1,000 patients that the patients' risk predicts.
      - &others_admissions_ratio
        name: others_admissions_ratio
        data_type: double
        description: "{{ doc('profiling_others_ratio') }}"
      - &emergency_visits_per_1000
        name: emergency_visits_per_1000
        data_type: double
        description: >
          The observed emergency visits per 1,000 patients. Null when the input has neither an outpatient facility claim
          nor an emergency visit in the period.
      - &expected_emergency_visits_per_1000
        name: expected_emergency_visits_per_1000
        data_type: double
        description: The emergency visits per 1,000 patients that the patients' risk predicts.
      - &others_emergency_visits_ratio
        name: others_emergency_visits_ratio
        data_type: double
        description: "{{ doc('profiling_others_ratio') }}"
      - &post_acute_days_per_1000
        name: post_acute_days_per_1000
        data_type: double
        description: The observed post-acute days per 1,000 patients. Null when the input has no post-acute stay at all.
      - &expected_post_acute_days_per_1000
        name: expected_post_acute_days_per_1000
        data_type: double
        description: The post-acute days per 1,000 patients that the patients' risk predicts.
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
          The dollars at stake: the gap times what peers would cost for all these patients, at standard prices
          (rule R8). It is negative when the group costs less than its peers. A person can be attributed in several
          specialties, so add this column up within one specialty only.
      - &excess_cost_low
        name: excess_cost_low
        data_type: double
        description: The dollars at stake at the lower end of the gap's 95% interval.
      - &excess_cost_high
        name: excess_cost_high
        data_type: double
        description: The dollars at stake at the upper end of the gap's 95% interval.
      - &period_end
        name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: gem_group_category_costs
    description: |
      One row per medical group, specialty and cost category, with the cost per patient beside the peers'
      (rules T3 and T4). The categories' observed and expected costs add up to those in `gem_group_costs`. So the
      differences from peers add up to the observed difference, and not to the shrunken `gap` (rule R7). A category has
      no verdict. This table is this project's addition.

      Under the current rules, the visits of a rural health clinic or a federally qualified health center are facility
      claims. Their cost is in `outpatient_facility`, whereas an office's visits are in `evaluation_management`, so
      compare a clinic with an office on total cost.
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
        description: The category's part of the patients' mean expected_cost.
      - &category_observed_to_expected
        name: observed_to_expected
        data_type: double
        description: >
          The category's observed-to-expected (O/E) ratio: observed_per_patient divided by expected_per_patient. Null
          when nobody has any cost in the category.
      - &category_others_ratio
        name: others_ratio
        data_type: double
        description: "{{ doc('profiling_others_ratio') }}"
      - &category_peer_per_patient
        name: peer_per_patient
        data_type: double
        description: >
          What a typical group of the specialty would spend per patient on the category for these patients. The
          categories add up to peer_ratio times expected_per_patient in gem_group_costs. Null when that peer_ratio is
          null.
      - &category_period_end
        name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: gem_service_differences
    description: >
      One row per medical group, specialty and service, for the services whose cost per patient differs most from the
      other groups'. Each group and specialty has up to ten Berenson-Eggers Type of Service (BETOS) categories, and up
      to ten other services, such as diagnosis-related groups (DRGs). The costs are not capped, and a service has no
      verdict. This table is this project's addition.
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
        description: The number of the group's patients who had the service.
      - name: cost_per_patient
        data_type: double
        description: The service's standard cost, divided by the number of all the group's patients.
      - name: peer_patients_with_any
        data_type: bigint
        description: The number of the other groups' patients who had the service.
      - name: peer_cost_per_patient
        data_type: double
        description: >
          What the service costs per patient in the other groups, for patients of this group's mean risk. It is read
          from a straight line fitted for the service, and is never below zero.
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: gem_organization_costs
    description: >
      One row per organization that has a primary care patient. It compares those patients' total cost and utilization
      with the primary care patients of all the groups outside the organization (rule P5). The columns are those of
      `gem_group_costs`, so read "group" in their descriptions as the organization. This table is this
      project's addition. The mart `gem_organization_scorecards` explains how organizations are rated.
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
      One row per organization and cost category, for the organization's primary care patients (rule P5). The columns
      are those of `gem_group_category_costs`, so read "group" in their descriptions as the organization. This table is
      this project's addition.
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
    description: |
      One row per medical group and part of the change in the observed cost per patient of its primary care patients
      (rule P7). The comparison is with the latest earlier period in the history that has the same settings. The table
      is empty until there is such a period, and a group that lacks primary care patients in either period has no rows.
      Every column after `patients_in_part` is the same on all of a group's rows. This table is this project's addition.

      The parts add up exactly to `total_change`. Stayers are the patients whom the group has in both periods, even if a
      crosswalk has since changed their id. For example, suppose that the mean cost rose from $4,400 to $5,000, and the
      stayers' mean rose from $4,300 to $4,600. The change of +$600 has these parts:

      - `joined` is the current mean minus the stayers' current mean. Here it is +$400.
      - `left` is the stayers' earlier mean minus the earlier mean of all patients. Here it is -$100.
      - Each cost category is its change among the stayers, after the cap on total cost. Here the categories add up to
        +$300, such as +$350 for inpatient care and -$50 for tests.

      When there are no stayers, `joined` is the current mean and `left` is minus the earlier mean.

      A group's gap from peers can move while its own cost does not, so each row also gives the change in expected cost
      and in the peers' cost. Each period has its own standard prices and its own risk model. So a general rise in
      prices shows in the categories, in expected cost and in the peers' cost alike.

      Periods that are one month apart share eleven months of claims, so agreement between them shows little. The report
      calls a result persistent only when it also held in a period that does not overlap this one.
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
        description: The last day of the earlier period that this period is compared with.
      - name: part
        data_type: string
        description: >
          The part of the change: `joined`, `left` or a cost category. The table's description explains each of them.
      - name: change_per_patient
        data_type: double
        description: What this part added to the observed cost per patient, at standard prices.
      - name: patients_in_part
        data_type: bigint
        description: >
          The number of patients who joined, or who left. For a cost category, it is the number of stayers who had care
          in that category in either period.
      - name: total_change
        data_type: double
        description: >
          The whole change in cost per patient: observed_per_patient minus earlier_observed_per_patient.
      - name: patients
        data_type: bigint
        description: The number of the group's primary care patients in this period.
      - name: earlier_patients
        data_type: bigint
        description: The number of the group's primary care patients in the earlier period.
      - name: patients_stayed
        data_type: bigint
        description: The number of patients who are attributed to the group in both periods.
      - name: patients_joined
        data_type: bigint
        description: The number of patients who are attributed to the group only in this period.
      - name: patients_left
        data_type: bigint
        description: The number of patients who were attributed to the group only in the earlier period.
      - name: observed_per_patient
        data_type: double
        description: The mean observed cost of the group's primary care patients in this period.
      - name: earlier_observed_per_patient
        data_type: double
        description: The mean observed cost of the group's primary care patients in the earlier period.
      - name: expected_change
        data_type: double
        description: >
          The change in expected cost per patient, which follows the patients' risk and the whole population's mean
          cost. It is not one of the parts that add up to total_change.
      - name: peer_change
        data_type: double
        description: >
          The change in what peers would cost per patient for these patients, which is peer_ratio times expected cost.
          It is not one of the parts that add up to total_change.
      - name: peer_ratio
        data_type: double
        description: "{{ doc('profiling_cost_peer_ratio') }}"
      - name: earlier_peer_ratio
        data_type: double
        description: The group's peer_ratio in the earlier period.
      - name: gap
        data_type: double
        description: "{{ doc('profiling_gap') }}"
      - name: earlier_gap
        data_type: double
        description: The group's gap from peers in the earlier period.
      - name: conclusion
        data_type: string
        description: "{{ doc('profiling_conclusion') }}"
      - name: earlier_conclusion
        data_type: string
        description: The group's conclusion in the earlier period.
      - name: periods_overlap
        data_type: boolean
        description: True when the two periods share months, so that most of their claims may be the same.
      - name: project_version
        data_type: string
        description: "{{ doc('profiling_project_version') }}"
      - name: earlier_project_version
        data_type: string
        description: The version of this project that built the earlier period.
      - name: prior_year_share
        data_type: double
        description: "{{ doc('profiling_history_prior_year_share') }}"
      - name: earlier_prior_year_share
        data_type: double
        description: The share of the 12 months before the earlier period that had claims.
