models:
  - name: int_gem__enrollment_flags
    description: >
      One row per person with a span touching the year, with the enrollment criteria of GEM II step 2 (rule G5).

  - name: int_gem__visits
    description: >
      One row per office or consultation visit of an eligible person at a medical group, with its claim line (GEM II
      step 3; rule G6).
    config:
      materialized: view

  - name: int_gem__beneficiaries
    description: >
      One row per person with a span touching the year or a professional line in the 18 months, and whether they are
      eligible (GEM II steps 1 and 2; rule G5). Published as gem_beneficiaries.

  - name: int_gem__attribution_candidates
    description: >
      One row per person, specialty and medical group with a visit: every competitor, ranked (GEM II steps 3 to 11;
      rules G6 and G7). Published as gem_attribution_candidates.

  - name: int_gem__attributions
    description: >
      One row per person and specialty, with the group that answers for them (GEM II steps 4 to 11; rule G7). Published
      as gem_attributions.

  - name: int_gem__funnel
    description: >
      One row per step from all beneficiaries to those attributed in some specialty (GEM II steps 2 to 10). Published as
      gem_funnel.
    config: {materialized: ephemeral}
