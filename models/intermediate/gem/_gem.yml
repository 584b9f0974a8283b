models:
  - name: int_gem__findings
    description: >
      One row per finding about groups, eligibility, attribution and the quality measures, for the mart `input_quality`.
      The findings include months that the claims do not cover, eligibility rules that could not be applied, withheld
      rates, and the warning of GEM II step 11 when over 0.5% of a specialty's attributions are decided at random.
      {{ doc('profiling_about_gem') }}

  - name: int_gem__population_findings
    description: >
      One row per finding about the period and the population, for the mart `input_quality` (rules P1, P3, P5, P6 and
      W1). The findings cover too few months of claims after the period (run-out), a stray last claim, managed-care
      payers, a supplied patient list, and groups that are listed under several organizations.

  - name: int_gem__rules_findings
    description: |
      One row per finding about the choice of `gem_rules`, for the mart `input_quality`. The findings cover people whom
      the published rules miss in recent claims, facility lines that the current rules cannot assign to any group
      (rule U1), and supplied measures that the rules in use do not include (rule U5).

      The finding `gem_missed_by_published_rules` helps you decide whether to switch to the current rules. It is given
      when a period that ends after 2015 is built under the published rules. It counts the eligible people who have no
      primary care group although they had a clinic's claim, or a line with a visit code of the current rules, in the 18
      months used for attribution. The count includes people who saw only specialists, so the current rules will not
      attribute all of them. The finding is left out when a supplied list decides primary care.

  - name: int_gem__panels
    description: >
      One row per clinician's panel and patient in it. A panel is the attributed patients who have the same own
      clinician, within one tax identification number (TIN) and specialty (rules P4 and S2). This model is this
      project's addition.
    config: {materialized: view}
    columns:
      - name: subject_id
        description: The id of the panel in the models that rate it. In those models its level is `clinician`.
