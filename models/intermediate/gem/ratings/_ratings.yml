models:
  - name: int_gem__group_composites
    description: >
      One row per group with a result that can be rated. This project's addition. Published as gem_group_composites.
    config: {materialized: view}
    columns:
      - name: verdict
        description: "{{ doc('profiling_group_verdict') }}"

  - name: int_gem__group_costs
    description: >
      One row per medical group and specialty with an attributed patient: their total cost and use of care against what
      their risk predicts, rated among the specialty's groups (rules T3 and T4). Published as gem_group_costs.
