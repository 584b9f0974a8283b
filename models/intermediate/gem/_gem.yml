models:
  - name: int_gem__findings
    description: >
      One input_quality row per GEM finding: uncovered months, rules that could not be applied, and the 0.5% check of
      GEM II step 11.
