models:
  - name: cad_cost_distribution
    description: >
      One row per stratum with episodes and category of service. CAD section 9 step 6: related standard cost per
      episode, neither winsorized nor risk-adjusted. An episode with no cost in a category counts as zero.
    config:
      meta:
        key: [stratum, category]
        dollars: [standard_cost, mean, standard_deviation, minimum, p5, p25, median, p75, p95, p99, maximum]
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
    config:
      meta:
        key: [list_name, category, is_related, ranked_by, list_rank]
        dollars: [standard_cost]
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

  - name: cad_cost_drivers
    description: >
      One row per provider or TIN and driver that any of its peer group has: why its episodes cost more or less. Costs
      are related care at standard prices, neither winsorized nor risk-adjusted. This project's addition to CAD section
      9.
    data_tests:
      - physician_profiling.unique_key:
          name: cad_cost_drivers_key
          arguments: {columns: [level, subject_id, driver]}
    columns:
      - name: level
        data_type: string
        description: "{{ doc('profiling_cad_level') }}"
      - name: subject_id
        data_type: string
        description: The provider_id or the TIN.
      - name: peer_group
        data_type: string
        description: "{{ doc('profiling_cad_peer_group') }}"
      - name: driver
        data_type: string
        description: >
          A cost category; admissions or emergency_visits, related and counted by rule T4; or repeat_revascularization.
      - name: episodes
        data_type: bigint
        description: All of the subject's attributed episodes.
      - name: episodes_with_any
        data_type: bigint
        description: Those that have the driver.
      - name: per_episode
        data_type: double
        description: Dollars, for a category. Otherwise the mean count, which for repeats is the share of episodes.
      - name: peer_episodes
        data_type: bigint
        description: The other subjects' episodes. A shared one counts for each.
      - name: peer_episodes_with_any
        data_type: bigint
        description: Those that have the driver.
      - name: peer_per_episode
        data_type: double
        description: The peers' per_episode. Null without peers.
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: cad_service_differences
    description: >
      One row per provider or TIN and related service whose cost per episode is furthest from the peers': ten BETOS
      categories, and ten DRGs, drugs and the like. Costs are as in cad_cost_drivers. This project's addition to CAD
      section 9.
    config:
      meta:
        dollars: [cost_per_episode, peer_cost_per_episode]
    data_tests:
      - physician_profiling.unique_key:
          name: cad_service_differences_key
          arguments: {columns: [level, subject_id, code_system, code]}
    columns:
      - name: level
        data_type: string
        description: "{{ doc('profiling_cad_level') }}"
      - name: subject_id
        data_type: string
        description: The provider_id or the TIN.
      - name: peer_group
        data_type: string
        description: "{{ doc('profiling_cad_peer_group') }}"
      - name: code_system
        data_type: string
        description: "{{ doc('profiling_service_system') }}"
      - name: code
        data_type: string
        description: "{{ doc('profiling_service_code') }}"
      - name: episodes_with_any
        data_type: bigint
        description: The subject's episodes that have the service.
      - name: cost_per_episode
        data_type: double
        description: Its cost over all of the subject's episodes.
      - name: peer_episodes_with_any
        data_type: bigint
        description: The peers' episodes that have it.
      - name: peer_cost_per_episode
        data_type: double
        description: Its cost over all of the peers' episodes.
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"
