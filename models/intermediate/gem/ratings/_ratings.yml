models:
  - name: int_gem__group_composites
    description: >
      One row per medical group, organization or clinician's panel that has a quality result that can be rated, with its
      quality composite. This model is this project's addition. The mart `gem_group_composites` publishes the groups'
      rows and explains the method.
    config: {materialized: view}
    columns:
      - name: verdict
        description: "{{ doc('profiling_group_verdict') }}"

  - name: int_gem__group_costs
    description: >
      One row per medical group and specialty with an attributed patient. It compares the patients' total cost and
      utilization with what their risk predicts, and rates the group among the specialty's groups (rules T3 and T4). The
      mart `gem_group_costs` publishes these rows and gives the details. Each organization also has a row for primary
      care, which `gem_organization_costs` publishes (rule P5), and each clinician's panel has a row (rule S2).

  - name: int_gem__group_category_costs
    description: >
      One row per medical group or organization, specialty and cost category, with its cost per patient beside its
      peers' (rules T3 and P5). The marts `gem_group_category_costs` and `gem_organization_category_costs` publish these
      rows.

  - name: int_gem__group_rates
    description: >
      One row per medical group, organization or clinician's panel and quality measure, with its rate and verdict
      (GEM II step 12; rules R1 to R8, P5 and S2). The marts `gem_group_rates`, `gem_organization_rates` and
      `gem_clinician_rates` publish these rows. {{ doc('profiling_about_gem') }}

  - name: int_gem__scorecards
    description: >
      One row per medical group, organization or clinician's panel, with its quality beside its cost. This model is this
      project's addition. The marts `gem_group_scorecards`, `gem_organization_scorecards` and `gem_clinician_scorecards`
      publish these rows.
