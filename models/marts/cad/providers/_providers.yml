models:
  - name: cad_provider_summaries
    description: |
      One row per attributed provider, stratum and comparison group, as in the measure's sample report
      (CAD section 8 steps 3, 7 and 8; rule E15). Each provider has twelve rows, for three strata and four comparison
      groups. The statistics are null where a comparison group has no episodes. Small counts are not suppressed.
      {{ doc('profiling_about_cad') }}

      The counts are of episode-provider pairs, as in the sample report. So an episode that is attributed to two
      providers counts twice here, but once in `cad_episode_summaries`. A provider's peers are the other providers of
      the same type, and a provider's type is their most common specialty.

      The provider's own row gives the share of their observed-to-expected (O/E) ratios that are at or above the peers'
      75th percentile, with an exact Clopper-Pearson interval. For example, 6 of 12 gives an interval of 21.1% to 78.9%,
      as the sample report prints.
    config:
      meta:
        dollars:
          [observed_mean, observed_min, observed_median, observed_max, expected_mean, expected_min, expected_median,
           expected_max]
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [provider_id, stratum, comparison_group]
    columns:
      - name: provider_id
        data_type: string
        description: The attributed provider.
      - name: provider_type
        data_type: string
        description: "{{ doc('profiling_provider_type') }}"
      - name: stratum
        data_type: string
        description: >
          The stratum: `single` (no repeat revascularization), `multiple` (a repeat revascularization), or `all` for
          both together.
      - name: comparison_group
        data_type: string
        description: >
          Whose episodes the row describes: `provider` (the provider's own), `peer` (the other providers of the same
          type), `non_peer` (providers of all other types) or `national` (those three together).
      - name: episodes
        data_type: bigint
        description: The number of episode-provider pairs. An episode that is attributed to two providers counts twice.
      - name: episodes_with_ratio
        data_type: bigint
        description: >
          The number of the episodes whose expected cost is not zero. The ratios and shares use only these episodes.
      - name: observed_mean
        data_type: double
        description: The mean winsorized cost per episode.
      - name: observed_min
        data_type: double
        description: The lowest winsorized cost of an episode.
      - name: observed_median
        data_type: double
        description: The median winsorized cost per episode.
      - name: observed_max
        data_type: double
        description: The highest winsorized cost of an episode.
      - name: expected_mean
        data_type: double
        description: The mean expected cost per episode.
      - name: expected_min
        data_type: double
        description: The lowest expected cost of an episode.
      - name: expected_median
        data_type: double
        description: The median expected cost per episode.
      - name: expected_max
        data_type: double
        description: The highest expected cost of an episode.
      - name: ratio_mean
        data_type: double
        description: The mean of the episodes' observed-to-expected ratios.
      - name: ratio_min
        data_type: double
        description: The lowest of the episodes' observed-to-expected ratios.
      - name: ratio_median
        data_type: double
        description: The median of the episodes' observed-to-expected ratios.
      - name: ratio_max
        data_type: double
        description: The highest of the episodes' observed-to-expected ratios.
      - name: share_ratio_ge_2
        data_type: double
        description: The fraction of the episodes' observed-to-expected ratios that are 2 or more.
      - name: share_ratio_ge_2_5
        data_type: double
        description: The fraction of the episodes' observed-to-expected ratios that are 2.5 or more.
      - name: peer_p75
        data_type: double
        description: >
          The 75th percentile of the peers' ratios in the stratum. It is given on the provider's own row only.
      - name: episodes_ge_peer_p75
        data_type: bigint
        description: >
          The number of the provider's ratios that are at or above peer_p75. Null when the provider has no ratios or no
          peers.
      - name: share_ge_peer_p75
        data_type: double
        description: The fraction of the provider's ratios that are at or above peer_p75.
      - name: share_ci_low
        data_type: double
        description: The lower end of the exact (Clopper-Pearson) 95% interval for share_ge_peer_p75.
      - name: share_ci_high
        data_type: double
        description: The upper end of the exact (Clopper-Pearson) 95% interval for share_ge_peer_p75.
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: cad_provider_type_summaries
    description: >
      One row per provider type and stratum that has attributed episodes, with statistics of their observed and expected
      cost (CAD section 8 step 4; rule E15). {{ doc('profiling_about_cad') }}
    config:
      meta:
        key: [provider_type, stratum]
        dollars:
          [observed_mean, observed_min, observed_median, observed_max, expected_mean, expected_min, expected_median,
           expected_max]
    columns:
      - name: provider_type
        data_type: string
        description: The provider type, which is a CMS specialty code or `unknown`.
      - name: stratum
        data_type: string
        description: >
          The stratum: `single` (no repeat revascularization), `multiple` (a repeat revascularization), or `all` for
          both together.
      - name: providers
        data_type: bigint
        description: The number of providers of the type who have an episode in the stratum.
      - name: episodes
        data_type: bigint
        description: The number of episode-provider pairs. An episode that is attributed to two providers counts twice.
      - name: episodes_with_ratio
        data_type: bigint
        description: >
          The number of the episodes whose expected cost is not zero. The ratios and shares use only these episodes.
      - name: observed_mean
        data_type: double
        description: The mean winsorized cost per episode.
      - name: observed_min
        data_type: double
        description: The lowest winsorized cost of an episode.
      - name: observed_median
        data_type: double
        description: The median winsorized cost per episode.
      - name: observed_max
        data_type: double
        description: The highest winsorized cost of an episode.
      - name: expected_mean
        data_type: double
        description: The mean expected cost per episode.
      - name: expected_min
        data_type: double
        description: The lowest expected cost of an episode.
      - name: expected_median
        data_type: double
        description: The median expected cost per episode.
      - name: expected_max
        data_type: double
        description: The highest expected cost of an episode.
      - name: ratio_mean
        data_type: double
        description: The mean of the episodes' observed-to-expected ratios.
      - name: ratio_min
        data_type: double
        description: The lowest of the episodes' observed-to-expected ratios.
      - name: ratio_median
        data_type: double
        description: The median of the episodes' observed-to-expected ratios.
      - name: ratio_max
        data_type: double
        description: The highest of the episodes' observed-to-expected ratios.
      - name: share_ratio_ge_2
        data_type: double
        description: The fraction of the episodes' observed-to-expected ratios that are 2 or more.
      - name: share_ratio_ge_2_5
        data_type: double
        description: The fraction of the episodes' observed-to-expected ratios that are 2.5 or more.
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: cad_episode_summaries
    description: >
      One row per stratum that has episodes, with statistics of the observed and expected cost of all its episodes,
      attributed or not (CAD section 8 step 6; rule E15). {{ doc('profiling_about_cad') }}
    config:
      meta:
        key: [stratum]
        dollars:
          [observed_mean, observed_min, observed_median, observed_max, expected_mean, expected_min, expected_median,
           expected_max]
    columns:
      - name: stratum
        data_type: string
        description: >
          The stratum: `single` (no repeat revascularization), `multiple` (a repeat revascularization), or `all` for
          both together.
      - name: attributed_episodes
        data_type: bigint
        description: The number of episodes that are attributed to at least one provider.
      - name: episodes
        data_type: bigint
        description: The number of episodes, each counted once.
      - name: episodes_with_ratio
        data_type: bigint
        description: >
          The number of the episodes whose expected cost is not zero. The ratios and shares use only these episodes.
      - name: observed_mean
        data_type: double
        description: The mean winsorized cost per episode.
      - name: observed_min
        data_type: double
        description: The lowest winsorized cost of an episode.
      - name: observed_median
        data_type: double
        description: The median winsorized cost per episode.
      - name: observed_max
        data_type: double
        description: The highest winsorized cost of an episode.
      - name: expected_mean
        data_type: double
        description: The mean expected cost per episode.
      - name: expected_min
        data_type: double
        description: The lowest expected cost of an episode.
      - name: expected_median
        data_type: double
        description: The median expected cost per episode.
      - name: expected_max
        data_type: double
        description: The highest expected cost of an episode.
      - name: ratio_mean
        data_type: double
        description: The mean of the episodes' observed-to-expected ratios.
      - name: ratio_min
        data_type: double
        description: The lowest of the episodes' observed-to-expected ratios.
      - name: ratio_median
        data_type: double
        description: The median of the episodes' observed-to-expected ratios.
      - name: ratio_max
        data_type: double
        description: The highest of the episodes' observed-to-expected ratios.
      - name: share_ratio_ge_2
        data_type: double
        description: The fraction of the episodes' observed-to-expected ratios that are 2 or more.
      - name: share_ratio_ge_2_5
        data_type: double
        description: The fraction of the episodes' observed-to-expected ratios that are 2.5 or more.

  - name: cad_provider_reliability
    description: |
      One row per attributed provider, over both strata. It says how far the provider's observed-to-expected (O/E) ratio
      can be trusted, and whether it differs from that of the other providers of the same type. This table is this
      project's addition to CAD section 8. {{ doc('profiling_about_cad') }}

      The model `int_ratings__ratings` gives the formulas and the reasons for them. Its `peer_ratio` is called
      `specialty_ratio` here. The estimates are null in a specialty that has fewer than 3 providers, or fewer than 30
      episodes beyond each provider's first.
    config:
      meta:
        dollars: [observed_total, expected_total]
    columns:
      - name: provider_id
        data_type: string
        description: The attributed provider.
        data_tests: [unique]
      - name: provider_type
        data_type: string
        description: "{{ doc('profiling_provider_type') }}"
      - name: episodes
        data_type: bigint
        description: >
          The number of attributed episodes with a positive expected cost. The totals and estimates use only these
          episodes.
      - name: episodes_left_out
        data_type: bigint
        description: >
          The number of attributed episodes that are left out because their expected cost is zero or negative.
      - name: observed_total
        data_type: double
        description: The total winsorized cost of the episodes.
      - name: expected_total
        data_type: double
        description: The total expected cost of the episodes.
      - name: observed_to_expected
        data_type: double
        description: >
          The observed-to-expected (O/E) ratio: observed_total divided by expected_total. It differs from ratio_mean in
          cad_provider_summaries, which is a mean of the episodes' ratios.
      - name: specialty_ratio
        data_type: double
        description: >
          The typical observed-to-expected ratio of the specialty's other providers, as a precision-weighted mean
          (rule R5). The verdict compares with this ratio, not with 1.
      - name: signal_variance
        data_type: double
        description: The variance of the true observed-to-expected ratios among the specialty's providers.
      - name: noise_variance
        data_type: double
        description: The sampling variance of this provider's observed-to-expected ratio.
      - name: reliability
        data_type: double
        description: >
          The share of the variance that comes from true differences, from 0 to 1: signal_variance divided by the sum of
          signal_variance and noise_variance. A value of 0.7 or more is usually considered reliable.
      - name: shrunken_ratio
        data_type: double
        description: >
          The best estimate of the true observed-to-expected ratio. It starts from specialty_ratio and moves toward
          observed_to_expected by the fraction that reliability gives.
      - name: shrunken_ci_low
        data_type: double
        description: The lower end of the 95% interval for the true observed-to-expected ratio.
      - name: shrunken_ci_high
        data_type: double
        description: The upper end of the 95% interval for the true observed-to-expected ratio.
      - name: verdict
        data_type: string
        description: "{{ doc('profiling_cad_provider_reliability__verdict') }}"
      - name: no_verdict_reason
        data_type: string
        description: "{{ doc('profiling_no_verdict_reason') }}"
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

  - name: cad_provider_tiers
    description: |
      One row per attribution rule and provider who is attributed an episode under any rule. It shows which providers
      change cost tier or verdict when the rule changes. This table is this project's addition to CAD section 7. The
      mart `cad_attribution_sensitivity` describes the four rules. {{ doc('profiling_about_cad') }}

      Tiers are ranks, and do not allow for chance. Use tiers to see how fragile a ranking is, and use verdicts to judge
      a provider.
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [provider_id, attribution_rule]
    columns:
      - name: provider_id
        data_type: string
        description: The provider.
      - name: attribution_rule
        data_type: string
        description: "{{ doc('profiling_cad_attribution_sensitivity__attribution_rule') }}"
      - name: provider_type
        data_type: string
        description: "{{ doc('profiling_provider_type') }}"
      - name: episodes
        data_type: bigint
        description: The number of episodes with a positive expected cost that the rule attributes to the provider.
      - name: observed_to_expected
        data_type: double
        description: >
          The observed-to-expected (O/E) ratio of those episodes: their total observed cost divided by their total
          expected cost.
      - name: reliability
        data_type: double
        description: The provider's reliability under this attribution rule, defined as in cad_provider_reliability.
      - name: tier
        data_type: string
        description: >
          The provider's cost tier among the specialty's providers who have at least cad_min_episodes. It is `low` for a
          ratio below their first quartile, `high` for a ratio above their third quartile, and otherwise `average`. It
          is `unrated` when the provider has fewer episodes, or when the specialty has fewer than four such providers.
      - name: published_tier
        data_type: string
        description: The provider's tier under the published attribution rule.
      - name: changes_tier
        data_type: boolean
        description: "{{ doc('profiling_cad_provider_tiers__changes_tier') }}"
      - name: verdict
        data_type: string
        description: The provider's verdict under this attribution rule, defined as in cad_provider_reliability.
      - name: changes_verdict
        data_type: boolean
        description: >
          True when the verdict differs from the one under the published rule. Null when either is `too_few_episodes`.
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

  - name: cad_attribution_sensitivity
    description: |
      One row per attribution rule, with the share of episodes that it attributes, and the number of providers that it
      ranks differently from the published rule. This table is this project's addition to CAD section 7. The rules are:

      - `published` attributes an episode to a provider with 70% of its visits, or else to each provider with 30%. The
        attribution variables can change both percentages.
      - `plurality_of_visits` attributes it to the provider with the most visits. A tie goes to the provider with the
        higher cost.
      - `majority_of_visits` attributes it to a provider with more than half of the visits.
      - `plurality_of_cost` attributes it to the provider whose related professional lines cost the most, whether or not
        they had a visit. A tie goes to the provider with more visits.

      Any tie that remains goes to the lowest MD5 hash of `person_id|provider_id`.

      {{ doc('profiling_about_cad') }}
    config:
      meta:
        key: [attribution_rule]
    columns:
      - name: attribution_rule
        data_type: string
        description: "{{ doc('profiling_cad_attribution_sensitivity__attribution_rule') }}"
      - name: episodes
        data_type: bigint
        description: The number of all episodes.
      - name: attributed_episodes
        data_type: bigint
        description: The number of episodes that the rule attributes to at least one provider.
      - name: share_attributed
        data_type: double
        description: The fraction of all episodes that the rule attributes to at least one provider.
      - name: providers
        data_type: bigint
        description: The number of providers who have an episode under the rule.
      - name: providers_rated
        data_type: bigint
        description: The number of providers who have a tier under the rule.
      - name: providers_gaining_tier
        data_type: bigint
        description: The number of providers who have a tier under this rule and none under the published rule.
      - name: providers_losing_tier
        data_type: bigint
        description: The number of providers who have a tier under the published rule and none under this rule.
      - name: providers_rated_under_both
        data_type: bigint
        description: The number of providers who have a tier under both this rule and the published rule.
      - name: providers_changing_tier
        data_type: bigint
        description: The number of providers rated under both rules whose two tiers differ.
      - name: share_changing_tier
        data_type: double
        description: The value of providers_changing_tier as a fraction of providers_rated_under_both.
      - name: providers_changing_verdict
        data_type: bigint
        description: The number of providers with a verdict under both rules whose two verdicts differ.
      - name: share_changing_verdict
        data_type: double
        description: >
          The value of providers_changing_verdict as a fraction of the providers who have a verdict under both rules.

  - name: cad_provider_stratum_results
    description: |
      One row per attributed provider and stratum, rated among the other providers of the same type in that stratum
      (rule E6). This table is this project's addition to CAD section 8. {{ doc('profiling_about_cad') }}

      The risk model does not take the stratum into account, so the observed-to-expected (O/E) ratios of the two strata
      are far apart. A stratum's verdict is about cost given whether a second revascularization followed. The verdict
      over both strata, in `cad_provider_reliability`, also reflects how often a second one followed.
    config:
      meta:
        dollars: [observed_total, expected_total]
    data_tests:
      - physician_profiling.unique_key:
          name: cad_provider_stratum_results_key
          arguments: {columns: [provider_id, stratum]}
    columns:
      - name: provider_id
        data_type: string
        description: "{{ doc('profiling_provider_id') }}"
      - name: stratum
        data_type: string
        description: "{{ doc('profiling_stratum') }}"
      - name: provider_type
        data_type: string
        description: "{{ doc('profiling_provider_type') }}"
      - name: episodes
        data_type: bigint
        description: >
          The number of attributed episodes with a positive expected cost. The totals and estimates use only these
          episodes.
      - name: episodes_left_out
        data_type: bigint
        description: >
          The number of attributed episodes that are left out because their expected cost is zero or negative.
      - name: observed_total
        data_type: double
        description: The total winsorized cost of the episodes.
      - name: expected_total
        data_type: double
        description: The total expected cost of the episodes.
      - name: observed_to_expected
        data_type: double
        description: >
          The observed-to-expected (O/E) ratio: observed_total divided by expected_total.
      - name: specialty_ratio
        data_type: double
        description: "{{ doc('profiling_peer_ratio') }}"
      - name: reliability
        data_type: double
        description: "{{ doc('profiling_reliability') }}"
      - name: shrunken_ratio
        data_type: double
        description: "{{ doc('profiling_shrunken_ratio') }}"
      - name: shrunken_ci_low
        data_type: double
        description: The lower end of the 95% interval for the true observed-to-expected ratio.
      - name: shrunken_ci_high
        data_type: double
        description: The upper end of the 95% interval for the true observed-to-expected ratio.
      - name: verdict
        data_type: string
        description: "{{ doc('profiling_episode_verdict') }}"
      - name: no_verdict_reason
        data_type: string
        description: "{{ doc('profiling_no_verdict_reason') }}"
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
