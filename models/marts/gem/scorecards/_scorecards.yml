models:
  - name: gem_group_scorecards
    description: >
      One row per medical group, with its quality beside its cost, and how certain each result is. The figures are those
      of `gem_group_composites` and `gem_group_costs`. A person can be attributed to a group in several specialties, so
      the specialties' costs cannot be added, and the scorecard shows the cost of one specialty only. This table is this
      project's addition.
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
        description: The number of providers on the group's roster.
      - &patients
        name: patients
        data_type: bigint
        description: The number of people attributed to the group in any specialty, each counted once.
      - &quality_patients
        name: quality_patients
        data_type: bigint
        description: The number of patients who count in the quality composite.
      - &quality_composite
        name: quality_composite
        data_type: double
        description: >
          The quality composite: the measures that were met, divided by the number expected. A value above 1 is better
          than peers.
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
        description: The lower end of the 95% interval for the true composite.
      - &quality_ci_high
        name: quality_ci_high
        data_type: double
        description: The upper end of the 95% interval for the true composite.
      - &quality_reliability
        name: quality_reliability
        data_type: double
        description: The share of the variance of the composite that comes from true differences and not from chance.
      - &quality_verdict
        name: quality_verdict
        data_type: string
        description: >
          The verdict on the composite, as in gem_group_composites. `higher` means better. Null when no group has a
          composite.
      - &cost_specialty
        name: cost_specialty
        data_type: string
        description: >
          The specialty whose cost is shown. It is the one with the most patients among the group's specialties that
          have a verdict, or among all of them if none has a verdict.
      - &cost_patients
        name: cost_patients
        data_type: bigint
        description: The number of the group's patients in cost_specialty.
      - &cost_per_patient
        name: cost_per_patient
        data_type: double
        description: The mean observed cost of the group's patients in cost_specialty.
      - &cost_observed_to_expected
        name: cost_observed_to_expected
        data_type: double
        description: >
          The observed-to-expected (O/E) ratio: cost_per_patient divided by the same patients' mean expected cost.
      - &cost_peer_ratio
        name: cost_peer_ratio
        data_type: double
        description: "{{ doc('profiling_cost_peer_ratio') }}"
      - &cost_shrunken_ratio
        name: cost_shrunken_ratio
        data_type: double
        description: >
          The best estimate of the true observed-to-expected ratio. To compare groups of different specialties, use
          cost_gap instead.
      - &cost_ci_low
        name: cost_ci_low
        data_type: double
        description: The lower end of the 95% interval for the true observed-to-expected ratio.
      - &cost_ci_high
        name: cost_ci_high
        data_type: double
        description: The upper end of the 95% interval for the true observed-to-expected ratio.
      - &cost_reliability
        name: cost_reliability
        data_type: double
        description: >
          The share of the variance of the observed-to-expected ratio that comes from true differences and not from
          chance.
      - &cost_verdict
        name: cost_verdict
        data_type: string
        description: >
          The verdict on cost, as in gem_group_costs. `higher` means more costly. Null when no group has a cost.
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
    description: |
      One row per organization that has a medical group, with its quality beside the cost of its primary care patients
      (rule P5). The columns are those of `gem_group_scorecards`, so read "group" in their descriptions as the
      organization. This table is this project's addition.

      An organization is an accountable care organization (ACO) or a network, named in the `organization` column of the
      input table `medical_group`. A group belongs to one organization at most. A tax identification number (TIN) that
      is listed under several is counted in none, and the build warns. A patient counts once even when two of the
      organization's groups share them, so its counts can be lower than the sum of its groups' counts.

      An organization is rated as a group is, with two differences. First, its benchmark is the result of all the
      patients outside it taken together, so a large outside group counts in proportion to its patients. If outside
      groups had equal weight, two halves of a plan could each look worse than the other. The organization's own
      patients are left out of the benchmark even when they also see an outside specialist. Second, there are too few
      organizations to estimate how much their true results differ, so the spread between groups is used instead.

      When every attributed patient is the organization's own, it has totals and rates but no peers, and its conclusion
      is `nobody_outside`. This is usual for an ACO's Claim and Claim Line Feed (CCLF) when it is built with the ACO's
      patient list. Without the list, the claims attribute some of the ACO's patients to outside groups. Those patients
      then serve as its peers, and they are not a fair sample of the market.

      The marts `gem_group_changes` and `gem_service_differences` cover groups only, and have no rows for organizations.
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
        description: The number of medical groups in the organization.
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
    description: |
      One row per clinician's panel, with its quality beside its cost. A panel is the attributed patients who have the
      same own clinician, within one tax identification number (TIN) and specialty (rules P4 and S2). To list a panel's
      patients, filter `gem_attributions` by `tin`, `specialty` and `provider_id`. Read "group" in the columns'
      descriptions as the panel. This table is this project's addition.

      A panel is rated by the same models as a group, with three differences:

      - Its peers are the other panels of its specialty in every group, on quality as well as on cost. A clinician who
        works under two TINs has two panels, and each is among the other's peers.
      - It has only the measures that its own specialty is accountable for.
      - The history does not store it, so it has no trend.

      A patient whose visits name no clinician is in no panel, as is usual at a rural health clinic. Most panels are too
      small to show a difference in cost, so the conclusion is usually `cannot_tell`. That does not mean that the
      clinician is average. A panel's result includes whatever its practice does, and does not separate the clinician
      from their partners.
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
        description: The clinician whose panel this is, as in gem_attributions.
      - name: patients
        data_type: bigint
        description: The number of patients in the panel.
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
        description: The patients' mean expected cost.
      - name: cost_observed_to_expected
        data_type: double
        description: >
          The observed-to-expected (O/E) ratio: cost_per_patient divided by cost_expected_per_patient.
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
          The dollars at stake: the gap times what peers would cost for all these patients, at standard prices
          (rule R8). It is negative when the panel costs less than its peers. Each panel's gap is shrunken separately,
          so a group's panels do not add up to the group's excess_cost.
      - name: excess_cost_low
        data_type: double
        description: The dollars at stake at the lower end of the gap's 95% interval.
      - name: excess_cost_high
        data_type: double
        description: The dollars at stake at the upper end of the gap's 95% interval.
      - *period_end

  - name: gem_group_history
    description: |
      One row per period, settings and medical group, from the builds stored in this database's history (rule P2). It
      has the scorecard as it was when the period was built, and the cost of the group's primary care patients. This
      table is this project's addition.

      A period is any twelve months that end on the last day of a month (rule P1). It replaces the published method's
      calendar year in attribution, the quality measures and total cost. Every date in their rules moves by the same
      number of months, and a month's last day stays a last day. For example, in a period that ends on 30 September
      2025, primary care visits count from 1 April 2024, "30 April" becomes 31 January 2025, and "24 December" becomes
      23 September 2025.

      By default, the period is the last calendar year whose December has claims and is not thin, which means that it
      does not have far fewer lines than a typical month. So one week of December's claims does not change the year.
      With `gem_period_end: latest`, the period ends with the last month that has enrollment, is not thin, and is
      followed by `gem_runout_months` consecutive months with claims.

      Each successful build adds its period to the history. Results are stored because earlier claims are later restated
      or dropped, so an earlier result cannot be rebuilt. Building a period again replaces that period's rows and keeps
      all the others. A build that fails or is killed stores nothing, a period with no claims is not stored, and
      `--full-refresh` removes nothing.

      A result means something different under other settings, so only rows with the same `settings` replace each other
      or are compared. The settings are `gem_rules`, `gem_attribution`, `gem_payers`, `gem_specialty_list`,
      `managed_care`, `denied_lines`, `claim_versions`, `cost_basis`, `gem_quality_enabled` and `gem_cost_enabled`. To
      follow one group, filter on `is_current_settings`. Results can also differ only because `project_version`,
      `runout_months` or `prior_year_share` differs.

      The input folder is not a setting, so keep one database for each population. The bundled sample is the exception.
      The first build of other input removes the sample's rows, and a later build of the sample neither shows nor
      removes yours.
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
          The number of consecutive months after the period that had claims when the period was built. If there were
          few, the period's last months were incomplete.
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
        description: >
          The number of people attributed to the group in primary care. All the later columns are about these patients.
      - &primary_care_cost_per_patient
        name: primary_care_cost_per_patient
        data_type: double
        description: The primary care patients' mean observed cost, at standard prices.
      - &primary_care_expected_per_patient
        name: primary_care_expected_per_patient
        data_type: double
        description: The primary care patients' mean expected cost.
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
        description: The primary care patients' months of coverage in the period.
      - &medical_paid
        name: medical_paid
        data_type: decimal(18, 2)
        description: >
          What was actually paid for the primary care patients' medical care, with no standard prices and no cap. It
          follows cost_basis, and includes payments withheld under capitation. A hospital stay counts on its day of
          admission (rule S1).
      - &pharmacy_paid
        name: pharmacy_paid
        data_type: decimal(18, 2)
        description: >
          What was actually paid for the primary care patients' prescription fills, with no standard prices and no cap.
      - &paid_per_member_month
        name: paid_per_member_month
        data_type: double
        description: >
          The sum of medical_paid and pharmacy_paid, divided by member_months. It is meant to match the figure in a
          plan's own accounts (rule P2).

  - name: gem_organization_history
    description: >
      One row per period, settings and organization, from the builds stored in this database's history
      (rules P2 and P5). In each period, the organization is made up of the groups that it had when that period was
      built. The columns are those of `gem_group_history`, so read "group" in their descriptions as the organization.
      This table is this project's addition.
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
