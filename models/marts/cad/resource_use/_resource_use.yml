models:
  - name: cad_cost_distribution
    description: >
      One row per stratum that has episodes and category of service, with the distribution of related cost per episode
      (CAD section 9 step 6). The costs are at standard prices, and are neither winsorized nor risk-adjusted. An episode
      with no cost in a category counts as zero, so the categories' means add up to the mean of `total`.
      {{ doc('profiling_about_cad') }}
    config:
      meta:
        key: [stratum, category]
        dollars: [standard_cost, mean, standard_deviation, minimum, p5, p25, median, p75, p95, p99, maximum]
    columns:
      - name: stratum
        data_type: string
        description: >
          The stratum: `single` (no repeat revascularization), `multiple` (a repeat revascularization), or `all` for
          both together.
      - name: category
        data_type: string
        description: A category of service (rule E9), or `total` for the whole episode.
      - name: episodes
        data_type: bigint
        description: The number of episodes in the stratum.
      - name: episodes_with_cost
        data_type: bigint
        description: The number of the stratum's episodes that have any cost in the category.
      - name: standard_cost
        data_type: decimal(18,2)
        description: The category's total cost over all of the stratum's episodes.
      - name: share_of_cost
        data_type: double
        description: The category's cost as a fraction of the stratum's total cost.
      - name: mean
        data_type: double
        description: The mean cost per episode.
      - name: standard_deviation
        data_type: double
        description: The sample standard deviation of cost per episode. Null when there is only one episode.
      - name: variance
        data_type: double
        description: The sample variance of cost per episode. Null when there is only one episode.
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
      One row per position in each top-20 list of CAD section 9. There are lists of procedure codes in each category, of
      diagnosis-related groups (DRGs), of principal diagnoses, of generic drug names and of therapeutic classes. Each
      list is given for related and for unrelated events, ranked by number of events and by cost. An event that lacks
      the list's kind of code, such as a line with only a revenue code, is not ranked, but counts in the totals from
      which the shares are calculated. {{ doc('profiling_about_cad') }}
    config:
      meta:
        key: [list_name, category, is_related, ranked_by, list_rank]
        dollars: [standard_cost]
    columns:
      - name: list_name
        data_type: string
        description: >
          What is ranked: `hcpcs` (CPT and HCPCS procedure codes), `drg` (diagnosis-related groups),
          `principal_diagnosis`, `generic_name` or `therapeutic_class`.
      - name: category
        data_type: string
        description: The category of service (rule E9). Each category has its own lists.
      - name: is_related
        data_type: boolean
        description: >
          True for a list of related events (rule E7). False for a list of the other events in the measurement periods.
      - name: ranked_by
        data_type: string
        description: >
          What the list is ranked by: `frequency` (the number of events) or `cost`. A tie is broken by the other of the
          two, and then by the lowest code.
      - name: list_rank
        data_type: int
        description: The position in the list, from 1 to 20.
      - name: code_system
        data_type: string
        description: >
          The code's system, which distinguishes the versions of diagnosis-related groups and of diagnosis codes. Null
          for drugs.
      - name: code
        data_type: string
        description: The code, generic name or therapeutic class.
      - name: events
        data_type: bigint
        description: The number of lines, stays or prescription fills with the code.
      - name: people
        data_type: bigint
        description: >
          The number of distinct people with such an event. Each person has one episode, so this is also the number of
          episodes.
      - name: standard_cost
        data_type: decimal(18,2)
        description: The total standard cost of the events.
      - name: share_of_events
        data_type: double
        description: >
          The code's fraction of the category's related events, or of its unrelated events in a list of those.
      - name: share_of_cost
        data_type: double
        description: >
          The code's fraction of the category's related cost, or of its unrelated cost in a list of unrelated events.

  - name: cad_cost_drivers
    description: |
      One row per provider or tax identification number (TIN) and cost driver that anyone in its peer group has. It
      shows why the episodes cost more or less than the peers' episodes. This table is this project's addition to
      CAD section 9. {{ doc('profiling_about_cad') }}

      The figures cover the related care in all attributed episodes, at standard prices. They are neither winsorized nor
      risk-adjusted, so they need not add up to the gap in the observed-to-expected (O/E) ratio, and they have no
      verdict.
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
        description: The provider_id of a provider, or the tax identification number (TIN) of a group.
      - name: peer_group
        data_type: string
        description: "{{ doc('profiling_cad_peer_group') }}"
      - name: driver
        data_type: string
        description: >
          The cost driver. It is a cost category; `admissions` or `emergency_visits`, which are the related ones,
          counted as in rule T4; or `repeat_revascularization`.
      - name: episodes
        data_type: bigint
        description: The number of all the episodes that are attributed to the provider or group.
      - name: episodes_with_any
        data_type: bigint
        description: The number of the attributed episodes that have the driver.
      - name: per_episode
        data_type: double
        description: >
          The driver's mean per episode. It is in dollars for a cost category, and is a count for admissions and
          emergency visits. For repeat revascularizations, it is the share of episodes that have one.
      - name: peer_episodes
        data_type: bigint
        description: The number of the peers' episodes. An episode that two peers share counts once for each.
      - name: peer_episodes_with_any
        data_type: bigint
        description: The number of the peers' episodes that have the driver.
      - name: peer_per_episode
        data_type: double
        description: The driver's mean per episode among the peers. Null when there are no peers.
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: cad_service_differences
    description: |
      One row per provider or tax identification number (TIN) and related service, for the services whose cost per
      episode differs most from the peers'. Each provider or TIN has up to ten Berenson-Eggers Type of Service (BETOS)
      categories, and up to ten other services, such as diagnosis-related groups (DRGs) and drugs. This table is this
      project's addition to CAD section 9. {{ doc('profiling_about_cad') }}

      The costs are measured as in `cad_cost_drivers`. A service has no verdict, and a rare stay can top a list by
      chance.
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
        description: The provider_id of a provider, or the tax identification number (TIN) of a group.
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
        description: The number of the provider's or group's episodes that have the service.
      - name: cost_per_episode
        data_type: double
        description: The service's cost, divided by the number of all the provider's or group's episodes.
      - name: peer_episodes_with_any
        data_type: bigint
        description: The number of the peers' episodes that have the service.
      - name: peer_cost_per_episode
        data_type: double
        description: The service's cost among the peers, divided by the number of all the peers' episodes.
      - name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"
