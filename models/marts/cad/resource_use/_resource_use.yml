models:
  - name: cad_cost_distribution
    description: >
      One row per stratum with episodes and category of service. CAD section 9 step 6: related standard cost per
      episode, neither winsorized nor risk-adjusted. An episode with no cost in a category counts as zero.
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [stratum, category]
    columns:
      - name: stratum
        data_type: string
        description: One of `all`, `single` and `multiple`.
      - name: category
        data_type: string
        description: A category of service (rule E9), or `total` for the whole episode.
      - name: episodes
        data_type: bigint
        description: Episodes in the stratum.
      - name: episodes_with_cost
        data_type: bigint
        description: Those with any cost in the category.
      - name: standard_cost
        data_type: decimal(18,2)
        description: The category's cost over all these episodes.
      - name: share_of_cost
        data_type: double
        description: That cost as a fraction of the stratum's total.
      - name: mean
        data_type: double
        description: Mean cost per episode.
      - name: standard_deviation
        data_type: double
        description: Sample standard deviation. Null for one episode.
      - name: variance
        data_type: double
        description: Sample variance. Null for one episode.
      - name: minimum
        data_type: double
        description: The lowest cost of an episode.
      - name: p5
        data_type: double
        description: The 5th percentile.
      - name: p25
        data_type: double
        description: The 25th percentile.
      - name: median
        data_type: double
        description: The 50th percentile.
      - name: p75
        data_type: double
        description: The 75th percentile.
      - name: p95
        data_type: double
        description: The 95th percentile.
      - name: p99
        data_type: double
        description: The 99th percentile.
      - name: maximum
        data_type: double
        description: The highest cost of an episode.

  - name: cad_top_services
    description: >
      One row per place in each top-20 list of CAD section 9. Events without the list's kind of code take no place, but
      count in the totals that shares are taken of.
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [list_name, category, is_related, ranked_by, list_rank]
    columns:
      - name: list_name
        data_type: string
        description: >
          What is ranked: `hcpcs` (CPT too), `drg`, `principal_diagnosis`, `generic_name` or `therapeutic_class`.
      - name: category
        data_type: string
        description: The category of service (rule E9). Each has lists of its own.
      - name: is_related
        data_type: boolean
        description: Whether the list is of related events (rule E7), or of the other events in measurement periods.
      - name: ranked_by
        data_type: string
        description: Either `frequency` (events) or `cost`. A tie goes to the other of the two, then to the lowest code.
      - name: list_rank
        data_type: int
        description: The place in the list, 1 to 20.
      - name: code_system
        data_type: string
        description: The code's system, which keeps DRG and ICD versions apart. Null for drugs.
      - name: code
        data_type: string
        description: The code, generic name or therapeutic class.
      - name: events
        data_type: bigint
        description: Lines, stays or fills with the code.
      - name: people
        data_type: bigint
        description: Distinct people with such an event, and so episodes.
      - name: standard_cost
        data_type: decimal(18,2)
        description: The events' standard cost.
      - name: share_of_events
        data_type: double
        description: Fraction of the category's related, or unrelated, events.
      - name: share_of_cost
        data_type: double
        description: Fraction of the category's related, or unrelated, cost.
