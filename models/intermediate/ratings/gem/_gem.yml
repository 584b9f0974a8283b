models:
  - name: int_gem__composite_patients
    description: >
      One row per group and patient, as a case for int_ratings__cases: the measures that apply, those met, those
      expected, and how much chance moves that count (rules R1, R4 and R5). This project's addition.
    columns:
      - name: expected
        description: The sum, over the patient's measures, of the group's peer_rate.
      - name: chance_variance
        description: >
          The variance of observed less expected if no group differed, allowing for the correlation between each pair of
          the patient's measures.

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
