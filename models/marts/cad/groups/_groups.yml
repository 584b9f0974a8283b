models:
  - name: cad_group_results
    description: |
      One row per tax identification number (TIN) with an attributed episode, over both strata, rated among all the
      other TINs (rule E16). This table is this project's addition to CAD section 8. The model `int_ratings__ratings`
      gives the formulas for the rating. {{ doc('profiling_about_cad') }}

      A TIN's episodes are those of its attributed providers. Each episode goes to the TIN that billed most of the
      provider's visits in it, which is the `tin` in `cad_attributions`. An episode counts once for a TIN, even when two
      of its providers share the patient.

      Every TIN with an episode has a row, including a solo practice, and all of them form one set of peers. So a
      cardiology group is compared with primary care groups, and sickness that the risk model misses counts against it.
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
        description: >
          The number of attributed episodes with a positive expected cost. The totals and estimates use only these
          episodes.
      - &episodes_left_out
        name: episodes_left_out
        data_type: bigint
        description: >
          The number of attributed episodes that are left out because their expected cost is zero or negative.
      - &observed_total
        name: observed_total
        data_type: double
        description: The total winsorized cost of the episodes.
      - &expected_total
        name: expected_total
        data_type: double
        description: The total expected cost of the episodes.
      - &observed_to_expected
        name: observed_to_expected
        data_type: double
        description: >
          The observed-to-expected (O/E) ratio: observed_total divided by expected_total.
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
        description: The lower end of the 95% interval for the true observed-to-expected ratio.
      - &shrunken_ci_high
        name: shrunken_ci_high
        data_type: double
        description: The upper end of the 95% interval for the true observed-to-expected ratio.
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
      One row per tax identification number (TIN) and stratum, rated among the other TINs in that stratum
      (rules E6 and E16). This table is this project's addition to CAD section 8. The mart
      `cad_provider_stratum_results` explains how to read a stratum's verdict. {{ doc('profiling_about_cad') }}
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

  - name: cad_organization_results
    description: >
      One row per organization with an attributed episode, with each episode counted once (rule P5). The peers are the
      episodes of all the tax identification numbers (TINs) outside the organization, apart from those that are also the
      organization's. The columns are those of `cad_group_results`, so read "group" in their descriptions as the
      organization. This table is this project's addition.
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
