models:
  - name: int_gem__group_rates
    description: >
      One row per group and measure, with its rate and rating (GEM II step 12; rule Q8). Published as gem_group_rates.
    config: {materialized: view}
    columns:
      - name: verdict
        description: "{{ doc('profiling_group_verdict') }}"

  - name: int_gem__group_composites
    description: >
      One row per group with a patient in any measure. This project's addition. Published as gem_group_composites.
    config: {materialized: view}
    columns:
      - name: verdict
        description: "{{ doc('profiling_group_verdict') }}"
