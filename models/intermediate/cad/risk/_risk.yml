models:
  - name: int_cad__observed_costs
    description: >
      One row per episode, with its total cost winsorized, which means limited to a lower and an upper percentile. This
      is the observed cost of CAD section 8 (rule E10). {{ doc('profiling_about_cad') }}
    columns:
      - name: observed_cost
        description: "{{ doc('profiling_observed_cost') }}"

  - name: int_cad__hccs
    description: >
      One row per episode and version 12 hierarchical condition category (HCC) from its prior period, after the
      hierarchy is applied (CAD section 6 steps 1 and 2; rule E11). The mart `cad_episode_hccs` gives the details.
      {{ doc('profiling_about_cad') }}
    columns:
      - name: hcc
        description: "{{ doc('profiling_hcc') }}"

  - name: int_cad__published_expected_costs
    description: >
      One row per episode, with the expected cost under the published risk model, which is the published equation times
      the inflation factor (CAD section 6 steps 3 and 4; rule E12). {{ doc('profiling_about_cad') }}
    columns:
      - name: risk_score
        description: "{{ doc('profiling_cad_episodes__risk_score') }}"
      - name: inflation_factor
        description: "{{ doc('profiling_cad_episodes__inflation_factor') }}"

  - name: int_cad__expected_costs
    description: >
      One row per episode, with its expected cost under the risk model that `cad_risk_model` names (CAD section 6;
      rule E13). If that model could not be fitted, the build stops and gives the reason. It never falls back to another
      model. {{ doc('profiling_about_cad') }}
    columns:
      - name: risk_model
        description: "{{ doc('profiling_cad_episodes__risk_model') }}"
      - name: expected_cost
        description: "{{ doc('profiling_cad_episodes__expected_cost') }}"
