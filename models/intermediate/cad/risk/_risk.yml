models:
  - name: int_cad__observed_costs
    description: One row per episode, with its total cost winsorized (CAD section 8's observed cost; rule E10).
    columns:
      - name: observed_cost
        description: "{{ doc('profiling_observed_cost') }}"

  - name: int_cad__hccs
    description: >
      One row per episode and CMS-HCC V12 category of the prior period, after the hierarchy (CAD section 6 steps 1 and
      2; rule E11).
    columns:
      - name: hcc
        description: "{{ doc('profiling_hcc') }}"

  - name: int_cad__published_expected_costs
    description: >
      One row per episode: the published equation times the inflation factor (CAD section 6 steps 3 and 4; rule E12).
    columns:
      - name: risk_score
        description: "{{ doc('profiling_cad_episodes__risk_score') }}"
      - name: inflation_factor
        description: "{{ doc('profiling_cad_episodes__inflation_factor') }}"

  - name: int_cad__expected_costs
    description: >
      One row per episode, with the expected cost of the model that cad_risk_model names (CAD section 6; rule E13). It
      stops the build when that model did not fit.
    columns:
      - name: risk_model
        description: "{{ doc('profiling_cad_episodes__risk_model') }}"
      - name: expected_cost
        description: "{{ doc('profiling_cad_episodes__expected_cost') }}"
