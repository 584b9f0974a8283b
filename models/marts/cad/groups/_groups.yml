models:
  - name: cad_group_results
    description: >
      One row per TIN with an attributed episode, over both strata, rated among all other TINs. An episode counts once
      for the TIN under which its attributed provider billed most of its visits (rule E16). This project's addition to
      CAD section 8.
    config:
      meta:
        key: [tin]
        dollars: [observed_total, expected_total]
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - &episodes
        name: episodes
        data_type: bigint
        description: Attributed episodes with a positive expected cost. Every other column uses these only.
      - &episodes_left_out
        name: episodes_left_out
        data_type: bigint
        description: Attributed episodes whose expected cost is zero or negative.
      - &observed_total
        name: observed_total
        data_type: double
        description: Total winsorized cost.
      - &expected_total
        name: expected_total
        data_type: double
        description: Total expected cost.
      - &observed_to_expected
        name: observed_to_expected
        data_type: double
        description: The first total over the second.
      - &peer_ratio
        name: peer_ratio
        data_type: double
        description: "{{ doc('profiling_peer_ratio') }}"
      - &reliability
        name: reliability
        data_type: double
        description: "{{ doc('profiling_reliability') }}"
      - &shrunken_ratio
        name: shrunken_ratio
        data_type: double
        description: "{{ doc('profiling_shrunken_ratio') }}"
      - &shrunken_ci_low
        name: shrunken_ci_low
        data_type: double
        description: Lower end of the 95% interval for the true O/E.
      - &shrunken_ci_high
        name: shrunken_ci_high
        data_type: double
        description: Upper end of that interval.
      - &verdict
        name: verdict
        data_type: string
        description: "{{ doc('profiling_episode_verdict') }}"
      - &no_verdict_reason
        name: no_verdict_reason
        data_type: string
        description: "{{ doc('profiling_no_verdict_reason') }}"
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
      - &period_end
        name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: cad_group_stratum_results
    description: >
      One row per TIN and stratum, rated among the other TINs in that stratum (rules E6 and E16). This project's
      addition to CAD section 8.
    config:
      meta:
        key: [tin, stratum]
        dollars: [observed_total, expected_total]
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: stratum
        data_type: string
        description: "{{ doc('profiling_stratum') }}"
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
      - name: peer_ratio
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

  - name: cad_organization_results
    description: >
      One row per organization with an attributed episode, each counted once, against the episodes of every TIN outside
      it (rule P5). Its columns are those of cad_group_results, and where they speak of a group, they mean the
      organization. This project's addition.
    config:
      meta:
        key: [organization]
        dollars: [observed_total, expected_total]
    columns:
      - name: organization
        data_type: string
        description: "{{ doc('profiling_organization') }}"
      - *episodes
      - *episodes_left_out
      - *observed_total
      - *expected_total
      - *observed_to_expected
      - *peer_ratio
      - *reliability
      - *shrunken_ratio
      - *shrunken_ci_low
      - *shrunken_ci_high
      - *verdict
      - *no_verdict_reason
      - *conclusion
      - *gap
      - *gap_low
      - *gap_high
      - *period_end
