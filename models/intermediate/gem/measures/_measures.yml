models:
  - name: int_gem__beneficiary_measures
    description: >
      One row per group, person and quality measure that the group answers for (GEM II step 12; Appendix C; rules G8
      and U5). Published as gem_beneficiary_measures.
    columns:
      - name: medication_scope
        description: "{{ doc('profiling_gem_beneficiary_measures__medication_scope') }}"

  - name: int_gem__measure_results
    description: >
      One row per eligible person, measure and medication class: supplied, or else computed (rule Q9). Published as
      gem_measure_results.
    columns:
      - name: result_source
        description: "{{ doc('profiling_result_source') }}"

  - name: int_gem__covered_months
    description: >
      One row per month that the claims cover, which takes a tenth of the lines of the measurement year's average month
      (rule Q8).
    columns:
      - name: months_before
        description: 0 for December of the measurement year, 1 for November, and negative after the year.
      - name: last_day
        description: The month's last day with a claim. The latest of these is where the data ends.

  - name: int_gem__measure_limits
    description: One row per measure that is computed or supplied, with how far the data can carry it (rule Q8).
    columns:
      - name: is_in_force
        description: False for a supplied measure that the rules in force lack, so that no group answers for it (rule U5).
      - name: lookback_share
        description: "{{ doc('profiling_lookback_share') }}"
      - name: withheld_reason
        description: "{{ doc('profiling_withheld_reason') }}"

  - name: int_gem__measure_rates
    description: >
      One row per measure, with its rate over all eligible people (rules Q1 and Q8). Published as gem_measure_rates.

  - name: int_gem__group_results
    description: One row per group and result of a person whom it answers for on that measure (GEM II step 12; rule G8).
    columns:
      - name: is_in_scope
        description: True when the group answers for the row's medication class; null when that class is not known.

  - name: int_gem__group_patients
    description: >
      One row per group, measure and person with a result (GEM II step 12), and likewise for organizations and
      clinicians' panels (rules P5 and S2).
    columns:
      - name: peer_group
        description: For a panel, its specialty, since it is compared only within that. Otherwise all.
      - name: classes
        description: The medication classes that the group answers for in this patient; empty outside measures 9 and 15 (rule R1).
      - name: is_counted
        description: True with a denominator row in the group's scope.
      - name: is_met
        description: True when every such row is met.

  - name: int_gem__group_counts
    description: >
      One row per group, organization or panel and measure that it answers for, with the counts behind its rate (GEM II
      step 12).
    columns:
      - name: denominator
        description: "{{ doc('profiling_gem_group_rates__denominator') }}"
      - name: numerator
        description: "{{ doc('profiling_gem_group_rates__numerator') }}"

  - name: int_gem__rated_results
    description: >
      One row per subject, patient and measure that counts toward a verdict: not withheld, with enough history, and not
      guaranteed by the attribution (rules Q8, R2 and R3). This project's addition.

  - name: int_gem__composite_patients
    description: >
      One row per subject and patient, as a case for int_ratings__cases: the measures that apply, those met, those
      expected, and how much chance moves that count (rules R1, R4 and R5). This project's addition.
    columns:
      - name: expected
        description: The sum, over the patient's measures, of the group's peer_rate.
      - name: chance_variance
        description: >
          The variance of observed less expected if no group differed, allowing for the correlation between each pair of
          the patient's measures.
