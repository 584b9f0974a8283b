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
