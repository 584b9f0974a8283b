models:
  - name: gem_group_rates
    description: |
      One row per medical group and quality measure that it is accountable for, with its rate and its comparison with
      peers. The rate is over the people attributed to the group for that measure (GEM II step 12), and for measure 9
      only over the drug classes in the group's scope (rule G8). Rates are not risk-adjusted.
      {{ doc('profiling_about_gem') }}

      A person counts once per measure. A person with several rows in the denominator, such as for two drug classes,
      must meet them all.

      The comparison with peers is this project's addition, and `int_ratings__rate_ratings` gives its formulas. A
      group's peers are all the other groups that are accountable for the measure, whatever their specialty. People who
      see a specialist have more visits and so more tests, which puts specialist groups slightly ahead. Two rules keep
      the comparison fair:

      - A group is compared with peers' patients who take the same classes of drug (rule R1). Anticonvulsants are
        monitored far less often than the other drugs in measure 9, so without this rule every neurology group would
        look poor.
      - A result that attribution guarantees is in the group's rate, but not in any verdict, benchmark or composite
        (rule R2). This applies to measure 5 for a patient whom the group has only in nephrology, because the two visits
        that attribute the patient also meet the measure.

      The gap is a fraction of `peer_rate` and not a difference in percentage points. For example, a shrunken rate of
      60% against peers at 75% is a gap of -20%.
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [tin, measure_id]
    columns:
      - name: tin
        data_type: string
        description: The tax identification number (TIN) of the medical group.
      - &measure_id
        name: measure_id
        data_type: int
        description: The measure's number in the seed gem__measures.
      - &measure_name
        name: measure_name
        data_type: string
        description: The measure's name, from the seed `gem__measures`.
      - &attributed_people
        name: attributed_people
        data_type: bigint
        description: The number of people attributed to the group for the measure.
      - &people_with_result
        name: people_with_result
        data_type: bigint
        description: The number of attributed people who have any row for the measure in gem_measure_results.
      - &people_with_unknown_class
        name: people_with_unknown_class
        data_type: bigint
        description: >
          For measure 9 only, the number of people with a denominator row that is not counted because its drug class is
          missing or not recognized, and the group is accountable for only some classes.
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
        description: >
          The observed rate: numerator divided by denominator. Null when the denominator is zero or the measure is
          withheld.
      - &rate_ci_low
        name: rate_ci_low
        data_type: double
        description: The lower end of the observed rate's Wilson 95% interval. No verdict is based on this interval.
      - &rate_ci_high
        name: rate_ci_high
        data_type: double
        description: The upper end of the observed rate's Wilson 95% interval.
      - &overall_rate
        name: overall_rate
        data_type: double
        description: The measure's rate over all eligible people, attributed or not.
      - &result_source
        name: result_source
        data_type: string
        description: "{{ doc('profiling_result_source') }}"
      - &lookback_months
        name: lookback_months
        data_type: int
        description: The number of months of claims that the measure reads, ending with the period.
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
          The other groups' rate for patients with the same medication classes as this group's patients, with each group
          weighted by its reliability (rules R1 and R5). Null when there is no other group, or when none of this group's
          patients is rated.
      - &reliability
        name: reliability
        data_type: double
        description: >
          The share of the variance of the group's rate that comes from true differences and not from chance. A value of
          0.7 or more is usually considered reliable.
      - &shrunken_rate
        name: shrunken_rate
        data_type: double
        description: >
          The best estimate of the true rate. It starts from peer_rate and moves toward the observed rate by the
          fraction that reliability gives.
      - &shrunken_ci_low
        name: shrunken_ci_low
        data_type: double
        description: The lower end of the shrunken rate's 95% interval.
      - &shrunken_ci_high
        name: shrunken_ci_high
        data_type: double
        description: The upper end of the shrunken rate's 95% interval.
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
          How many more of the rated patients would have to meet the measure to reach peer_rate (rule R8). It is
          peer_rate times the rated denominator, minus the rated numerator, rounded up. It is zero at or above
          peer_rate, and null when there is no peer_rate.
      - &people_met_by_attribution
        name: people_met_by_attribution
        data_type: bigint
        description: >
          The number of people in the denominator whose attribution guarantees the result. This happens in measure 5,
          for patients whom the group has only in nephrology. They are in the rate, but not in any column that compares
          it with peers (rule R2).
      - &period_end
        name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: gem_measure_results
    description: |
      One row per eligible person, quality measure and medication class, for the people whose age and conditions the
      measure covers. It says whether they are in the denominator and whether they met the measure, and names the claim
      behind each answer (GEM Appendix C; rules Q1 to Q9 and U5). {{ doc('profiling_about_gem') }}

      The definitions and code sets are model-labelled and have had no clinical review. They are not Healthcare
      Effectiveness Data and Information Set (HEDIS) or Pharmacy Quality Alliance (PQA) measures, and are not certified.
      Use them to compare groups within one data set and to find care that may be missing, and not to report to a payer.
      Each measure is defined on its own model, from `int_gem__m01_breast_screening` to `int_gem__m15_adherence`. These
      rules are common to all of them:

      - Results are computed for all eligible people, attributed or not, so that the overall rate does not depend on who
        has a group. Age is taken on the period's last day unless the measure says otherwise (rule Q1).
      - "Ever" means at any time in the data up to the end of the period (rule Q2).
      - Coverage allows at most one gap of up to 45 days, because care during a gap is not in the claims and would look
        missed. Medical coverage needs the medical benefit, and drug coverage needs both the medical and the pharmacy
        benefit (rule Q4).
      - If the claims end before a person's window in measure 7, 8 or 10 does, the person is in no rate, because a
        prescription fill that has not been billed yet looks like a drug not taken (rule Q8).
      - Only claims count. A test that was not billed, or a drug bought for cash, looks like missing care.
      - A drug is known by its name and not by its route. So drugs that are also common as eye drops (timolol,
        betaxolol, carteolol and cyclosporine) are left out.
      - Under the published rules, the ages and intervals are those of the method's own time, whatever year is measured.
        There is no exclusion for frailty.

      You can supply results in the input table `measure_result` (rule Q9). If it has any row for a measure, it replaces
      that measure's computed results for everyone, so that two sources are never mixed in one rate. A supplied measure
      is never withheld. If the rules in use do not include it, it keeps its rows here and its overall rate, but no
      group is accountable for it, and the build warns. Under the current rules the numbers 13 to 15 are taken, so give
      a measure of your own another number.

      In a supplied result for measure 9, `medication_class` decides which groups' rates the row counts in. Case,
      plurals, spaces and punctuation do not matter. "Anticonvulsant", "antiepileptic" and "antiseizure" count in the
      scope `anticonvulsants_only`. Names for angiotensin-converting enzyme (ACE) inhibitors, angiotensin receptor
      blockers (ARBs), digoxin and diuretics, alone or together, count in the scope `all_but_anticonvulsants`. Every row
      counts in the scope `all`. So a row with an empty or unrecognized class is left out of the rate of a group with a
      narrower scope, and the build warns. A supplied class for measure 15 may have any name, because a group that is
      accountable for that measure is accountable for all of its classes.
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
          The drug class. For measure 9 it is `ace_arb`, `digoxin`, `diuretic` or `anticonvulsant`. For measure 15 it is
          `ace_arb`, `statin` or `diabetes`. A supplied result keeps the class that it was supplied with.
      - name: in_denominator
        data_type: boolean
        description: True unless the person is excluded from the measure.
      - name: in_numerator
        data_type: boolean
        description: True when the person is in the denominator and met the measure.
      - name: result_source
        data_type: string
        description: "{{ doc('profiling_result_source') }}"
      - name: denominator_reason
        data_type: string
        description: >
          The code set that qualifies the person for the measure, or `age` when age and sex alone qualify them.
      - name: denominator_date
        data_type: date
        description: >
          The date of the claim, stay or prescription fill that qualifies the person for the measure. Where several are
          needed, it is the date of the first.
      - name: denominator_data_source
        data_type: string
        description: The data source of the claim that qualifies the person. Null when the input names none.
      - name: denominator_claim_id
        data_type: string
        description: The id of the claim that qualifies the person.
      - name: denominator_code
        data_type: string
        description: The code or drug ingredient that qualifies the person.
      - name: exclusion_reason
        data_type: string
        description: >
          Why the person is excluded. It is `enrollment_gap`; `window_outlasts_data`, when the claims end before the
          person's window in measure 7, 8 or 10 does; or the code set that shows the exclusion. Null when the person is
          in the denominator.
      - name: exclusion_date
        data_type: date
        description: The date of the claim, stay or prescription fill that excludes the person.
      - name: exclusion_data_source
        data_type: string
        description: The data source of the claim that excludes the person. Null when the input names none.
      - name: exclusion_claim_id
        data_type: string
        description: The id of the claim that excludes the person.
      - name: exclusion_code
        data_type: string
        description: The code or drug ingredient that excludes the person.
      - name: numerator_reason
        data_type: string
        description: The code set that meets the measure. Null when none does.
      - name: numerator_date
        data_type: date
        description: >
          The date of the claim, stay or prescription fill that meets the measure. Where several are needed, it is the
          date of the last.
      - name: numerator_data_source
        data_type: string
        description: The data source of the claim that meets the measure. Null when the input names none.
      - name: numerator_claim_id
        data_type: string
        description: The id of the claim that meets the measure.
      - name: numerator_code
        data_type: string
        description: The code or drug ingredient that meets the measure.
      - name: days_supplied
        data_type: int
        description: >
          For measures 8 to 10, the days of drug supplied in the measure's window. For measure 15, the number of days
          covered between denominator_date and the end of the period.
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

  - name: gem_measure_rates
    description: |
      One row per quality measure, with its rate over all eligible people, attributed or not (GEM Appendix C;
      rules Q1 and Q8). Three columns say how far the data supports the rate:

      - `lookback_share` is the share of the months that the measure reads in which there are claims. For example, three
        years of claims cover 30% of the ten years that colorectal screening reads, so its rate is badly understated and
        many of its care gaps are false. The share is that of the whole data set, and a person who joined late has less
        history.
      - `has_enough_history` is false when the claims cover under 80% of the months in which care can meet the measure
        (rule R3). Colorectal screening needs 96 months, breast screening 20, antidepressant management 17, beta blocker
        persistence 15, and the other measures 10. Without this rule, a group that screens by colonoscopy would look far
        worse on three years of claims than one that uses yearly stool tests.
      - `withheld_reason` is set for measures 7 to 11, 14 and 15 when under 80% of the period's prescription fills have
        a known drug name, or under 80% have a days supply. An unknown drug would look like a drug that was not given. A
        withheld measure has no rate, verdict or care gaps and is left out of the composite, but `gem_measure_results`
        keeps its rows. Measures 2 to 5 and 13 keep their rates, and miss any people and care that only an unknown drug
        would show.

      {{ doc('profiling_about_gem') }}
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
        description: The measure's name, from the seed `gem__measures`.
      - name: people_excluded
        data_type: bigint
        description: >
          The number of people who have a row for the measure in gem_measure_results, but no row in its denominator.
      - name: denominator
        data_type: bigint
        description: The number of people with a row in the measure's denominator.
      - name: numerator
        data_type: bigint
        description: The number of people who met the measure on every one of their denominator rows.
      - name: rate
        data_type: double
        description: >
          The observed rate: numerator divided by denominator. Null when the denominator is zero or the measure is
          withheld.
      - name: rate_ci_low
        data_type: double
        description: The lower end of the observed rate's Wilson 95% interval. No verdict is based on this interval.
      - name: rate_ci_high
        data_type: double
        description: The upper end of the observed rate's Wilson 95% interval.
      - name: result_source
        data_type: string
        description: "{{ doc('profiling_result_source') }}"
      - name: lookback_months
        data_type: int
        description: The number of months of claims that the measure reads, ending with the period.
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
    description: |
      One row per medical group that has a quality result that can be rated, with its quality composite
      (rules R1 to R5). Withheld measures, measures with too little history, and results that attribution guarantees are
      left out. This table is this project's addition.

      The composite is the number of measures that the group's patients met, divided by the number expected at each
      measure's `peer_rate`. For example, a group whose patients met 220 measures where 200 were expected has a
      composite of 1.1. A plain share of measures met would reward a group for having the easy measures. Each patient
      and measure has the same weight, so common measures count most.

      One patient's measures tend to be met or missed together, so chance variation is worked out per patient, from the
      group's own mix of measures (rule R4). A patient's variance is the sum, over each pair of their measures, of the
      two binomial standard deviations times the pair's correlation among all patients. It is widened for chance in the
      peers' rate. From that variance, `int_ratings__ratings` works out the reliability, interval and verdict as it does
      for a cost ratio.
    data_tests:
      - physician_profiling.unique_key:
          name: gem_group_composites_key
          arguments: {columns: [tin]}
    columns:
      - name: tin
        data_type: string
        description: The tax identification number (TIN) of the medical group.
      - name: patients
        data_type: bigint
        description: The number of attributed patients who have a result that can be rated.
      - name: opportunities
        data_type: bigint
        description: The number of rated measures that apply to those patients, summed over the patients.
      - name: opportunities_met
        data_type: bigint
        description: The number of opportunities that were met.
      - name: expected_met
        data_type: double
        description: The number of opportunities that would be met at each measure's peer_rate in gem_group_rates.
      - name: composite
        data_type: double
        description: >
          The quality composite: opportunities_met divided by expected_met. A value above 1 is better than peers.
      - name: peer_composite
        data_type: double
        description: >
          The peers' composite. It is 1, because expected_met is the peers' result. Null when there are too few groups
          to compare.
      - name: reliability
        data_type: double
        description: >
          The share of the variance of the group's composite that comes from true differences and not from chance.
      - name: shrunken_composite
        data_type: double
        description: >
          The best estimate of the true composite. It starts from peer_composite and moves toward the observed composite
          by the fraction that reliability gives.
      - name: shrunken_ci_low
        data_type: double
        description: The lower end of the shrunken composite's 95% interval.
      - name: shrunken_ci_high
        data_type: double
        description: The upper end of the shrunken composite's 95% interval.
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
      One row per organization and quality measure (rule P5). The rate is over everyone for whom one of the
      organization's groups is accountable on the measure, with each person counted once. The peers are the other
      groups' patients, apart from those who are also the organization's. The columns are those of `gem_group_rates`, so
      read "group" in their descriptions as the organization. This table is this project's addition. The mart
      `gem_organization_scorecards` explains how organizations are rated.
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
      One row per clinician's panel and quality measure that its specialty is accountable for, compared with the other
      panels of that specialty (rule S2). These rates make up the composite in `gem_clinician_scorecards`, which
      explains panels. The columns are those of `gem_group_rates`, so read "group" in their descriptions as the panel.
      This table is this project's addition.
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
        description: The clinician whose panel this is, as in gem_attributions.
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
      One row per period, settings, medical group and quality measure, from the builds stored in this database's history
      (rule P2). The figures are those that `gem_group_rates` had when the period was built. This table is this
      project's addition. The mart `gem_group_history` explains the history.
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
