version: 2

models:
  - name: gem_groups
    description: >
      One row per TIN with a professional line in the measurement year or on a supplied list, and whether it is a medical
      group (GEM I steps 1, 2 and 5; rules G2 and P3). Under the current rules, each rural health clinic and health center
      has a row too (rule U2).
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
        description: >
          Professional lines in the year. The current rules add a critical access hospital's lines for its clinicians.
      - name: listed_line_count
        data_type: bigint
        description: Those with a physician, NP or PA specialty code of Appendix B.
      - name: listed_provider_count
        data_type: bigint
        description: Distinct providers on those lines.
      - name: physician_count
        data_type: bigint
        description: Those of them who billed as physicians.
      - name: is_listed
        data_type: boolean
        description: A supplied patient list names it, which makes it a group whatever its size (rule P3).
      - name: provider_count
        data_type: bigint
        description: The listed providers, with any others on its clinic lines in the year.
      - name: clinic_line_count
        data_type: bigint
        description: >
          Its lines in the year as a rural health clinic or a health center. Any makes it a group (rule U2). Zero under
          the published rules.
      - name: is_facility_id
        data_type: boolean
        description: True for a clinic whose claims have no TIN, so that tin holds its facility_npi (rule U1).
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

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
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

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
        description: Medicare began after the year's first day (criterion 1).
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
        description: Died on or before the year's last day (criterion 8).
      - name: part_a_b_months
        data_type: int
        description: "{{ doc('profiling_gem_beneficiaries__part_a_b_months') }}"
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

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
          Visits in the year; for primary care, in the six months before it too. gem_visits lists their claims.
          The published rules count each line, and the current rules count days (rule U1).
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
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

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
        description: >
          The group's visits with the person in this specialty: as a supplied list gives them, and otherwise as the
          claims do.
      - name: decided_by
        data_type: string
        description: "{{ doc('profiling_gem_attributions__decided_by') }}"
      - name: provider_id
        data_type: string
        description: >
          The patient's own clinician: the one that a supplied list names, else the provider with most of the group's
          visits, then the latest of them, then the lowest id. Null when no visit names one (rule P4).
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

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
        description: The measure's number in the seed gem__measures. Numbers 1 to 12 are those of Appendix C.
      - name: medication_scope
        data_type: string
        description: "{{ doc('profiling_gem_beneficiary_measures__medication_scope') }}"
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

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
        description: >
          An exclusion_reason of gem_beneficiaries, then no_group_visit and fewer_than_two_visits. With a supplied list,
          not_listed takes the place of those two.
      - name: people_removed
        data_type: bigint
        description: People for whom this is the first step that removes them.
      - name: people_remaining
        data_type: bigint
        description: People left after this step.

  - name: gem_list_comparison
    description: >
      One row per person and specialty that a supplied list or the claims would attribute, in the specialties that the
      list decides (rule P3). Empty unless gem_attribution is supplied. This project's addition.
    config:
      meta:
        key: [person_id, specialty]
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: specialty
        data_type: string
        description: "{{ doc('profiling_specialty') }}"
      - name: listed_tin
        data_type: string
        description: The group on the person's row that is in force on the period's last day.
      - name: claims_tin
        data_type: string
        description: The group that their visits would give. Listed TINs compete for it, whatever their size.
      - name: outcome
        data_type: string
        description: >
          same_group or other_group when both name a group, and list_only or claims_only when one does. left_out is a
          listed person who is not eligible.
      - name: exclusion_reason
        data_type: string
        description: Why a person is left out, as in gem_beneficiaries (rule G5).
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"
