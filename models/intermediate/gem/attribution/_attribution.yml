models:
  - name: int_gem__enrollment_flags
    description: >
      One row per person with a span touching the year, with the enrollment criteria of GEM II step 2 (rule G5).
    columns:
      - name: part_a_b_months
        description: "{{ doc('profiling_gem_beneficiaries__part_a_b_months') }}"

  - name: int_gem__visit_codes
    description: One row per code in the claims that either set of rules takes for a visit (GEM II step 3; rule U1).
    columns:
      - name: is_counted
        description: True when the rules in use do.

  - name: int_gem__visit_lines
    description: >
      One row per line that could be a visit, in the period or the six months before it, and whether attribution counts
      it (GEM II step 3; rules G6, U1 and S3). Published as gem_visits.
    columns:
      - name: reason
        description: "{{ doc('profiling_gem_visits__reason') }}"

  - name: int_gem__visits
    description: >
      One row per claim line that is a visit of an eligible person at a medical group (GEM II step 3; rules G6 and U1).
      Under the current rules, the lines of one day are one visit.
    config:
      materialized: view
    columns:
      - name: specialty
        description: "{{ doc('profiling_specialty') }}"

  - name: int_gem__beneficiaries
    description: >
      One row per person with a span touching the year or a professional line in the 18 months, and whether they are
      eligible (GEM II steps 1 and 2; rule G5). Published as gem_beneficiaries.
    columns:
      - name: is_eligible
        description: "{{ doc('profiling_gem_beneficiaries__is_eligible') }}"
      - name: exclusion_reason
        description: The first of GEM's eight exclusions that holds. gem_beneficiaries describes each.

  - name: int_gem__attribution_candidates
    description: >
      One row per person, specialty and medical group with a visit: every competitor, ranked (GEM II steps 3 to 11;
      rules G6 and G7). Published as gem_attribution_candidates.
    columns:
      - name: rank
        description: "{{ doc('profiling_gem_attribution_candidates__rank') }}"
      - name: has_enough_visits
        description: "{{ doc('profiling_gem_attribution_candidates__has_enough_visits') }}"

  - name: int_gem__attributions
    description: >
      One row per person and specialty, with the group that answers for them (GEM II steps 4 to 11; rule G7). Published
      as gem_attributions.
    columns:
      - name: decided_by
        description: "{{ doc('profiling_gem_attributions__decided_by') }}"

  - name: int_gem__eligible_people
    description: >
      One row per eligible beneficiary, with what the quality measures and total cost both ask of them (rules Q1, Q4 and
      T2).
    columns:
      - name: age
        description: In whole years, on 31 December.
      - name: was_covered_year_before
        description: The medical benefit all that year, but for one gap of up to 45 days.

  - name: int_gem__listed_patients
    description: >
      One row per row of a supplied patient list (rule P3). The build stops if the list has rows and none is in force.
    columns:
      - name: is_in_force
        description: Its dates include the period's last day. An empty date sets no limit.
      - name: is_chosen
        description: >
          It decides the person's group in its specialty. Of the rows in force, it has the highest visit_count, then the
          latest start, then the lowest TIN.

  - name: int_gem__list_comparison
    description: >
      One row per person and specialty that a supplied list or the claims would attribute (rule P3). Published as
      gem_list_comparison.
