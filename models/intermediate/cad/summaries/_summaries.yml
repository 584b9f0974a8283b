models:
  - name: int_cad__provider_summaries
    description: >
      One row per provider, stratum and comparison group. CAD section 8, rule E15. cad_provider_summaries describes the
      columns and tests the key.

  - name: int_cad__episodes
    description: >
      One row per included person: the episode's cost, expected cost and ratio (CAD sections 4 to 7; section 8 step 2).
      Published as cad_episodes.
    columns:
      - name: has_tiny_expected_cost
        description: "{{ doc('profiling_cad_episodes__has_tiny_expected_cost') }}"
      - name: observed_to_expected
        description: "{{ doc('profiling_cad_episodes__observed_to_expected') }}"
      - name: attribution_type
        description: "{{ doc('profiling_attribution_type') }}"

  - name: int_cad__rated_episodes
    description: >
      One row per episode and subject who is rated on it, as a case for int_ratings__cases: providers under each
      attribution rule and in each stratum, and TINs (rule E16). This project's addition to CAD section 8.
    config: {materialized: view}
