models:
  - name: gem_group_rates
    description: >
      One row per group and measure that it answers for. Rates are over the attributed set of GEM II step 12, within
      measure 9's scope (rule G8). A person counts once per measure. Rates are not risk-adjusted.
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [tin, measure_id]
    columns:
      - name: tin
        data_type: string
        description: The medical group.
      - &measure_id
        name: measure_id
        data_type: int
        description: The measure's number in the seed gem__measures.
      - &measure_name
        name: measure_name
        data_type: string
        description: Its name in that seed.
      - &attributed_people
        name: attributed_people
        data_type: bigint
        description: People attributed to the group for the measure.
      - &people_with_result
        name: people_with_result
        data_type: bigint
        description: Those with any row for the measure in gem_measure_results.
      - &people_with_unknown_class
        name: people_with_unknown_class
        data_type: bigint
        description: >
          Measure 9 only: people with a denominator row that is not counted, because the group answers for some
          medication classes only and the row's class is missing or not recognized.
        data_tests:
          - accepted_values:
              name: measure_9_results_name_a_known_medication_class
              arguments: {values: [0], quote: false}
              config: {severity: warn}
      - &denominator
        name: denominator
        data_type: bigint
        description: "{{ doc('profiling_gem_group_rates__denominator') }}"
      - &numerator
        name: numerator
        data_type: bigint
        description: "{{ doc('profiling_gem_group_rates__numerator') }}"
      - &rate
        name: rate
        data_type: double
        description: Numerator over denominator. Null when the denominator is zero, or the measure is withheld.
      - &rate_ci_low
        name: rate_ci_low
        data_type: double
        description: Lower end of the rate's Wilson 95% interval.
      - &rate_ci_high
        name: rate_ci_high
        data_type: double
        description: Upper end of that interval.
      - &overall_rate
        name: overall_rate
        data_type: double
        description: The rate over all eligible people, attributed or not.
      - &result_source
        name: result_source
        data_type: string
        description: "{{ doc('profiling_result_source') }}"
      - &lookback_months
        name: lookback_months
        data_type: int
        description: The months that the measure reads, ending with the measurement year.
      - &lookback_share
        name: lookback_share
        data_type: double
        description: "{{ doc('profiling_lookback_share') }}"
      - &withheld_reason
        name: withheld_reason
        data_type: string
        description: "{{ doc('profiling_withheld_reason') }}"
      - &peer_rate
        name: peer_rate
        data_type: double
        description: >
          The other groups' rate for patients with this group's medication classes, each group weighted by its
          reliability (rules R1 and R5). Null with no other group, or when no patient of this one is rated.
      - &reliability
        name: reliability
        data_type: double
        description: The share of the variance of the group's rate that is signal. The usual bar is 0.7.
      - &shrunken_rate
        name: shrunken_rate
        data_type: double
        description: The rate, moved toward peer_rate by one less its reliability.
      - &shrunken_ci_low
        name: shrunken_ci_low
        data_type: double
        description: Lower end of the 95% interval of the shrunken rate.
      - &shrunken_ci_high
        name: shrunken_ci_high
        data_type: double
        description: Upper end of that interval.
      - &verdict
        name: verdict
        data_type: string
        description: "{{ doc('profiling_group_verdict') }}"
      - &conclusion
        name: conclusion
        data_type: string
        description: "{{ doc('profiling_conclusion') }}"
      - &gap
        name: gap
        data_type: double
        description: "{{ doc('profiling_gap') }}"
      - &gap_low
        name: gap_low
        data_type: double
        description: "{{ doc('profiling_gap_low') }}"
      - &gap_high
        name: gap_high
        data_type: double
        description: "{{ doc('profiling_gap_high') }}"
      - &patients_short
        name: patients_short
        data_type: bigint
        description: >
          How many more of the rated patients must meet the measure to reach peer_rate, rounded up. Zero at or above it,
          and null without it (rule R8).
      - &people_met_by_attribution
        name: people_met_by_attribution
        data_type: bigint
        description: >
          Those of the denominator whose attribution guarantees the result, which is measure 5 in nephrology alone. They
          are in the rate, and in none of the columns that compare it with peers (rule R2).
      - &period_end
        name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: gem_measure_results
    description: >
      One row per eligible person, measure and medication class, for those whose age and conditions a measure covers:
      whether they count, whether they met it, and the claim that shows each (Appendix C; rules Q1 to Q9 and U5). The
      definitions are model-labelled, have had no clinical review, and are not HEDIS or PQA measures.
    data_tests:
      - physician_profiling.unique_key:
          name: gem_measure_results_key
          arguments: {columns: [person_id, measure_id, medication_class]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: measure_id
        data_type: int
        description: The measure's number in the seed gem__measures.
      - name: medication_class
        data_type: string
        description: >
          For measure 9: ace_arb, digoxin, diuretic or anticonvulsant. For measure 15: ace_arb, statin or diabetes. Or
          the class as supplied.
      - name: in_denominator
        data_type: boolean
        description: True unless something takes the person out.
      - name: in_numerator
        data_type: boolean
        description: True when the person is in the denominator and met the measure.
      - name: result_source
        data_type: string
        description: "{{ doc('profiling_result_source') }}"
      - name: denominator_reason
        data_type: string
        description: The code set that puts the person in the measure, or age when age and sex alone do.
      - name: denominator_date
        data_type: date
        description: The date of the claim, stay or fill that puts them in; the first, where it takes several.
      - name: denominator_data_source
        data_type: string
        description: That claim's data source; null when the input names none.
      - name: denominator_claim_id
        data_type: string
        description: That claim.
      - name: denominator_code
        data_type: string
        description: Its code or ingredient.
      - name: exclusion_reason
        data_type: string
        description: >
          Why the person is out: enrollment_gap; window_outlasts_data, when the claims end before their window in
          measure 7, 8 or 10 does; or the code set that shows it. Null when they are in.
      - name: exclusion_date
        data_type: date
        description: The date of the claim, stay or fill that takes them out.
      - name: exclusion_data_source
        data_type: string
        description: That claim's data source; null when the input names none.
      - name: exclusion_claim_id
        data_type: string
        description: That claim.
      - name: exclusion_code
        data_type: string
        description: Its code or ingredient.
      - name: numerator_reason
        data_type: string
        description: The code set that meets the measure; null when none does.
      - name: numerator_date
        data_type: date
        description: The date of the claim, stay or fill that meets the measure; the last, where it takes several.
      - name: numerator_data_source
        data_type: string
        description: That claim's data source; null when the input names none.
      - name: numerator_claim_id
        data_type: string
        description: That claim.
      - name: numerator_code
        data_type: string
        description: Its code or ingredient.
      - name: days_supplied
        data_type: int
        description: >
          For measures 8 to 10, the days of drug supplied in the window. For measure 15, the days covered among those
          from denominator_date to the period's end.
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

  - name: gem_measure_rates
    description: >
      One row per measure, with its rate over all eligible people, attributed or not (Appendix C; rules Q1 and Q8).
    data_tests:
      - physician_profiling.unique_key:
          name: gem_measure_rates_key
          arguments: {columns: [measure_id]}
    columns:
      - name: measure_id
        data_type: int
        description: The measure's number in the seed gem__measures.
      - name: measure_name
        data_type: string
        description: Its name in that seed.
      - name: people_excluded
        data_type: bigint
        description: People with a row in gem_measure_results, but none in the denominator.
      - name: denominator
        data_type: bigint
        description: People with a denominator row.
      - name: numerator
        data_type: bigint
        description: Those who meet the measure on every such row.
      - name: rate
        data_type: double
        description: Numerator over denominator. Null when the denominator is zero, or the measure is withheld.
      - name: rate_ci_low
        data_type: double
        description: Lower end of the rate's Wilson 95% interval.
      - name: rate_ci_high
        data_type: double
        description: Upper end of that interval.
      - name: result_source
        data_type: string
        description: "{{ doc('profiling_result_source') }}"
      - name: lookback_months
        data_type: int
        description: The months that the measure reads, ending with the measurement year.
      - name: lookback_share
        data_type: double
        description: "{{ doc('profiling_lookback_share') }}"
      - name: withheld_reason
        data_type: string
        description: "{{ doc('profiling_withheld_reason') }}"
      - name: has_enough_history
        data_type: boolean
        description: "{{ doc('profiling_has_enough_history') }}"
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: gem_group_composites
    description: >
      One row per group with a result that can be rated: the measures that its patients met, over the number that the
      other groups' rates predict. Withheld measures, those with too little history and results that attribution
      guarantees are left out (rules R1 to R5). This project's addition.
    data_tests:
      - physician_profiling.unique_key:
          name: gem_group_composites_key
          arguments: {columns: [tin]}
    columns:
      - name: tin
        data_type: string
        description: The medical group.
      - name: patients
        data_type: bigint
        description: Attributed patients with such a result.
      - name: opportunities
        data_type: bigint
        description: Their measures, summed.
      - name: opportunities_met
        data_type: bigint
        description: Those that were met.
      - name: expected_met
        data_type: double
        description: Those that would be met at each measure's peer_rate in gem_group_rates.
      - name: composite
        data_type: double
        description: opportunities_met over expected_met. Above 1 is better than usual.
      - name: peer_composite
        data_type: double
        description: 1, since expected_met is the peers' result. Null with too few groups to compare.
      - name: reliability
        data_type: double
        description: The share of the variance of the group's composite that is signal.
      - name: shrunken_composite
        data_type: double
        description: The composite, moved toward peer_composite by one less its reliability.
      - name: shrunken_ci_low
        data_type: double
        description: Lower end of the 95% interval of the shrunken composite.
      - name: shrunken_ci_high
        data_type: double
        description: Upper end of that interval.
      - name: verdict
        data_type: string
        description: "{{ doc('profiling_group_verdict') }}"
      - name: conclusion
        data_type: string
        description: "{{ doc('profiling_conclusion') }}"
      - name: gap
        data_type: double
        description: "{{ doc('profiling_gap') }}"
      - name: gap_low
        data_type: double
        description: "{{ doc('profiling_gap_low') }}"
      - name: gap_high
        data_type: double
        description: "{{ doc('profiling_gap_high') }}"
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: gem_organization_rates
    description: >
      One row per organization and measure, over its groups' patients counted once, against all other attributed
      patients (rule P5). Its columns are those of gem_group_rates, and where they speak of a group, they mean the
      organization. This project's addition.
    config:
      meta:
        key: [organization, measure_id]
    columns:
      - name: organization
        data_type: string
        description: "{{ doc('profiling_organization') }}"
      - *measure_id
      - *measure_name
      - *attributed_people
      - *people_with_result
      - *people_with_unknown_class
      - *denominator
      - *numerator
      - *rate
      - *rate_ci_low
      - *rate_ci_high
      - *overall_rate
      - *result_source
      - *lookback_months
      - *lookback_share
      - *withheld_reason
      - *peer_rate
      - *reliability
      - *shrunken_rate
      - *shrunken_ci_low
      - *shrunken_ci_high
      - *verdict
      - *conclusion
      - *gap
      - *gap_low
      - *gap_high
      - *patients_short
      - *people_met_by_attribution
      - *period_end

  - name: gem_clinician_rates
    description: >
      One row per clinician's panel and measure that its specialty answers for, against that specialty's other panels
      (rule S2). These rates make the composite in gem_clinician_scorecards. Its columns are those of gem_group_rates,
      and where they speak of a group, they mean the panel. This project's addition.
    config:
      meta:
        key: [tin, specialty, provider_id, measure_id]
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: specialty
        data_type: string
        description: The specialty in which the patients are attributed.
      - name: provider_id
        data_type: string
        description: The clinician, as in gem_attributions.
      - *measure_id
      - *measure_name
      - *attributed_people
      - *people_with_result
      - *people_with_unknown_class
      - *denominator
      - *numerator
      - *rate
      - *rate_ci_low
      - *rate_ci_high
      - *overall_rate
      - *result_source
      - *lookback_months
      - *lookback_share
      - *withheld_reason
      - *peer_rate
      - *reliability
      - *shrunken_rate
      - *shrunken_ci_low
      - *shrunken_ci_high
      - *verdict
      - *conclusion
      - *gap
      - *gap_low
      - *gap_high
      - *patients_short
      - *people_met_by_attribution
      - *period_end

  - name: gem_group_rate_history
    description: >
      One row per period, settings, group and measure, from every build that this database has had (rule P2). The
      figures are those that gem_group_rates gave. This project's addition.
    config:
      meta:
        key: [period_end, settings, tin, measure_id]
    columns:
      - *period_end
      - name: settings
        data_type: string
        description: "{{ doc('profiling_settings') }}"
      - name: is_current_settings
        data_type: boolean
        description: "{{ doc('profiling_is_current_settings') }}"
      - name: project_version
        data_type: string
        description: "{{ doc('profiling_project_version') }}"
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - *measure_id
      - *denominator
      - *numerator
      - *rate
      - *rate_ci_low
      - *rate_ci_high
      - *peer_rate
      - *gap
      - *gap_low
      - *gap_high
      - *conclusion
