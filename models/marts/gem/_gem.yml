version: 2

models:
  - name: gem_groups
    description: |
      One row per tax identification number (TIN) that has a professional line in the period or is on a supplied patient
      list, with whether it is a medical group (GEM I steps 1, 2 and 5; rules G2 and P3).
      {{ doc('profiling_about_gem') }}

      The method's carrier lines are taken to be all the professional lines that remain after denials and reversals are
      resolved, whether or not they were paid and whether or not the patient is eligible (rule G1). A line's specialty
      is its own, or else the one in the `provider` table, and a taxonomy code is read as its subspecialty. The listed
      specialties are the 55 codes printed in Appendix B, although the text says 56. Cardiology is code 06, because the
      text's 46 is the code for endocrinology.

      Under the published rules, a TIN is a medical group when at least half of its lines in the period have a listed
      specialty, two or more providers billed with a listed specialty, and one of them is a physician. Lines with no
      specialty count against the TIN. The prose of step 2 requires a physician, although its two criteria do not.

      Under `gem_rules: current`, which is this project's addition, one provider with a listed specialty is enough, and
      that provider need not be a physician (rule U2). Otherwise the patients of such practices would go to a group that
      they hardly saw, or to none. The current rules also use the later specialty codes, whatever `gem_specialty_list`
      says.

      The current rules also make a group of each rural health clinic and federally qualified health center that has a
      line in the period. A clinic is identified by its `billing_tin`, or else by its `facility_npi`, which then appears
      in the `tin` column of every mart. To name such a clinic, put it in an organization or list its patients, give
      that National Provider Identifier (NPI) as its `tin`. A clinic's lines are not used in the 50% test or the
      plurality specialty of a TIN that also bills professional claims, because they are primary care whoever gave the
      care and often have no specialty.

      The facility claims in Medicare's own files have no TIN. In those files a clinic is always identified by its NPI,
      so any professional claims that it bills under its TIN form a second group, and a critical access hospital's lines
      count for no group.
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
        description: The number of providers on the group's roster. Null when the TIN is not a medical group.
      - name: exclusion_reason
        data_type: string
        description: "{{ doc('profiling_gem_groups__exclusion_reason') }}"
      - name: plurality_specialty
        data_type: string
        description: "{{ doc('profiling_gem_groups__plurality_specialty') }}"
      - name: line_count
        data_type: bigint
        description: >
          The number of the TIN's professional lines in the period. The current rules also count a critical access
          hospital's lines for its clinicians.
      - name: listed_line_count
        data_type: bigint
        description: >
          The number of the lines in line_count that have a listed specialty code, which is that of a physician, nurse
          practitioner or physician assistant in Appendix B.
      - name: listed_provider_count
        data_type: bigint
        description: The number of distinct providers on the lines that have a listed specialty code.
      - name: physician_count
        data_type: bigint
        description: The number of the listed providers who billed as physicians.
      - name: is_listed
        data_type: boolean
        description: >
          True when a supplied patient list names the TIN, which makes it a medical group whatever its size (rule P3).
      - name: provider_count
        data_type: bigint
        description: The number of listed providers, plus any other providers on the TIN's clinic lines in the period.
      - name: clinic_line_count
        data_type: bigint
        description: >
          The number of lines that the TIN billed in the period as a rural health clinic or a federally qualified health
          center. One such line makes it a medical group (rule U2). It is zero under the published rules.
      - name: is_facility_id
        data_type: boolean
        description: >
          True for a clinic whose claims have no TIN, so that the column tin holds its facility_npi (rule U1).
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: gem_group_providers
    description: |
      One row per medical group and provider on its roster (GEM I steps 3 to 5; rule G4).
      {{ doc('profiling_about_gem') }}

      The roster has everyone who billed under the group with an Appendix B specialty code in the period. It also has
      anyone who billed as primary care in the six months before the period, including nurse practitioners and physician
      assistants, because step 4 extends the window for primary care alone.

      Nurse practitioners and physician assistants are given the specialty that has the most distinct physicians in the
      group during the period (rule G3). The primary care codes are counted together, and so are the psychiatry codes 26
      and 86. Every other code is counted by itself. A tie gives them no specialty. For example, in a group with two
      cardiologists, one internist and one family physician, cardiology and primary care tie.

      Under the current rules, the nurse practitioners and physician assistants of a group with no physician count as
      primary care (rule U2). This holds even if their work is psychiatry, because the claims do not say. Every provider
      on a clinic's lines is on the clinic's roster.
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
        description: >
          The attribution specialty that the provider's code counts as in this group. Null when it is not one of the
          seven attribution specialties.
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: gem_beneficiaries
    description: |
      One row per person who has an enrollment span that overlaps the period, or a professional line in the period or
      the six months before it, with whether they are eligible (GEM II steps 1 and 2; rule G5). People who are excluded
      are listed too, so that you can see why. {{ doc('profiling_about_gem') }}

      An eligible person has a full twelve months of fee-for-service Medicare Parts A and B. Medicare enrolls people by
      the month, but extracts give spans. So a month counts when a Medicare span with the medical benefit overlaps it,
      and no span with a buy-in code other than 3 or C does. The other exclusions apply if they are on any span that
      overlaps the period. In Medicare's own files, a claim's primary payer code is used in place of the enrollment's.

      Few extracts have every field. If a criterion's column is absent or is empty throughout, that column excludes
      nobody, and the build warns. Social Security Administration (SSA) state codes above 53 exclude a person, as the
      method says. The build warns about those codes that were assigned to US states after the method was published.

      Two variables widen the population. `gem_payers: all` counts any payer's months, and `managed_care: include`
      counts months in managed care. The method leaves those months out because Medicare does not see their claims, but
      a plan does see its own.

      A person's `payer_type` comes from their last span of medical coverage in the period (rule P6). Among spans that
      end on the same day, a span whose months count toward eligibility is preferred, and then the one that starts
      later. So Medicaid or a drug plan alongside Medicare does not change the payer.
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
        description: The name of the first exclusion flag in this table that is true. Null when the person is eligible.
      - name: no_enrollment_record
        data_type: boolean
        description: True when the person has no enrollment span that overlaps the period (criterion 2).
      - name: late_entitlement
        data_type: boolean
        description: True when the person's Medicare began after the period's first day (criterion 1).
      - name: partial_part_a_b
        data_type: boolean
        description: True when the person has fewer than twelve months of both Part A and Part B (criterion 3).
      - name: managed_care
        data_type: boolean
        description: True when a span that overlaps the period is in managed care (criterion 4).
      - name: secondary_payer
        data_type: boolean
        description: >
          True when a span that overlaps the period has primary payer code A, B or G, so that Medicare is the secondary
          payer (criterion 5).
      - name: outside_us
        data_type: boolean
        description: >
          True when a span that overlaps the period has a Social Security Administration (SSA) state code above 53
          (criterion 6).
      - name: hospice
        data_type: boolean
        description: >
          True when a span that overlaps the period is flagged as hospice, or a bill in the period has type 81x or 82x
          (criterion 7).
      - name: died
        data_type: boolean
        description: True when the person died on or before the period's last day (criterion 8).
      - name: part_a_b_months
        data_type: int
        description: "{{ doc('profiling_gem_beneficiaries__part_a_b_months') }}"
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

  - name: gem_attribution_candidates
    description: |
      One row per person, specialty and medical group that had a visit with the person. The groups that compete for a
      person are ranked (GEM II steps 3 to 11; rules G6 and G7). Use this table to see why a person went to one group
      and not another. The mart `gem_visits` lists the visits. {{ doc('profiling_about_gem') }}

      Only medical groups compete, because part I of the method removes all other tax identification numbers (TINs).
      Groups are ranked by their number of visits. A tie goes to the group with the latest visit, then to the group with
      the earliest first visit, and then to the lowest MD5 hash of `person_id|specialty|tin|gem_tiebreak_seed`. A hash
      is as fair as a random draw, and gives the same result in every build.

      The first-ranked group needs two visits. Under the current rules, one visit is enough in primary care, because
      many healthy people see their clinician once a year. A specialist still needs two, because one visit may be only
      for an opinion (rule U3).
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
          The number of the group's visits with the person in the period. For primary care, the six months before the
          period count too. The published rules count each line as a visit, and the current rules count each day
          (rule U1).
      - name: first_visit_date
        data_type: date
        description: The date of the earliest counted visit, which is the second tie-break.
      - name: last_visit_date
        data_type: date
        description: The date of the latest counted visit, which is the first tie-break.
      - name: random_draw
        data_type: string
        description: >
          The MD5 hash of the person, specialty, TIN and gem_tiebreak_seed. The lowest value wins the third tie-break.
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
    description: |
      One row per person and specialty, with the medical group that the person is attributed to (GEM II steps 4 to 11;
      rule G7). A person can be attributed in each of seven specialties. The mart `gem_attribution_candidates` shows how
      the groups were ranked. {{ doc('profiling_about_gem') }}

      Under `gem_attribution: supplied`, which is this project's addition, a patient list decides instead of the visits
      (rule P3):

      - The list decides each specialty that it has a row for, which is primary care unless the row says otherwise. In
        those specialties, anyone who is not on the list is unattributed. The claims decide the other specialties as
        usual.
      - The row that counts is the one in force on the period's last day. If a person has several, it is the one with
        the highest `visit_count`, then the latest start, then the lowest tax identification number (TIN). The build
        stops if no row of the list is in force on that day.
      - A row with no dates is in force in every period. So `build --periods` gives earlier periods today's patients,
        unless the list has dates.
      - A TIN with a row in force is a medical group, even if it has one provider or billed nothing. It then competes
        for patients in the other specialties too.
      - The eligibility rules of `gem_beneficiaries` still apply, because a year's cost and care can be judged only for
        people who were covered all year. A listed person who died or had less than a year of coverage is left out.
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
          The number of the group's visits with the person in this specialty. It is the supplied list's count if the
          list gives one, and otherwise the count from the claims.
      - name: decided_by
        data_type: string
        description: "{{ doc('profiling_gem_attributions__decided_by') }}"
      - name: provider_id
        data_type: string
        description: >
          The patient's own clinician in the group (rule P4). It is the clinician that a supplied list names. Otherwise
          it is the provider with the most of the patient's visits to this group in this specialty, then the one with
          the latest visit, then the one with the lowest id. Null when no visit names a provider.
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

  - name: gem_beneficiary_measures
    description: |
      One row per medical group, person and quality measure that the group is accountable for (GEM II step 12;
      Appendix C; rule G8). A group that has a person in several specialties has each measure once.
      {{ doc('profiling_about_gem') }}

      Under the published rules, primary care is accountable for all twelve measures. Cardiology is accountable for
      measures 2, 6, 7 and 8, and for measure 9 except for anticonvulsants. Endocrinology has measures 2 to 5,
      nephrology has measure 5, neurology has measure 9 for anticonvulsants only, psychiatry has measure 10, and
      rheumatology has measure 11. A group that has a person in both cardiology and neurology gets one row for measure 9
      with the scope `all`, because the two scopes together cover every drug.

      Under the current rules, the measures are 1, 3, 4, 8 and 10 to 15 (rule U5), and primary care is accountable for
      all ten. Cardiology has measures 8, 14 and 15. Endocrinology has measures 3, 4 and 13 to 15, nephrology has
      measure 13, psychiatry has measure 10, and rheumatology has measure 11. Neurology has no measure, but keeps its
      patients and their total cost.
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
    description: >
      One row per step from all beneficiaries to those who are attributed in at least one specialty, with the number of
      people that each step removes (GEM II steps 2 to 10). {{ doc('profiling_about_gem') }}
    config:
      meta:
        key: [step]
    columns:
      - name: step_number
        data_type: int
        description: The order in which the steps apply. Step 0 is everyone.
      - name: step
        data_type: string
        description: >
          The name of the step. After `beneficiaries` come the values of exclusion_reason in gem_beneficiaries, and then
          `no_group_visit` and `fewer_than_two_visits`. With a supplied list, `not_listed` replaces those last two.
      - name: people_removed
        data_type: bigint
        description: The number of people for whom this is the first step that removes them.
      - name: people_remaining
        data_type: bigint
        description: The number of people left after this step.

  - name: gem_list_comparison
    description: |
      One row per person and specialty that either a supplied patient list or the claims would attribute, in the
      specialties that the list decides (rule P3). The table is empty unless `gem_attribution` is `supplied`. This table
      is this project's addition.

      If most of the list is left out with the reason `no_enrollment_record`, its person ids are probably not the ones
      that the claims use. The build warns about this, and a `person_crosswalk` table can link the two sets of ids.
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
        description: The group on the person's row of the list that is in force on the period's last day.
      - name: claims_tin
        data_type: string
        description: >
          The group that the person's visits would attribute them to. TINs on the list compete for this, whatever their
          size.
      - name: outcome
        data_type: string
        description: >
          How the list and the claims compare. `same_group`: both give the same group. `other_group`: the visits give
          another group. `list_only`: the person is on the list, but has too few visits for the claims to attribute
          them. `claims_only`: the visits give a group, but the person is not on the list. `left_out`: the person is on
          the list, but is not eligible.
      - name: exclusion_reason
        data_type: string
        description: Why a listed person is not eligible, as in gem_beneficiaries (rule G5).
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"
