models:
  - name: int_cad__provider_summaries
    description: >
      One row per provider, stratum and comparison group, with the statistics of the measure's sample report
      (CAD section 8; rule E15). The mart `cad_provider_summaries` describes the columns and tests the key.
      {{ doc('profiling_about_cad') }}

  - name: int_cad__episodes
    description: >
      One row per included person, with their episode's observed cost, expected cost and observed-to-expected (O/E)
      ratio (CAD sections 4 to 7; section 8 step 2). The mart `cad_episodes` publishes these rows and gives the details.
      {{ doc('profiling_about_cad') }}
    columns:
      - name: has_tiny_expected_cost
        description: "{{ doc('profiling_cad_episodes__has_tiny_expected_cost') }}"
      - name: observed_to_expected
        description: "{{ doc('profiling_cad_episodes__observed_to_expected') }}"
      - name: attribution_type
        description: "{{ doc('profiling_attribution_type') }}"

  - name: int_cad__rated_episodes
    description: >
      One row per episode and subject that is rated on it, as a case for `int_ratings__cases` (rule E16). The subjects
      are providers, under each attribution rule and in each stratum, and tax identification numbers (TINs). This model
      is this project's addition to CAD section 8. {{ doc('profiling_about_cad') }}
    config: {materialized: view}
