models:
  - name: int_ratings__cases
    description: >
      One row per comparison, subject and case: what every measure hands in to be rated. A subject is a physician or a
      group, and a case is one person's observed and expected cost or care. A measure gets ratings by adding its rows.
    config: {materialized: view}
    columns:
      - name: comparison
        description: Who is compared on what. Those whose coverage is reported are the levels of ratings__levels.
      - name: variant
        description: One way of making the comparison, such as an attribution rule or a stratum.
      - name: peer_group
        description: Subjects are compared only within one, such as a specialty.
      - name: min_cases
        description: The cases that a subject, and its peers together, need for a verdict.
      - name: chance_variance
        description: >
          For a case whose expected value is the peers' result: the variance of observed less expected (rule R4). Null
          for costs, whose variance and peers' ratio are estimated from the subjects.
      - name: is_pooled
        description: The subject is a pool of other subjects, which is to say an organization (rule P5).

  - name: int_ratings__sums
    description: >
      One row per comparison and subject, with the sums over its cases that a rating needs, so that no case reaches
      Python.
    columns:
      - name: pool
        description: >
          The pool whose rating the row serves: as its own sums when is_pooled, and otherwise as those of everyone
          outside it. Null on the rows by which single subjects are rated.
      - name: cases_left_out
        description: Cases with an expected value of zero or less. No sum has them.
      - name: products
        description: The sum of observed times expected.

  - name: int_ratings__ratings
    description: >
      One row per comparison and subject, with reliability, shrunken O/E, verdict and cost tier among its peers. This
      project's addition to both methods. A pool's comparison ends in _pooled.
    data_tests:
      - physician_profiling.unique_key:
          name: int_ratings__ratings_key
          arguments: {columns: [comparison, variant, peer_group, subject_id]}
    columns:
      - name: reliability
        description: The share of the variance of the subject's O/E that is signal.
      - name: verdict
        description: >
          higher or lower when the shrunken O/E's 95% interval is clear of peer_ratio; no_different; or too_few_cases.
      - name: tier
        description: low, average or high by quartile of O/E; unrated with too few cases or peers.

  - name: int_ratings__counts
    description: >
      One row per comparison, peer group, subject and stratum of a rate to be rated: a numerator and a denominator.
      Cases are compared only with those of their stratum (rule R1). Pools are as in int_ratings__sums.

  - name: int_ratings__rate_ratings
    description: >
      One row per comparison, peer group and subject of int_ratings__counts, with its beta-binomial reliability,
      shrunken rate and verdict. This project's addition.
    columns:
      - name: verdict
        description: >
          higher or lower when the shrunken rate's 95% interval is clear of peer_rate; no_different; too_few_own_cases
          or too_few_peer_cases.

  - name: int_ratings__coverage
    description: >
      One row per level at which verdicts are given: how many subjects these claims can rate, and what pooling years
      would add. This project's addition. Published as rating_coverage.
