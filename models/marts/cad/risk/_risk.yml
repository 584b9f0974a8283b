models:
  - name: cad_risk_sample
    description: >
      One row per episode, assigning it to the development sample or the validation sample (CAD section 6 step 4;
      rule E13). The episodes are ordered by the MD5 hash of `person_id|cad_refit_seed`, so the split is repeatable. The
      first 75%, rounded up, are the development sample, and the rest are the validation sample.
      {{ doc('profiling_about_cad') }}
    config:
      meta:
        key: [person_id]
    columns:
      - name: person_id
        data_type: string
        description: The id of the person who has the episode.
      - name: is_development
        data_type: boolean
        description: "{{ doc('profiling_cad_risk_sample__is_development') }}"

  - name: cad_risk_models
    description: |
      One row per risk model in the measure's Table CADPR-RAI, whether or not it could be fitted (CAD section 6;
      rule E13). Every build fits all twelve models to your episodes, so that you can compare them with the published
      equation in `cad_risk_evaluation` before you change `cad_risk_model`. The metrics are null for a model that could
      not be fitted. {{ doc('profiling_about_cad') }}

      Each model is a generalized linear model of winsorized cost, with an intercept, a term for `male`, and terms for
      hierarchical condition categories (HCCs). In each pair below, the first model is gamma with a log link, and the
      second is normal with an identity link:

      - Models 1 and 5 have the HCCs of the include list that at least 1% of all episodes have.
      - Models 2 and 6 keep the HCCs of the previous model whose p-value is under 0.1.
      - Models 3 and 7 add the HCCs of the test list that at least 1% of all episodes have.
      - Models 4 and 8 drop the previous model's test HCCs whose p-value is 0.1 or more.
      - Models 9 and 11 have every HCC that is not on the exclude list.
      - Models 10 and 12 keep the HCCs of the previous model whose p-value is under 0.1.

      Each reduction is made in one pass. The measure's workgroup never published its three lists, so the seed
      `cad__hcc_groups` takes their place. The include list is the 15 HCCs of the published equation, the exclude list
      is HCCs 81 to 83 (coronary disease itself), and the test list is all the rest.

      The model with the lowest mean squared error on the validation sample is selected. If other models are within 1%
      of it, a normal model is preferred to a gamma model, then the model with fewer terms, then the lower error, and
      then the lower number.

      Each model has one of these statuses, and only the first two can be used:

      - `fitted`: every term was estimated.
      - `fitted_with_omissions`: some term is constant in the development sample, or is fully determined by the terms
        before it. That term is left out, is named in `reason`, and adds nothing to a prediction. Of two HCCs that
        always occur together, the first carries the effect of both. This status is usual for models 9 and 11, because
        few populations have all 67 of their HCCs.
      - `too_few_episodes`: the development sample has fewer than 30 episodes, or fewer than 5 per coefficient.
      - `not_converged`: the estimates did not settle in 200 iterations.
      - `no_variation`: the terms predict every cost exactly, as when all the costs are equal.
      - `earlier_step_failed`: the model builds on another model that could not be fitted.
    config:
      meta:
        dollars: [validation_mae]
    columns:
      - name: model_number
        data_type: int
        description: The model's number in the measure's table, from 1 to 12.
        data_tests: [unique]
      - name: specification
        data_type: string
        description: Which hierarchical condition categories (HCCs) the model has as terms, in words.
      - name: distribution
        data_type: string
        description: The model's distribution, which is either `gamma` or `normal`.
      - name: link_function
        data_type: string
        description: >
          The model's link function: `log` for a gamma model, or `identity` for a normal model.
      - name: status
        data_type: string
        description: "{{ doc('profiling_cad_risk_models__status') }}"
      - name: reason
        data_type: string
        description: >
          Why the model could not be fitted, or which terms it leaves out and why. Null when the status is `fitted`.
      - name: is_fitted
        data_type: boolean
        description: True when the model has estimates, so that it can be used.
      - name: is_selected
        data_type: boolean
        description: "{{ doc('profiling_cad_risk_models__is_selected') }}"
      - name: is_in_use
        data_type: boolean
        description: >
          True for the model that gives expected_cost in cad_episodes, which is the one that cad_risk_model asks for.
      - name: terms
        data_type: bigint
        description: The number of estimated coefficients, including the intercept.
      - name: development_episodes
        data_type: bigint
        description: The number of episodes that the model was fitted on.
      - name: validation_episodes
        data_type: bigint
        description: The number of episodes that were held back for validation.
      - name: development_mse
        data_type: double
        description: The mean squared error on the development sample, in dollars squared.
      - name: validation_mse
        data_type: double
        description: The mean squared error on the validation sample, which decides the choice of model.
      - name: full_mse
        data_type: double
        description: The mean squared error on all episodes.
      - name: validation_mae
        data_type: double
        description: The mean absolute error on the validation sample, in dollars.
      - name: validation_r_squared
        data_type: double
        description: The share of the validation sample's variance that the model explains. It can be negative.

  - name: cad_risk_coefficients
    description: |
      One row per fitted risk model and estimated term (CAD section 6; rule E13). Terms that could not be estimated are
      named in the column `reason` of `cad_risk_models`. {{ doc('profiling_about_cad') }}

      The tests and intervals are Wald's, with heteroskedasticity-robust (HC3) standard errors, because costs vary more
      among sicker patients. HC3 has no value for an episode that is the only one with some hierarchical condition
      category (HCC), so that episode is given the model's variance. The tests and intervals do not allow for the
      selection of terms, so those of a reduced model are optimistic.
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [model_number, term]
    columns:
      - name: model_number
        data_type: int
        description: The model's number, from 1 to 12.
      - name: term
        data_type: string
        description: >
          The term: `intercept`, `male`, or `hcc_` followed by the number of a hierarchical condition category (HCC).
      - name: term_label
        data_type: string
        description: The term in words.
      - name: coefficient
        data_type: double
        description: >
          The term's estimate. It is in dollars for a normal model, and is the logarithm of a multiplier for a gamma
          model.
      - name: standard_error
        data_type: double
        description: The coefficient's heteroskedasticity-robust (HC3) standard error.
      - name: ci_low
        data_type: double
        description: The lower end of the coefficient's 95% Wald interval.
      - name: ci_high
        data_type: double
        description: The upper end of the coefficient's 95% Wald interval.
      - name: p_value
        data_type: double
        description: The p-value of the two-sided Wald test that the coefficient is zero.

  - name: cad_risk_evaluation
    description: >
      One row per risk model and cohort that has episodes, with how well the model predicts their cost. It covers the
      published model and each refitted model that could be fitted (CAD section 6 step 5).
      {{ doc('profiling_about_cad') }}
    config:
      meta:
        key: [risk_model, cohort]
        dollars: [observed_mean, predicted_mean, mean_absolute_error]
    columns:
      - name: risk_model
        data_type: string
        description: >
          The risk model, as the variable cad_risk_model names it: `published`, or a number from 1 to 12.
      - name: cohort
        data_type: string
        description: >
          The episodes that are evaluated: the `development` sample, the `validation` sample, or `full` for all
          episodes. The published model is evaluated on the same split as the refitted models.
      - name: is_in_use
        data_type: boolean
        description: >
          True for the model that gives expected_cost in cad_episodes, which is the one that cad_risk_model asks for.
      - name: episodes
        data_type: bigint
        description: The number of episodes in the cohort.
      - name: episodes_not_positive
        data_type: bigint
        description: The number of episodes whose predicted cost is zero or negative.
      - name: observed_mean
        data_type: double
        description: The mean winsorized cost per episode.
      - name: predicted_mean
        data_type: double
        description: The mean predicted cost per episode.
      - name: observed_to_predicted
        data_type: double
        description: The total observed cost divided by the total predicted cost.
      - name: mean_absolute_error
        data_type: double
        description: The mean absolute difference between observed and predicted cost.
      - name: mean_squared_error
        data_type: double
        description: The mean squared difference between observed and predicted cost, in dollars squared.
      - name: r_squared
        data_type: double
        description: >
          The share of variance explained: 1 minus the ratio of the mean squared error to the variance of observed cost.
          Null when all the costs are equal.

  - name: cad_risk_distributions
    description: >
      One row per risk model, cohort and quantity, with the distributions on which the risk models are compared
      (CAD section 6 step 5). {{ doc('profiling_about_cad') }}
    config:
      meta:
        key: [risk_model, cohort, quantity]
    columns:
      - name: risk_model
        data_type: string
        description: >
          The risk model, as the variable cad_risk_model names it: `published`, or a number from 1 to 12.
      - name: cohort
        data_type: string
        description: >
          The episodes that are evaluated: the `development` sample, the `validation` sample, or `full` for all
          episodes. The published model is evaluated on the same split as the refitted models.
      - name: quantity
        data_type: string
        description: >
          The quantity that the row describes: `observed` cost, `predicted` cost, `residual` (observed minus predicted),
          `absolute_difference`, or `ratio` (observed divided by predicted).
      - name: is_in_use
        data_type: boolean
        description: >
          True for the model that gives expected_cost in cad_episodes, which is the one that cad_risk_model asks for.
      - name: episodes
        data_type: bigint
        description: >
          The number of episodes that have a value for the quantity. An episode with a prediction of zero has no ratio.
      - name: mean
        data_type: double
        description: The quantity's mean.
      - name: standard_deviation
        data_type: double
        description: The quantity's sample standard deviation. Null when there is only one episode.
      - name: minimum
        data_type: double
        description: The lowest value.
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
      - name: maximum
        data_type: double
        description: The highest value.

  - name: cad_risk_calibration
    description: >
      One row per risk model, cohort and decile of predicted cost, with the mean observed cost beside the mean predicted
      cost (CAD section 6 step 5). {{ doc('profiling_about_cad') }}
    config:
      meta:
        key: [risk_model, cohort, decile]
        dollars: [predicted_min, predicted_max, predicted_mean, observed_mean]
    columns:
      - name: risk_model
        data_type: string
        description: >
          The risk model, as the variable cad_risk_model names it: `published`, or a number from 1 to 12.
      - name: cohort
        data_type: string
        description: >
          The episodes that are evaluated: the `development` sample, the `validation` sample, or `full` for all
          episodes. The published model is evaluated on the same split as the refitted models.
      - name: decile
        data_type: int
        description: >
          The decile, from 1 for the lowest predictions to 10 for the highest. Episodes with the same prediction can
          fall in neighboring deciles.
      - name: is_in_use
        data_type: boolean
        description: >
          True for the model that gives expected_cost in cad_episodes, which is the one that cad_risk_model asks for.
      - name: episodes
        data_type: bigint
        description: The number of episodes in the decile.
      - name: predicted_min
        data_type: double
        description: The lowest predicted cost.
      - name: predicted_max
        data_type: double
        description: The highest predicted cost.
      - name: predicted_mean
        data_type: double
        description: The mean predicted cost per episode.
      - name: observed_mean
        data_type: double
        description: The mean winsorized cost per episode.
      - name: observed_to_predicted
        data_type: double
        description: >
          The total observed cost divided by the total predicted cost. It is near 1 in every decile of a well-calibrated
          model.
