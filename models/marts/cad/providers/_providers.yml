models:
  - name: cad_provider_summaries
    description: >
      One row per attributed provider, stratum and comparison group: twelve a provider, with null statistics where a
      group has no episodes. CAD section 8 steps 3, 7 and 8, rule E15.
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
        description: The commonest specialty code on the provider's professional lines, or `unknown`.
      - name: stratum
        data_type: string
        description: One of `all`, `single` and `multiple`.
      - name: comparison_group
        data_type: string
        description: >
          One of `provider`, `peer` (the other providers of the type), `non_peer` (all other types) and `national`
          (these three together).
      - name: episodes
        data_type: bigint
        description: >
          Episode-provider pairs: an episode attributed to two providers counts twice.
      - name: episodes_with_ratio
        data_type: bigint
        description: Those whose expected cost is not zero. Ratios and shares are over these.
      - name: observed_mean
        data_type: double
        description: Mean winsorized cost.
      - name: observed_min
        data_type: double
        description: Lowest winsorized cost.
      - name: observed_median
        data_type: double
        description: Median winsorized cost.
      - name: observed_max
        data_type: double
        description: Highest winsorized cost.
      - name: expected_mean
        data_type: double
        description: Mean expected cost.
      - name: expected_min
        data_type: double
        description: Lowest expected cost.
      - name: expected_median
        data_type: double
        description: Median expected cost.
      - name: expected_max
        data_type: double
        description: Highest expected cost.
      - name: ratio_mean
        data_type: double
        description: Mean of the episodes' observed-to-expected ratios.
      - name: ratio_min
        data_type: double
        description: Lowest of the episodes' observed-to-expected ratios.
      - name: ratio_median
        data_type: double
        description: Median of the episodes' observed-to-expected ratios.
      - name: ratio_max
        data_type: double
        description: Highest of the episodes' observed-to-expected ratios.
      - name: share_ratio_ge_2
        data_type: double
        description: Fraction of ratios that are 2 or more.
      - name: share_ratio_ge_2_5
        data_type: double
        description: Fraction of ratios that are 2.5 or more.
      - name: peer_p75
        data_type: double
        description: The 75th percentile of the peers' ratios in the stratum. On the provider's own row only.
      - name: episodes_ge_peer_p75
        data_type: bigint
        description: The provider's ratios at or above peer_p75. Null without ratios or without peers.
      - name: share_ge_peer_p75
        data_type: double
        description: That count as a fraction of the provider's ratios.
      - name: share_ci_low
        data_type: double
        description: Lower end of that fraction's exact (Clopper-Pearson) 95% interval.
      - name: share_ci_high
        data_type: double
        description: Upper end of that interval.
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: cad_provider_type_summaries
    description: One row per provider type and stratum with attributed episodes. CAD section 8 step 4, rule E15.
    config:
      meta:
        key: [provider_type, stratum]
        dollars:
          [observed_mean, observed_min, observed_median, observed_max, expected_mean, expected_min, expected_median,
           expected_max]
    columns:
      - name: provider_type
        data_type: string
        description: A specialty code, or `unknown`.
      - name: stratum
        data_type: string
        description: One of `all`, `single` and `multiple`.
      - name: providers
        data_type: bigint
        description: Providers of the type with an episode in the stratum.
      - name: episodes
        data_type: bigint
        description: >
          Episode-provider pairs: an episode attributed to two providers counts twice.
      - name: episodes_with_ratio
        data_type: bigint
        description: Those whose expected cost is not zero. Ratios and shares are over these.
      - name: observed_mean
        data_type: double
        description: Mean winsorized cost.
      - name: observed_min
        data_type: double
        description: Lowest winsorized cost.
      - name: observed_median
        data_type: double
        description: Median winsorized cost.
      - name: observed_max
        data_type: double
        description: Highest winsorized cost.
      - name: expected_mean
        data_type: double
        description: Mean expected cost.
      - name: expected_min
        data_type: double
        description: Lowest expected cost.
      - name: expected_median
        data_type: double
        description: Median expected cost.
      - name: expected_max
        data_type: double
        description: Highest expected cost.
      - name: ratio_mean
        data_type: double
        description: Mean of the episodes' observed-to-expected ratios.
      - name: ratio_min
        data_type: double
        description: Lowest of the episodes' observed-to-expected ratios.
      - name: ratio_median
        data_type: double
        description: Median of the episodes' observed-to-expected ratios.
      - name: ratio_max
        data_type: double
        description: Highest of the episodes' observed-to-expected ratios.
      - name: share_ratio_ge_2
        data_type: double
        description: Fraction of ratios that are 2 or more.
      - name: share_ratio_ge_2_5
        data_type: double
        description: Fraction of ratios that are 2.5 or more.
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: cad_episode_summaries
    description: One row per stratum with episodes, attributed or not. CAD section 8 step 6, rule E15.
    config:
      meta:
        key: [stratum]
        dollars:
          [observed_mean, observed_min, observed_median, observed_max, expected_mean, expected_min, expected_median,
           expected_max]
    columns:
      - name: stratum
        data_type: string
        description: One of `all`, `single` and `multiple`.
      - name: attributed_episodes
        data_type: bigint
        description: Episodes attributed to at least one provider.
      - name: episodes
        data_type: bigint
        description: All episodes, each counted once.
      - name: episodes_with_ratio
        data_type: bigint
        description: Those whose expected cost is not zero. Ratios and shares are over these.
      - name: observed_mean
        data_type: double
        description: Mean winsorized cost.
      - name: observed_min
        data_type: double
        description: Lowest winsorized cost.
      - name: observed_median
        data_type: double
        description: Median winsorized cost.
      - name: observed_max
        data_type: double
        description: Highest winsorized cost.
      - name: expected_mean
        data_type: double
        description: Mean expected cost.
      - name: expected_min
        data_type: double
        description: Lowest expected cost.
      - name: expected_median
        data_type: double
        description: Median expected cost.
      - name: expected_max
        data_type: double
        description: Highest expected cost.
      - name: ratio_mean
        data_type: double
        description: Mean of the episodes' observed-to-expected ratios.
      - name: ratio_min
        data_type: double
        description: Lowest of the episodes' observed-to-expected ratios.
      - name: ratio_median
        data_type: double
        description: Median of the episodes' observed-to-expected ratios.
      - name: ratio_max
        data_type: double
        description: Highest of the episodes' observed-to-expected ratios.
      - name: share_ratio_ge_2
        data_type: double
        description: Fraction of ratios that are 2 or more.
      - name: share_ratio_ge_2_5
        data_type: double
        description: Fraction of ratios that are 2.5 or more.

  - name: cad_provider_reliability
    description: >
      One row per attributed provider, over both strata: how far their O/E can be trusted, and whether it differs from
      their specialty's. This project's addition to CAD section 8. Estimates are null in a specialty with under 3
      providers, or under 30 episodes beyond each provider's first.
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
        description: The commonest specialty code on the provider's professional lines, or `unknown`.
      - name: episodes
        data_type: bigint
        description: Attributed episodes with a positive expected cost. Every other column uses these only.
      - name: episodes_left_out
        data_type: bigint
        description: Attributed episodes whose expected cost is zero or negative.
      - name: observed_total
        data_type: double
        description: Total winsorized cost.
      - name: expected_total
        data_type: double
        description: Total expected cost.
      - name: observed_to_expected
        data_type: double
        description: The first total over the second. Not the mean of ratios that cad_provider_summaries gives.
      - name: specialty_ratio
        data_type: double
        description: >
          The typical O/E of the specialty's other providers, a precision-weighted mean (rule R5). The verdict compares
          with this, not with 1.
      - name: signal_variance
        data_type: double
        description: Variance of true O/E between the specialty's providers.
      - name: noise_variance
        data_type: double
        description: Sampling variance of this provider's O/E.
      - name: reliability
        data_type: double
        description: Signal over signal plus noise, 0 to 1. The usual bar is 0.7.
      - name: shrunken_ratio
        data_type: double
        description: >
          The best estimate of the true O/E: specialty_ratio, moved toward observed_to_expected by the fraction that
          reliability gives.
      - name: shrunken_ci_low
        data_type: double
        description: Lower end of the 95% interval for the true O/E.
      - name: shrunken_ci_high
        data_type: double
        description: Upper end of that interval.
      - name: verdict
        data_type: string
        description: "{{ doc('profiling_cad_provider_reliability__verdict') }}"
      - name: no_verdict_reason
        data_type: string
        description: >
          With `too_few_episodes`, whose are too few: `too_few_own_episodes` (under cad_min_episodes) or
          `too_few_peer_episodes` (the peers have under cad_min_episodes, or the specialty has no estimates).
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
    description: >
      One row per attribution rule and provider whom any rule attributes an episode to: who changes tier with the rule.
      This project's addition to CAD section 7.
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
        description: One of `published`, `plurality_of_visits`, `majority_of_visits` and `plurality_of_cost`.
      - name: provider_type
        data_type: string
        description: The commonest specialty code on the provider's professional lines, or `unknown`.
      - name: episodes
        data_type: bigint
        description: Episodes with a positive expected cost that the rule attributes to the provider.
      - name: observed_to_expected
        data_type: double
        description: Their total observed over total expected cost.
      - name: reliability
        data_type: double
        description: As in cad_provider_reliability, under this rule.
      - name: tier
        data_type: string
        description: >
          Either `low` or `high` for an O/E below the first or above the third quartile of the specialty's providers
          with cad_min_episodes, else `average`; `unrated` with fewer episodes, or under four such providers.
      - name: published_tier
        data_type: string
        description: The tier under the published rule.
      - name: changes_tier
        data_type: boolean
        description: "{{ doc('profiling_cad_provider_tiers__changes_tier') }}"
      - name: verdict
        data_type: string
        description: As in cad_provider_reliability, under this rule.
      - name: changes_verdict
        data_type: boolean
        description: Whether it differs from the published rule's. Null when either is `too_few_episodes`.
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
    description: >
      One row per attribution rule, with its coverage and the providers whom it ranks otherwise than the published rule.
      This project's addition to CAD section 7.
    config:
      meta:
        key: [attribution_rule]
    columns:
      - name: attribution_rule
        data_type: string
        description: "{{ doc('profiling_cad_attribution_sensitivity__attribution_rule') }}"
      - name: episodes
        data_type: bigint
        description: All episodes.
      - name: attributed_episodes
        data_type: bigint
        description: Episodes that the rule attributes to at least one provider.
      - name: share_attributed
        data_type: double
        description: Coverage, as a fraction of all episodes.
      - name: providers
        data_type: bigint
        description: Providers with an episode under the rule.
      - name: providers_rated
        data_type: bigint
        description: Those with a tier.
      - name: providers_gaining_tier
        data_type: bigint
        description: Providers with a tier under this rule and none under the published one.
      - name: providers_losing_tier
        data_type: bigint
        description: Providers with a tier under the published rule and none under this one.
      - name: providers_rated_under_both
        data_type: bigint
        description: Providers with a tier under both.
      - name: providers_changing_tier
        data_type: bigint
        description: Those whose two tiers differ.
      - name: share_changing_tier
        data_type: double
        description: That count as a fraction of providers_rated_under_both.
      - name: providers_changing_verdict
        data_type: bigint
        description: Providers with a verdict under both rules whose verdicts differ.
      - name: share_changing_verdict
        data_type: double
        description: That count as a fraction of the providers with a verdict under both.

  - name: cad_provider_stratum_results
    description: >
      One row per attributed provider and stratum, rated among the providers of their type in that stratum (rule E6).
      This project's addition to CAD section 8.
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
        description: Attributed episodes with a positive expected cost. Every other column uses these only.
      - name: episodes_left_out
        data_type: bigint
        description: Attributed episodes whose expected cost is zero or negative.
      - name: observed_total
        data_type: double
        description: Total winsorized cost.
      - name: expected_total
        data_type: double
        description: Total expected cost.
      - name: observed_to_expected
        data_type: double
        description: The first total over the second.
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
        description: Lower end of the 95% interval for the true O/E.
      - name: shrunken_ci_high
        data_type: double
        description: Upper end of that interval.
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
