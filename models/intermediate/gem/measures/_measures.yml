models:
  - name: int_gem__beneficiary_measures
    description: >
      One row per medical group, person and quality measure that the group is accountable for (GEM II step 12;
      Appendix C; rules G8 and U5). The mart `gem_beneficiary_measures` publishes these rows and gives the details.
      {{ doc('profiling_about_gem') }}
    columns:
      - name: medication_scope
        description: "{{ doc('profiling_gem_beneficiary_measures__medication_scope') }}"

  - name: int_gem__measure_results
    description: >
      One row per eligible person, quality measure and medication class. The result is the supplied one if the measure
      was supplied, and otherwise it is computed from the claims (rule Q9). The mart `gem_measure_results` publishes
      these rows and gives the details.
    columns:
      - name: result_source
        description: "{{ doc('profiling_result_source') }}"

  - name: int_gem__covered_months
    description: >
      One row per month that the claims cover (rule Q8). A month is covered when it has at least a tenth as many lines
      as the average month of the period, so a few stray claims do not count as coverage.
    columns:
      - name: months_before
        description: >
          The number of months before the period's last month: 0 for that month, 1 for the month before it, and a
          negative number for a month after the period.
      - name: last_day
        description: The month's last day with a claim. The latest of these days is taken as the end of the data.

  - name: int_gem__measure_limits
    description: >
      One row per quality measure that is computed or supplied, with whether the input has enough history and drug data
      to support it (rule Q8). The mart `gem_measure_rates` explains these limits.
    columns:
      - name: is_in_force
        description: >
          False for a supplied measure that the rules in use do not include. No group is accountable for such a measure
          (rule U5).
      - name: lookback_share
        description: "{{ doc('profiling_lookback_share') }}"
      - name: withheld_reason
        description: "{{ doc('profiling_withheld_reason') }}"

  - name: int_gem__measure_rates
    description: >
      One row per quality measure, with its rate over all eligible people (rules Q1 and Q8). The mart
      `gem_measure_rates` publishes these rows and gives the details.

  - name: int_gem__group_results
    description: >
      One row per medical group and measure result, for each person and measure that the group is accountable for
      (GEM II step 12; rule G8). {{ doc('profiling_about_gem') }}
    columns:
      - name: is_in_scope
        description: >
          True when the group is accountable for the row's medication class. Null when that class is not known.

  - name: int_gem__group_patients
    description: >
      One row per medical group, quality measure and person with a result (GEM II step 12). Organizations and
      clinicians' panels have rows of the same kind (rules P5 and S2). {{ doc('profiling_about_gem') }}
    columns:
      - name: peer_group
        description: >
          The set of peers. For a clinician's panel it is the specialty, since panels are compared only within a
          specialty. For a group or an organization it is `all`.
      - name: classes
        description: >
          The patient's medication classes that the group is accountable for. It is empty except for measures 9 and 15
          (rule R1).
      - name: is_counted
        description: True when the person has a denominator row that the group is accountable for.
      - name: is_met
        description: True when the person met the measure on every denominator row that the group is accountable for.

  - name: int_gem__group_counts
    description: >
      One row per medical group, organization or clinician's panel and quality measure that it is accountable for, with
      the counts behind its rate (GEM II step 12). {{ doc('profiling_about_gem') }}
    columns:
      - name: denominator
        description: "{{ doc('profiling_gem_group_rates__denominator') }}"
      - name: numerator
        description: "{{ doc('profiling_gem_group_rates__numerator') }}"

  - name: int_gem__rated_results
    description: >
      One row per subject, patient and quality measure that counts toward a verdict. A subject is a medical group, an
      organization or a clinician's panel. A result counts unless its measure is withheld, its measure has too little
      history, or attribution guarantees it (rules Q8, R2 and R3). This model is this project's addition.

  - name: int_gem__composite_patients
    description: >
      One row per subject and patient, as a case of the quality composite for `int_ratings__cases` (rules R1, R4 and
      R5). A subject is a medical group, an organization or a clinician's panel. Each row has the number of measures
      that apply to the patient, the number met, the number expected, and the chance variance of the number met. This
      model is this project's addition. The mart `gem_group_composites` explains the method.
    columns:
      - name: expected
        description: >
          The number of measures that the patient is expected to meet: the sum of the subject's peer_rate over the
          patient's measures.
      - name: chance_variance
        description: >
          The variance that observed minus expected would have if no group truly differed. It allows for the correlation
          between each pair of the patient's measures.
