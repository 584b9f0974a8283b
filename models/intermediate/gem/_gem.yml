models:
  - name: int_gem__findings
    description: >
      One input_quality row per GEM finding: uncovered months, rules that could not be applied, and the 0.5% check of
      GEM II step 11.

  - name: int_gem__population_findings
    description: >
      The rows of input_quality about the period's run-out, a stray last claim, payers, a supplied list and organizations
      (rules P1, P3, P5, P6 and W1).

  - name: int_gem__rules_findings
    description: >
      The rows of input_quality about the choice of gem_rules: the people whom the published rules miss in recent claims,
      the facility lines that the current rules cannot give to any group (rule U1), and supplied measures that the rules
      lack (rule U5).

  - name: int_gem__panels
    description: >
      One row per patient of a clinician's panel: the attributed patients whose own clinician they are, within one TIN
      and specialty (rules P4 and S2). This project's addition.
    config: {materialized: view}
    columns:
      - name: subject_id
        description: The panel's id in the models that rate it, where its level is clinician.
