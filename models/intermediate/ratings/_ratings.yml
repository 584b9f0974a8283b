models:
  - name: int_ratings__cases
    description: >
      One row per comparison, subject and case. This model collects everything that is rated by an observed-to-expected
      (O/E) ratio. A subject is a physician, a group or a pool of groups, and a case is one person's observed and
      expected cost or care. To have a new measure rated, add its rows here.
    config: {materialized: view}
    columns:
      - name: comparison
        description: >
          Who is compared, and on what. The seed `ratings__levels` lists the comparisons whose coverage is reported.
      - name: variant
        description: One way of making the comparison, such as under one attribution rule or within one stratum.
      - name: peer_group
        description: >
          The set of peers, such as a specialty. A subject is compared only with the others in its peer group.
      - name: min_cases
        description: The number of cases that a subject needs for a verdict. Its peers together need as many.
      - name: chance_variance
        description: >
          The variance of observed minus expected, for a case whose expected value is the peers' result (rule R4). Null
          for costs, whose variance and peers' ratio are estimated from the subjects.
      - name: is_pooled
        description: True when the subject is an organization, which is rated as a pool of other subjects (rule P5).

  - name: int_ratings__sums
    description: >
      One row per comparison and subject, with the sums over its cases that a rating needs. Because the sums are made in
      SQL, no single case has to be loaded into Python.
    columns:
      - name: pool
        description: >
          The pool (organization) that the row helps to rate. The row holds the pool's own sums when is_pooled is true,
          and otherwise the sums of everyone outside the pool. Null on the rows that are used to rate single subjects.
      - name: cases_left_out
        description: The number of cases with an expected value of zero or less. They are left out of every sum.
      - name: products
        description: The sum over the cases of observed times expected.

  - name: int_ratings__ratings
    description: |
      One row per comparison and subject, with its reliability, shrunken observed-to-expected (O/E) ratio, verdict and
      cost tier among its peers. A subject is a physician, a group or a pool of groups, and the name of a pool's
      comparison ends in `_pooled`. This model rates episode cost, total cost and the quality composite. It is this
      project's addition to both methods.

      A subject's O/E ratio is its true ratio plus the chance of which patients it happened to have. The model separates
      the two within each peer group:

      | Column | Definition |
      |---|---|
      | `observed_to_expected` | Total observed divided by total expected |
      | `noise_variance` | The peer group's variance per case, divided by the subject's number of cases |
      | `signal_variance` | The variance of the true ratios in the peer group |
      | `reliability` | signal / (signal + noise) |
      | `peer_ratio` | The mean of the other subjects' ratios, each weighted by 1 / (signal + noise) |
      | `shrunken_ratio` | `peer_ratio` + `reliability` × (`observed_to_expected` − `peer_ratio`) |

      For example, a subject with a ratio of 1.5, a reliability of 0.4 and peers at 1.0 has a shrunken ratio of 1.2. The
      marts report that as a gap of +20%, since the gap is `shrunken_ratio` / `peer_ratio` − 1 (rule R7).

      The method makes these choices:

      - A subject is compared with its peers and not with 1. The risk model does not take specialty into account, and
        the whole population's ratio can be far from 1.
      - A subject is not part of its own benchmark (rule R5). Otherwise a group that has half of the patients and costs
        20% more would be reported at about 10% more.
      - The ratio is a ratio of totals and not a mean of ratios, because one small expected cost can dominate a mean.
      - Cases with an expected cost of zero or less are left out. They are failures of the risk model, and would count
        against the subject.
      - The variance per case is pooled within subjects. It is the variance of observed cost minus the subject's ratio
        times expected cost, divided by the square of the peer group's mean expected cost. The quality composite instead
        uses each case's own `chance_variance`, and its `peer_ratio` is 1 (rule R4).
      - The signal is never treated as known, because the usual estimate is often exactly zero, which gives intervals of
        no width. The estimate is the posterior median, from the restricted likelihood and a half-Cauchy prior on the
        standard deviation. The prior's median is 25% of the peer group's ratio. In a peer group with only a handful of
        subjects, the prior strongly affects reliability.
      - Intervals average over that posterior, reweighted by the standard deviation so that weak data gives wide
        intervals. They also allow for chance in the peers' ratio, which matters when the peers are few or when one
        subject is as large as all the others together.
      - Intervals are lognormal, because costs are skewed. They are always positive, and are wider for higher ratios.
      - A peer group needs 3 subjects, and 30 cases beyond each subject's first, to have any estimates.

      The intervals cover the truth about 95% of the time across subjects, but not for each subject: shrinkage
      understates a true outlier that has few cases. Cases that two subjects share are treated as independent. Sickness
      that the risk model misses looks like a true difference.
    data_tests:
      - physician_profiling.unique_key:
          name: int_ratings__ratings_key
          arguments: {columns: [comparison, variant, peer_group, subject_id]}
    columns:
      - name: reliability
        description: >
          The share of the variance of the subject's observed-to-expected (O/E) ratio that comes from true differences
          and not from chance.
      - name: verdict
        description: >
          The comparison with peers. It is `higher` or `lower` when the shrunken ratio's 95% interval lies wholly above
          or below peer_ratio, and `no_different` when the interval contains it. It is `too_few_cases` when the subject
          or its peers have fewer than min_cases, or when the peer group has no estimates.
      - name: tier
        description: >
          The cost tier: `low` below the first quartile of the observed-to-expected ratios, `high` above the third, and
          otherwise `average`. It is `unrated` when the subject has too few cases or too few peers.

  - name: int_ratings__counts
    description: >
      One row per comparison, peer group, subject and stratum of a rate that is to be rated, with its numerator and
      denominator. Cases are compared only with other cases in the same stratum (rule R1). Organizations are rated as
      pools, in the same way as in `int_ratings__sums`.

  - name: int_ratings__rate_ratings
    description: |
      One row per comparison, peer group and subject of `int_ratings__counts`, with the reliability, shrunken rate and
      verdict of a quality rate. A subject is a group, a clinician's panel or a pool of groups. This model is this
      project's addition.

      The model is beta-binomial. For each measure, the subjects' true rates are assumed to follow a beta distribution
      with parameters α and β, and each subject's count is assumed to be binomial.

      | Column | Definition |
      |---|---|
      | `reliability` | n / (n + α + β), for a denominator of n |
      | `peer_rate` | The other subjects' rate in each stratum, averaged over this subject's own mix of strata |
      | `shrunken_rate` | `peer_rate` + `reliability` × (rate − `peer_rate`) |

      For example, a subject with a rate of 60%, a reliability of 0.5 and peers at 80% has a shrunken rate of 70%.

      A stratum is a combination of medication classes (rule R1). In `peer_rate`, each of the other subjects is weighted
      by its reliability, so that one very large group does not set the benchmark. Patients in a stratum that no other
      subject has count neither for the subject nor against it.

      The spread of the true rates is never treated as known. It is measured as their standard deviation divided by
      √(p(1 − p)), where p is the mean rate. The estimate is the posterior median under a half-Cauchy prior with a
      median of 0.2. Intervals average over that posterior, with more weight on the larger spreads, as in
      `int_ratings__ratings`. They also allow for chance in the peers' rate.

      A verdict needs 3 subjects in the peer group. It also needs the minimum number of cases, both for the subject and
      for the other subjects together in the same strata.
    columns:
      - name: verdict
        description: >
          The comparison with peers. It is `higher` or `lower` when the shrunken rate's 95% interval lies wholly above
          or below peer_rate, and `no_different` when the interval contains it. It is `too_few_own_cases` or
          `too_few_peer_cases` when no comparison can be made, and `nobody_outside` for a pool with no peers.

  - name: int_ratings__coverage
    description: |
      One row per level at which verdicts are given, with how many subjects these claims can rate and what pooling more
      years would add. This model is this project's addition. The mart `rating_coverage` publishes these rows.

      A verdict needs enough cases for each physician or group, whatever the size of the plan. A larger plan has more
      groups and not larger ones, so what matters is the number of the plan's members in one group's or physician's
      care. Being compared does not guarantee an answer: for most groups of ordinary size, the conclusion on cost is
      `cannot_tell`.

      When a level covers under half of its patients or episodes, the warning `few_verdicts` says why, how many months
      of pooling would be enough, and which levels do work. The estimate for pooling takes the number of other episodes
      that each episode's subject has, and scales it by the number of months. It is close when the share is near a half,
      and overstates a small share.
