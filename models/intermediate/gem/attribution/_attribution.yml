models:
  - name: int_gem__enrollment_flags
    description: >
      One row per person with an enrollment span that overlaps the period, with the enrollment criteria for eligibility
      (GEM II step 2; rule G5). The mart `gem_beneficiaries` explains the criteria. {{ doc('profiling_about_gem') }}
    columns:
      - name: part_a_b_months
        description: "{{ doc('profiling_gem_beneficiaries__part_a_b_months') }}"

  - name: int_gem__visit_codes
    description: >
      One row per procedure code in the claims that counts as a visit under the published rules or the current rules
      (GEM II step 3; rule U1). {{ doc('profiling_about_gem') }}
    columns:
      - name: is_counted
        description: True when the rules in use count the code as a visit.

  - name: int_gem__visit_lines
    description: >
      One row per claim line that could be a visit, in the period or the six months before it, with whether attribution
      counts it (GEM II step 3; rules G6, U1 and S3). The mart `gem_visits` publishes these rows and gives the details.
      {{ doc('profiling_about_gem') }}
    columns:
      - name: reason
        description: "{{ doc('profiling_gem_visits__reason') }}"

  - name: int_gem__visits
    description: >
      One row per claim line that is a visit of an eligible person at a medical group (GEM II step 3; rules G6 and U1).
      Under the current rules, the lines of one person, specialty, group and day are one visit.
      {{ doc('profiling_about_gem') }}
    config:
      materialized: view
    columns:
      - name: specialty
        description: "{{ doc('profiling_specialty') }}"

  - name: int_gem__beneficiaries
    description: >
      One row per person who has an enrollment span that overlaps the period, or a professional line in the period or
      the six months before it, with whether they are eligible (GEM II steps 1 and 2; rule G5). The mart
      `gem_beneficiaries` publishes these rows and gives the details. {{ doc('profiling_about_gem') }}
    columns:
      - name: is_eligible
        description: "{{ doc('profiling_gem_beneficiaries__is_eligible') }}"
      - name: exclusion_reason
        description: >
          The first of GEM's eight exclusions that applies. The mart gem_beneficiaries describes each of them.

  - name: int_gem__attribution_candidates
    description: >
      One row per person, specialty and medical group that had a visit with the person. The groups that compete for a
      person are ranked (GEM II steps 3 to 11; rules G6 and G7). The mart `gem_attribution_candidates` publishes these
      rows and gives the details. {{ doc('profiling_about_gem') }}
    columns:
      - name: rank
        description: "{{ doc('profiling_gem_attribution_candidates__rank') }}"
      - name: has_enough_visits
        description: "{{ doc('profiling_gem_attribution_candidates__has_enough_visits') }}"

  - name: int_gem__attributions
    description: >
      One row per person and specialty, with the medical group that the person is attributed to (GEM II steps 4 to 11;
      rule G7). The mart `gem_attributions` publishes these rows and gives the details. {{ doc('profiling_about_gem') }}
    columns:
      - name: decided_by
        description: "{{ doc('profiling_gem_attributions__decided_by') }}"

  - name: int_gem__eligible_people
    description: >
      One row per eligible beneficiary, with the facts that both the quality measures and total cost need: sex, age and
      coverage in the year before the period (rules Q1, Q4 and T2).
    columns:
      - name: age
        description: The person's age in whole years on the last day of the period.
      - name: was_covered_year_before
        description: >
          True when the person had the medical benefit throughout the year before the period, apart from at most one gap
          of up to 45 days.

  - name: int_gem__listed_patients
    description: >
      One row per row of a supplied patient list (rule P3). The build stops if the list has rows and none of them is in
      force on the period's last day. The mart `gem_attributions` explains how the list is used.
    columns:
      - name: is_in_force
        description: True when the row's dates include the period's last day. An empty start or end date sets no limit.
      - name: is_chosen
        description: >
          True for the row that decides the person's group in its specialty. Among the person's rows in force, this is
          the one with the highest visit_count, then the latest start, then the lowest tax identification number (TIN).

  - name: int_gem__list_comparison
    description: >
      One row per person and specialty that either a supplied patient list or the claims would attribute (rule P3). The
      mart `gem_list_comparison` publishes these rows and gives the details.
