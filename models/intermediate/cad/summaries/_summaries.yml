models:
  - name: int_cad__provider_summaries
    description: >
      One row per provider, stratum and comparison group. CAD section 8, rule E15. cad_provider_summaries describes the
      columns and tests the key.

  - name: int_cad__rule_attributions
    description: >
      One row per attribution rule, episode and attributed provider: the published rule of CAD section 7 and three
      common alternatives to it.
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [attribution_rule, person_id, provider_id]

  - name: int_cad__provider_ratings
    description: >
      One row per attribution rule and provider, with reliability, shrunken O/E, verdict and cost tier within the
      provider's type. This project's addition to CAD section 8.
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [attribution_rule, provider_id]
