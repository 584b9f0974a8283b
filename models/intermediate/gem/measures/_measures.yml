models:
  - name: int_gem__beneficiary_measures
    description: >
      One row per group, person and quality measure that the group answers for (GEM II step 12; Appendix C; rule G8).
      Published as gem_beneficiary_measures.
    columns:
      - name: medication_scope
        description: "{{ doc('profiling_gem_beneficiary_measures__medication_scope') }}"

  - name: int_gem__group_rates
    description: >
      One row per group and measure that it is accountable for and that measure_result supplies; empty without that
      table. Rates are over the attributed set of GEM II step 12, within measure 9's scope (rule G8). A person counts
      once per measure. Published as gem_group_rates.
    config: {materialized: ephemeral}
    columns:
      - name: denominator
        description: "{{ doc('profiling_gem_group_rates__denominator') }}"
      - name: numerator
        description: "{{ doc('profiling_gem_group_rates__numerator') }}"
