models:
  - name: gem_dashboard
    description: |
      One row per period, medical group and metric, in one flat table that a dashboard can read without joins. It has
      every period in the history that was built with the latest build's settings (rule P2). This table is this
      project's addition.

      A person can be attributed in several specialties, so a sum over `gem_group_costs` counts some people twice. Here
      only the `primary_care_cost` rows have `dollars_at_stake` and `observed_cost`, so you can sum those two columns
      over any rows of one period (rule R8).

      Each period is twelve months long, so the periods of monthly builds overlap. To sum across periods, keep only the
      rows where `is_yearly_period` is true. Sum `patients` within one metric only, and never sum values, gaps or the
      ends of intervals.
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
          What the row measures: `primary_care_cost`, `quality_composite`, or `measure_01` and onward for the rates of
          the quality measures. A group whose scorecard shows the cost of another specialty has a row for that too, such
          as `cardiology_cost`. The costs of its other specialties are only in gem_group_costs.
      - name: metric_name
        data_type: string
        description: The metric in words.
      - name: group_name
        data_type: string
        description: >
          The group's name in the latest medical_group table, used for every period. Null when that table has no name
          for it. The tax identification number (TIN) is not used as a substitute, because a solo practice's TIN may be
          a Social Security number (rule P3).
      - name: organization
        data_type: string
        description: >
          The group's accountable care organization (ACO) or network in the latest medical_group table, used for every
          period. Null when the group belongs to none. An organization's own rating is in gem_organization_scorecards,
          and is not the sum of its groups' ratings.
      - name: is_latest_period
        data_type: boolean
        description: True for the period that ends last.
      - name: is_yearly_period
        data_type: boolean
        description: >
          True for the latest period and for those that end a whole number of years before it. These periods do not
          overlap, so their dollars can be summed.
      - name: unit
        data_type: string
        description: >
          The unit of value and peer_value: `dollars` for cost per patient at standard prices, `ratio` for measures met
          divided by measures expected, or `share` for a fraction from 0 to 1.
      - name: is_higher_better
        data_type: boolean
        description: True for a quality metric, and false for a cost metric.
      - name: patients
        data_type: bigint
        description: >
          The number of patients behind the value. For a quality measure, it is the denominator. Metrics share patients,
          so sum this column within one metric only.
      - name: value
        data_type: double
        description: >
          The group's observed figure. Do not sum it. Null when patients is 0, or when the conclusion is `withheld`.
      - name: peer_value
        data_type: double
        description: >
          The figure that is typical of other groups for such patients. Do not sum it. Null when the group could not be
          compared, or when its patients in a specialty other than primary care cost nothing.
      - name: gap
        data_type: double
        description: >
          The difference from peers: the best estimate of the true value divided by peer_value, minus 1. For example,
          0.2 is 20% above the peers (rule R7). It allows for chance, so it is usually nearer zero than a comparison of
          value with peer_value suggests. Null when there is no estimate, or when the peers' figure is zero.
      - name: gap_low
        data_type: double
        description: "{{ doc('profiling_gap_low') }}"
      - name: gap_high
        data_type: double
        description: "{{ doc('profiling_gap_high') }}"
      - name: conclusion
        data_type: string
        description: >
          The result of the comparison with peers: `higher`, `lower`, `no_different` or `cannot_tell` (rule R6). When
          there is no comparison, it is the reason, such as `too_few_patients`.
      - name: dollars_at_stake
        data_type: decimal(18, 2)
        description: >
          The gap times what peers would cost for all these patients, at standard prices (rule R8). It is negative when
          the group costs less than its peers, and equals excess_cost in gem_group_costs to the cent. A sum offsets less
          costly groups against more costly ones, unless you filter on the conclusion. Null for every metric but
          `primary_care_cost`, and where there is no gap.
      - name: dollars_at_stake_low
        data_type: decimal(18, 2)
        description: >
          The dollars at stake at gap_low. Do not sum this column, because the ends of intervals do not add up.
      - name: dollars_at_stake_high
        data_type: decimal(18, 2)
        description: >
          The dollars at stake at gap_high. Do not sum this column, because the ends of intervals do not add up.
      - name: observed_cost
        data_type: decimal(18, 2)
        description: >
          The cost of all the group's primary care patients, at standard prices and with the most costly patients
          capped. It is not what was paid. Null for every metric but `primary_care_cost`.
      - name: runout_months
        data_type: int
        description: >
          The number of consecutive months after the period that had claims when the period was built. If there were
          few, the period's last months were incomplete.
      - name: prior_year_share
        data_type: double
        description: "{{ doc('profiling_history_prior_year_share') }}"
      - name: project_version
        data_type: string
        description: "{{ doc('profiling_project_version') }}"
