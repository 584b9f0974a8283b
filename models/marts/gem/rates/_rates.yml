models:
  - name: gem_group_rates
    description: >
      One row per group and measure that it is accountable for and that measure_result supplies; empty without that
      table. Rates are over the attributed set of GEM II step 12, within measure 9's scope (rule G8). A person counts
      once per measure.
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [tin, measure_id]
    columns:
      - name: tin
        data_type: string
        description: The medical group.
      - name: measure_id
        data_type: int
        description: The measure, 1 to 12.
      - name: measure_name
        data_type: string
        description: Its name in Appendix C.
      - name: attributed_people
        data_type: bigint
        description: People attributed to the group for the measure.
      - name: people_with_result
        data_type: bigint
        description: Those with any row for the measure in measure_result.
      - name: people_with_unknown_class
        data_type: bigint
        description: >
          Measure 9 only: people with a denominator row that is not counted, because the group answers for some
          medication classes only and the row's class is missing or not recognized.
        data_tests:
          - accepted_values:
              name: measure_9_results_name_a_known_medication_class
              arguments: {values: [0], quote: false}
              config: {severity: warn}
      - name: denominator
        data_type: bigint
        description: "{{ doc('profiling_gem_group_rates__denominator') }}"
      - name: numerator
        data_type: bigint
        description: "{{ doc('profiling_gem_group_rates__numerator') }}"
      - name: rate
        data_type: double
        description: Numerator over denominator. Null when the denominator is zero.
      - name: rate_ci_low
        data_type: double
        description: Lower end of the rate's Wilson 95% interval.
      - name: rate_ci_high
        data_type: double
        description: Upper end of that interval.
