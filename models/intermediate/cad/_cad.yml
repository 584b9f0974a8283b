models:
  - name: int_cad__findings
    description: |
      One row per finding about the CAD episodes, for the mart `input_quality`. The findings include months that the
      claims do not cover, unfinished episodes, bypasses that Table A misses, and expected costs below zero (rules E1,
      E4 and E12). {{ doc('profiling_about_cad') }}

      Three of the warnings are about the risk model. The published equation was fitted to a commercially insured
      population, and some of its terms are large and negative. The fix for all three is to set `cad_risk_model` to
      `refit`.

      - `cad_risk_model_fits_badly`: there are 30 or more episodes, and either total observed cost divided by total
        expected cost is outside 0.9 to 1.1, or a plain average has a lower squared error than the model. Until you
        refit, compare a provider's observed-to-expected (O/E) ratio with their specialty's and not with 1.
      - `cad_expected_cost_not_positive`: an expected cost is zero or less. Verdicts leave these episodes out, but the
        summaries keep them.
      - `cad_expected_cost_tiny`: an expected cost is under a tenth of the mean observed cost. For example, the
        published equation gives $432 for a man with a vertebral fracture. One such episode can dominate a provider's
        mean ratio, so read the median ratio instead. Verdicts use totals, which it hardly changes.
