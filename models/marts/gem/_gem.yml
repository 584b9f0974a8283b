version: 2

models:
  - name: gem_groups
    description: >
      One row per TIN with a professional line in the measurement year, and whether it is a medical group (GEM I steps
      1, 2 and 5; rule G2).
    data_tests:
      - physician_profiling.unique_key:
          name: gem_groups_key
          arguments: {columns: [tin]}
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: is_medical_group
        data_type: boolean
        description: "{{ doc('profiling_gem_groups__is_medical_group') }}"
      - name: group_size
        data_type: bigint
        description: Providers on the group's roster; null unless a group.
      - name: exclusion_reason
        data_type: string
        description: "{{ doc('profiling_gem_groups__exclusion_reason') }}"
      - name: plurality_specialty
        data_type: string
        description: "{{ doc('profiling_gem_groups__plurality_specialty') }}"
      - name: line_count
        data_type: bigint
        description: Professional lines in the year.
      - name: listed_line_count
        data_type: bigint
        description: Those with a physician, NP or PA specialty code of Appendix B.
      - name: listed_provider_count
        data_type: bigint
        description: Distinct providers on those lines.
      - name: physician_count
        data_type: bigint
        description: Those of them who billed as physicians.

  - name: gem_group_providers
    description: One row per medical group and provider on its roster (GEM I steps 3 to 5; rule G4).
    config:
      meta:
        key: [tin, provider_id]
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: provider_id
        data_type: string
        description: "{{ doc('profiling_provider_id') }}"
      - name: specialty_code
        data_type: string
        description: "{{ doc('profiling_gem_group_providers__specialty_code') }}"
      - name: specialty
        data_type: string
        description: The attribution specialty that this code counts as in this group; null when none of the seven.

  - name: gem_beneficiaries
    description: >
      One row per person with a span touching the year or a professional line in the 18 months, and whether they are
      eligible (GEM II steps 1 and 2; rule G5).
    data_tests:
      - physician_profiling.unique_key:
          name: gem_beneficiaries_key
          arguments: {columns: [person_id]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: is_eligible
        data_type: boolean
        description: "{{ doc('profiling_gem_beneficiaries__is_eligible') }}"
      - name: exclusion_reason
        data_type: string
        description: The name of the first flag below that holds; null when eligible.
      - name: no_enrollment_record
        data_type: boolean
        description: No span touches the year (criterion 2).
      - name: late_entitlement
        data_type: boolean
        description: Medicare began after 1 January (criterion 1).
      - name: partial_part_a_b
        data_type: boolean
        description: Fewer than twelve months of both Part A and Part B (criterion 3).
      - name: managed_care
        data_type: boolean
        description: A span touching the year is in managed care (criterion 4).
      - name: secondary_payer
        data_type: boolean
        description: A span touching the year has primary payer code A, B or G (criterion 5).
      - name: outside_us
        data_type: boolean
        description: A span touching the year has an SSA state code above 53 (criterion 6).
      - name: hospice
        data_type: boolean
        description: >
          A span touching the year is flagged hospice, or a bill in the year has type 81x or 82x (criterion 7).
      - name: died
        data_type: boolean
        description: Died on or before 31 December (criterion 8).
      - name: part_a_b_months
        data_type: int
        description: "{{ doc('profiling_gem_beneficiaries__part_a_b_months') }}"

  - name: gem_attribution_candidates
    description: >
      One row per person, specialty and medical group with a visit: every competitor, ranked (GEM II steps 3 to 11;
      rules G6 and G7).
    config:
      meta:
        key: [person_id, specialty, tin]
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: specialty
        data_type: string
        description: "{{ doc('profiling_specialty') }}"
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: visit_count
        data_type: bigint
        description: >
          Visits in the year; for primary care, from 1 July of the year before. int_gem__visits lists their claims.
      - name: first_visit_date
        data_type: date
        description: The earliest of those visits, the second tie-break.
      - name: last_visit_date
        data_type: date
        description: The latest of those visits, the first tie-break.
      - name: random_draw
        data_type: string
        description: The md5 of person, specialty, TIN and gem_tiebreak_seed. The lowest wins the third tie-break.
      - name: rank
        data_type: int
        description: "{{ doc('profiling_gem_attribution_candidates__rank') }}"
      - name: has_enough_visits
        data_type: boolean
        description: "{{ doc('profiling_gem_attribution_candidates__has_enough_visits') }}"

  - name: gem_attributions
    description: One row per person and specialty, with the group that answers for them (GEM II steps 4 to 11; rule G7).
    data_tests:
      - physician_profiling.unique_key:
          name: gem_attributions_key
          arguments: {columns: [person_id, specialty]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: specialty
        data_type: string
        description: "{{ doc('profiling_specialty') }}"
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: visit_count
        data_type: bigint
        description: The group's visits with the person in this specialty.
      - name: decided_by
        data_type: string
        description: "{{ doc('profiling_gem_attributions__decided_by') }}"

  - name: gem_beneficiary_measures
    description: >
      One row per group, person and quality measure that the group answers for (GEM II step 12; Appendix C; rule G8).
    config:
      meta:
        key: [tin, person_id, measure_id]
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: measure_id
        data_type: int
        description: The measure's number in the seed gem__measures, which follows Appendix C.
      - name: medication_scope
        data_type: string
        description: "{{ doc('profiling_gem_beneficiary_measures__medication_scope') }}"

  - name: gem_funnel
    description: One row per step from all beneficiaries to those attributed in some specialty (GEM II steps 2 to 10).
    config:
      meta:
        key: [step]
    columns:
      - name: step_number
        data_type: int
        description: The order in which the steps apply; step 0 is everyone.
      - name: step
        data_type: string
        description: An exclusion_reason of gem_beneficiaries, then no_group_visit and fewer_than_two_visits.
      - name: people_removed
        data_type: bigint
        description: People for whom this is the first step that removes them.
      - name: people_remaining
        data_type: bigint
        description: People left after this step.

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
      - name: group_size
        data_type: bigint
        description: Providers on its roster.
      - name: patients
        data_type: bigint
        description: People attributed to it in any specialty, each once.
      - name: quality_patients
        data_type: bigint
        description: Those who count in its composite.
      - name: quality_composite
        data_type: double
        description: Measures met over those expected. Above 1 is better than usual.
      - name: quality_peer_composite
        data_type: double
        description: The peers' composite, which the verdict compares with.
      - name: quality_shrunken_composite
        data_type: double
        description: The best estimate of the true composite.
      - name: quality_ci_low
        data_type: double
        description: Lower end of its 95% interval.
      - name: quality_ci_high
        data_type: double
        description: Upper end of that interval.
      - name: quality_reliability
        data_type: double
        description: The share of the variance of the composite that is signal.
      - name: quality_verdict
        data_type: string
        description: As in gem_group_composites, where higher is better. Null when no group has a composite.
      - name: cost_specialty
        data_type: string
        description: >
          The specialty whose cost is shown: of those with a verdict, if any has, the one with most patients.
      - name: cost_patients
        data_type: bigint
        description: Its patients.
      - name: cost_per_patient
        data_type: double
        description: Their mean observed cost.
      - name: cost_observed_to_expected
        data_type: double
        description: That over their mean expected cost.
      - name: cost_peer_ratio
        data_type: double
        description: "{{ doc('profiling_cost_peer_ratio') }}"
      - name: cost_shrunken_ratio
        data_type: double
        description: >
          The best estimate of the true O/E. Use cost_gap to compare groups of different specialties.
      - name: cost_ci_low
        data_type: double
        description: Lower end of its 95% interval.
      - name: cost_ci_high
        data_type: double
        description: Upper end of that interval.
      - name: cost_reliability
        data_type: double
        description: The share of the variance of the O/E that is signal.
      - name: cost_verdict
        data_type: string
        description: As in gem_group_costs, where higher is costlier. Null when no group has a cost.
      - name: quality_conclusion
        data_type: string
        description: "{{ doc('profiling_conclusion') }}"
      - name: quality_gap
        data_type: double
        description: "{{ doc('profiling_gap') }}"
      - name: quality_gap_low
        data_type: double
        description: "{{ doc('profiling_gap_low') }}"
      - name: quality_gap_high
        data_type: double
        description: "{{ doc('profiling_gap_high') }}"
      - name: cost_conclusion
        data_type: string
        description: "{{ doc('profiling_conclusion') }}"
      - name: cost_gap
        data_type: double
        description: "{{ doc('profiling_gap') }}"
      - name: cost_gap_low
        data_type: double
        description: "{{ doc('profiling_gap_low') }}"
      - name: cost_gap_high
        data_type: double
        description: "{{ doc('profiling_gap_high') }}"
