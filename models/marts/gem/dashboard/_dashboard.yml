models:
  - name: gem_dashboard
    description: >
      One row per period, medical group and metric, for a dashboard to read with no joins. It has the periods that were
      built with the latest build's settings (rule P2). Within one period, dollars_at_stake and observed_cost can be
      summed over any rows, because only primary care cost has them and so no person counts twice (rule R8). Each period
      is twelve months long and periods may overlap, so choose one period before you sum. This project's addition.
    config:
      meta:
        key: [period_end, tin, metric]
        dollars: [dollars_at_stake, dollars_at_stake_low, dollars_at_stake_high, observed_cost]
    columns:
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: metric
        data_type: string
        description: >
          One of primary_care_cost, quality_composite, and measure_01 onwards for the quality measures. A group whose
          scorecard shows the cost of another specialty has a row for that too, such as cardiology_cost. Its other
          specialties are only in gem_group_costs.
      - name: metric_name
        data_type: string
        description: The metric in words.
      - name: group_name
        data_type: string
        description: >
          The name that the medical_group table gives now, in every period. Null when it gives none. The TIN does not
          stand in, since a solo practice's may be a Social Security number (rule P3).
      - name: organization
        data_type: string
        description: >
          The ACO or network that the medical_group table puts the group in now, in every period. Null when it is in
          none. An organization's own rating is in gem_organization_scorecards, and is not the sum of its groups'.
      - name: is_latest_period
        data_type: boolean
        description: True for the period that ends last.
      - name: is_yearly_period
        data_type: boolean
        description: >
          True for the latest period and those that end a whole number of years before it. These do not overlap, so
          their dollars can be summed across periods.
      - name: unit
        data_type: string
        description: >
          What value and peer_value are in: dollars per patient at standard prices (dollars), measures met over those
          expected (ratio), or a fraction from 0 to 1 (share).
      - name: is_higher_better
        data_type: boolean
        description: True for quality, and false for cost.
      - name: patients
        data_type: bigint
        description: >
          The patients that the value is of; for a measure, its denominator. Metrics share patients, so sum it within
          one metric only.
      - name: value
        data_type: double
        description: The group's observed figure. Do not sum it. Null when patients is 0, or the conclusion is withheld.
      - name: peer_value
        data_type: double
        description: >
          What is typical of other groups for such patients. Do not sum it. Null when the group could not be compared,
          or when its patients in a specialty other than primary care cost nothing.
      - name: gap
        data_type: double
        description: >
          The best estimate of the true value over peer_value, less 1: 0.2 is 20% above the peers (rule R7). It allows
          for chance, so it is usually nearer zero than value over peer_value suggests. Null when there is no estimate,
          or the peers' figure is zero.
      - name: gap_low
        data_type: double
        description: "{{ doc('profiling_gap_low') }}"
      - name: gap_high
        data_type: double
        description: "{{ doc('profiling_gap_high') }}"
      - name: conclusion
        data_type: string
        description: >
          One of higher, lower, no_different and cannot_tell (rule R6), or the reason that there is none, such as
          too_few_patients.
      - name: dollars_at_stake
        data_type: decimal(18, 2)
        description: >
          The gap times what peers would cost for all these patients, at standard prices; negative for less (rule R8).
          It is gem_group_costs' excess_cost, to the cent. Null for every metric but primary_care_cost, and where there
          is no gap. A sum nets cheaper groups against costlier ones unless you filter on the conclusion.
      - name: dollars_at_stake_low
        data_type: decimal(18, 2)
        description: The same for gap_low. Do not sum it, since the ends of intervals do not add up.
      - name: dollars_at_stake_high
        data_type: decimal(18, 2)
        description: The same for gap_high. Do not sum it.
      - name: observed_cost
        data_type: decimal(18, 2)
        description: >
          The cost of all the group's primary care patients, at standard prices and with the costliest capped. It is not
          what was paid. Null for every metric but primary_care_cost.
      - name: runout_months
        data_type: int
        description: >
          The successive months after the period that had claims when it was built. With few, its last months were
          incomplete.
      - name: prior_year_share
        data_type: double
        description: "{{ doc('profiling_history_prior_year_share') }}"
      - name: project_version
        data_type: string
        description: "{{ doc('profiling_project_version') }}"
