models:
  - name: int_gem__group_composites
    description: >
      One row per group, organization or clinician's panel with a result that can be rated. This project's addition. The
      groups' rows are published as gem_group_composites.
    config: {materialized: view}
    columns:
      - name: verdict
        description: "{{ doc('profiling_group_verdict') }}"

  - name: int_gem__group_costs
    description: >
      One row per medical group and specialty with an attributed patient: their total cost and use of care against what
      their risk predicts, rated among the specialty's groups (rules T3 and T4). Published as gem_group_costs.
      Organizations have a row for primary care, published as gem_organization_costs (rule P5), and each clinician's
      panel has one (rule S2).

  - name: int_gem__group_category_costs
    description: >
      One row per group or organization, specialty and cost category, against its peers (rules T3 and P5). Published as
      gem_group_category_costs and gem_organization_category_costs.

  - name: int_gem__group_rates
    description: >
      One row per group, organization or clinician's panel and measure, with its rate and verdict (GEM II step 12; rules
      R1 to R8, P5 and S2). Published as gem_group_rates, gem_organization_rates and gem_clinician_rates.

  - name: int_gem__scorecards
    description: >
      One row per medical group, organization or clinician's panel, with its quality beside its cost. This project's
      addition. Published as gem_group_scorecards, gem_organization_scorecards and gem_clinician_scorecards.
