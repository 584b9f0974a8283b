models:
  - name: gem_group_scorecards
    description: >
      One row per medical group, with its quality beside its cost and the certainty of each. The figures are those of
      gem_group_composites and gem_group_costs. This project's addition.
    config:
      meta:
        dollars: [cost_per_patient]
    data_tests:
      - physician_profiling.unique_key:
          name: gem_group_scorecards_key
          arguments: {columns: [tin]}
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - &group_size
        name: group_size
        data_type: bigint
        description: Providers on its roster.
      - &patients
        name: patients
        data_type: bigint
        description: People attributed to it in any specialty, each once.
      - &quality_patients
        name: quality_patients
        data_type: bigint
        description: Those who count in its composite.
      - &quality_composite
        name: quality_composite
        data_type: double
        description: Measures met over those expected. Above 1 is better than usual.
      - &quality_peer_composite
        name: quality_peer_composite
        data_type: double
        description: The peers' composite, which the verdict compares with.
      - &quality_shrunken_composite
        name: quality_shrunken_composite
        data_type: double
        description: The best estimate of the true composite.
      - &quality_ci_low
        name: quality_ci_low
        data_type: double
        description: Lower end of its 95% interval.
      - &quality_ci_high
        name: quality_ci_high
        data_type: double
        description: Upper end of that interval.
      - &quality_reliability
        name: quality_reliability
        data_type: double
        description: The share of the variance of the composite that is signal.
      - &quality_verdict
        name: quality_verdict
        data_type: string
        description: As in gem_group_composites, where higher is better. Null when no group has a composite.
      - &cost_specialty
        name: cost_specialty
        data_type: string
        description: >
          The specialty whose cost is shown: of those with a verdict, if any has, the one with most patients.
      - &cost_patients
        name: cost_patients
        data_type: bigint
        description: Its patients.
      - &cost_per_patient
        name: cost_per_patient
        data_type: double
        description: Their mean observed cost.
      - &cost_observed_to_expected
        name: cost_observed_to_expected
        data_type: double
        description: That over their mean expected cost.
      - &cost_peer_ratio
        name: cost_peer_ratio
        data_type: double
        description: "{{ doc('profiling_cost_peer_ratio') }}"
      - &cost_shrunken_ratio
        name: cost_shrunken_ratio
        data_type: double
        description: >
          The best estimate of the true O/E. Use cost_gap to compare groups of different specialties.
      - &cost_ci_low
        name: cost_ci_low
        data_type: double
        description: Lower end of its 95% interval.
      - &cost_ci_high
        name: cost_ci_high
        data_type: double
        description: Upper end of that interval.
      - &cost_reliability
        name: cost_reliability
        data_type: double
        description: The share of the variance of the O/E that is signal.
      - &cost_verdict
        name: cost_verdict
        data_type: string
        description: As in gem_group_costs, where higher is costlier. Null when no group has a cost.
      - &quality_conclusion
        name: quality_conclusion
        data_type: string
        description: "{{ doc('profiling_conclusion') }}"
      - &quality_gap
        name: quality_gap
        data_type: double
        description: "{{ doc('profiling_gap') }}"
      - &quality_gap_low
        name: quality_gap_low
        data_type: double
        description: "{{ doc('profiling_gap_low') }}"
      - &quality_gap_high
        name: quality_gap_high
        data_type: double
        description: "{{ doc('profiling_gap_high') }}"
      - &cost_conclusion
        name: cost_conclusion
        data_type: string
        description: "{{ doc('profiling_conclusion') }}"
      - &cost_gap
        name: cost_gap
        data_type: double
        description: "{{ doc('profiling_gap') }}"
      - &cost_gap_low
        name: cost_gap_low
        data_type: double
        description: "{{ doc('profiling_gap_low') }}"
      - &cost_gap_high
        name: cost_gap_high
        data_type: double
        description: "{{ doc('profiling_gap_high') }}"
      - &period_end
        name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: gem_organization_scorecards
    description: >
      One row per organization that has a medical group, with its quality beside the cost of its primary care patients
      (rule P5). Its columns are those of gem_group_scorecards, and where they speak of a group, they mean the
      organization. This project's addition.
    config:
      meta:
        key: [organization]
        dollars: [cost_per_patient]
    columns:
      - &organization
        name: organization
        data_type: string
        description: "{{ doc('profiling_organization') }}"
      - &group_count
        name: group_count
        data_type: bigint
        description: Its medical groups.
      - *group_size
      - *patients
      - *quality_patients
      - *quality_composite
      - *quality_peer_composite
      - *quality_shrunken_composite
      - *quality_ci_low
      - *quality_ci_high
      - *quality_reliability
      - *quality_verdict
      - *cost_specialty
      - *cost_patients
      - *cost_per_patient
      - *cost_observed_to_expected
      - *cost_peer_ratio
      - *cost_shrunken_ratio
      - *cost_ci_low
      - *cost_ci_high
      - *cost_reliability
      - *cost_verdict
      - *quality_conclusion
      - *quality_gap
      - *quality_gap_low
      - *quality_gap_high
      - *cost_conclusion
      - *cost_gap
      - *cost_gap_low
      - *cost_gap_high
      - *period_end

  - name: gem_clinician_scorecards
    description: >
      One row per clinician's panel: the attributed patients whose own clinician they are, within one TIN and specialty
      (rules P4 and S2). It is rated as a group is, against that specialty's other panels, so where a column speaks of a
      group it means the panel. Most panels are too small to tell on cost. This project's addition.
    config:
      meta:
        key: [tin, specialty, provider_id]
        dollars: [cost_per_patient, cost_expected_per_patient, excess_cost, excess_cost_low, excess_cost_high]
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: specialty
        data_type: string
        description: The specialty in which the patients are attributed.
      - name: provider_id
        data_type: string
        description: The clinician, as in gem_attributions.
      - name: patients
        data_type: bigint
        description: The patients of the panel.
      - *quality_patients
      - *quality_composite
      - *quality_peer_composite
      - *quality_shrunken_composite
      - *quality_ci_low
      - *quality_ci_high
      - *quality_reliability
      - *quality_verdict
      - *quality_conclusion
      - *quality_gap
      - *quality_gap_low
      - *quality_gap_high
      - name: cost_per_patient
        data_type: double
        description: The patients' mean observed cost. Null when gem_cost_enabled is false.
      - name: cost_expected_per_patient
        data_type: double
        description: Their mean expected cost.
      - name: cost_observed_to_expected
        data_type: double
        description: The first over the second.
      - *cost_peer_ratio
      - *cost_shrunken_ratio
      - *cost_ci_low
      - *cost_ci_high
      - *cost_reliability
      - *cost_verdict
      - *cost_conclusion
      - *cost_gap
      - *cost_gap_low
      - *cost_gap_high
      - name: excess_cost
        data_type: double
        description: >
          The gap times what peers would cost for all these patients, at standard prices; negative for less (rule R8).
          Each panel's gap is shrunken on its own, so a group's panels do not add up to the group's excess_cost.
      - name: excess_cost_low
        data_type: double
        description: The same for cost_gap_low.
      - name: excess_cost_high
        data_type: double
        description: The same for cost_gap_high.
      - *period_end

  - name: gem_group_history
    description: >
      One row per period, settings and medical group, from every build that this database has had (rule P2). It has the
      scorecard as it stood, and the cost of the group's primary care patients. This project's addition.
    config:
      meta:
        key: [period_end, settings, tin]
        dollars: [cost_per_patient, primary_care_cost_per_patient, primary_care_expected_per_patient, medical_paid,
          pharmacy_paid, paid_per_member_month]
    columns:
      - *period_end
      - &settings
        name: settings
        data_type: string
        description: "{{ doc('profiling_settings') }}"
      - &is_current_settings
        name: is_current_settings
        data_type: boolean
        description: "{{ doc('profiling_is_current_settings') }}"
      - &project_version
        name: project_version
        data_type: string
        description: "{{ doc('profiling_project_version') }}"
      - &runout_months
        name: runout_months
        data_type: int
        description: >
          The successive months after the period that had claims when it was built. With few, its last months were
          incomplete.
      - &prior_year_share
        name: prior_year_share
        data_type: double
        description: "{{ doc('profiling_history_prior_year_share') }}"
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - *group_size
      - *patients
      - *quality_patients
      - *quality_composite
      - *quality_peer_composite
      - *quality_shrunken_composite
      - *quality_ci_low
      - *quality_ci_high
      - *quality_reliability
      - *quality_verdict
      - *cost_specialty
      - *cost_patients
      - *cost_per_patient
      - *cost_observed_to_expected
      - *cost_peer_ratio
      - *cost_shrunken_ratio
      - *cost_ci_low
      - *cost_ci_high
      - *cost_reliability
      - *cost_verdict
      - *quality_conclusion
      - *quality_gap
      - *quality_gap_low
      - *quality_gap_high
      - *cost_conclusion
      - *cost_gap
      - *cost_gap_low
      - *cost_gap_high
      - &primary_care_patients
        name: primary_care_patients
        data_type: bigint
        description: People attributed to it in primary care. The columns that follow are about them.
      - &primary_care_cost_per_patient
        name: primary_care_cost_per_patient
        data_type: double
        description: Their mean observed cost, at standard prices.
      - &primary_care_expected_per_patient
        name: primary_care_expected_per_patient
        data_type: double
        description: Their mean expected cost.
      - &primary_care_peer_ratio
        name: primary_care_peer_ratio
        data_type: double
        description: "{{ doc('profiling_cost_peer_ratio') }}"
      - &primary_care_gap
        name: primary_care_gap
        data_type: double
        description: "{{ doc('profiling_gap') }}"
      - &primary_care_gap_low
        name: primary_care_gap_low
        data_type: double
        description: "{{ doc('profiling_gap_low') }}"
      - &primary_care_gap_high
        name: primary_care_gap_high
        data_type: double
        description: "{{ doc('profiling_gap_high') }}"
      - &primary_care_conclusion
        name: primary_care_conclusion
        data_type: string
        description: "{{ doc('profiling_conclusion') }}"
      - &member_months
        name: member_months
        data_type: bigint
        description: Their months of coverage in the period.
      - &medical_paid
        name: medical_paid
        data_type: decimal(18, 2)
        description: >
          What was really paid for their medical care, with no standard prices and no cap. It follows cost_basis, and
          includes payments withheld under capitation. A hospital stay counts on its day of admission (rule S1).
      - &pharmacy_paid
        name: pharmacy_paid
        data_type: decimal(18, 2)
        description: The same for their fills.
      - &paid_per_member_month
        name: paid_per_member_month
        data_type: double
        description: The two together, over member_months.

  - name: gem_organization_history
    description: >
      One row per period, settings and organization, made of the groups that it had at that build (rules P2 and P5). Its
      columns are those of gem_group_history, and where they speak of a group, they mean the organization. This
      project's addition.
    config:
      meta:
        key: [period_end, settings, organization]
        dollars: [cost_per_patient, primary_care_cost_per_patient, primary_care_expected_per_patient, medical_paid,
          pharmacy_paid, paid_per_member_month]
    columns:
      - *period_end
      - *settings
      - *is_current_settings
      - *project_version
      - *runout_months
      - *prior_year_share
      - *organization
      - *group_count
      - *group_size
      - *patients
      - *quality_patients
      - *quality_composite
      - *quality_peer_composite
      - *quality_shrunken_composite
      - *quality_ci_low
      - *quality_ci_high
      - *quality_reliability
      - *quality_verdict
      - *cost_specialty
      - *cost_patients
      - *cost_per_patient
      - *cost_observed_to_expected
      - *cost_peer_ratio
      - *cost_shrunken_ratio
      - *cost_ci_low
      - *cost_ci_high
      - *cost_reliability
      - *cost_verdict
      - *quality_conclusion
      - *quality_gap
      - *quality_gap_low
      - *quality_gap_high
      - *cost_conclusion
      - *cost_gap
      - *cost_gap_low
      - *cost_gap_high
      - *primary_care_patients
      - *primary_care_cost_per_patient
      - *primary_care_expected_per_patient
      - *primary_care_peer_ratio
      - *primary_care_gap
      - *primary_care_gap_low
      - *primary_care_gap_high
      - *primary_care_conclusion
      - *member_months
      - *medical_paid
      - *pharmacy_paid
      - *paid_per_member_month
