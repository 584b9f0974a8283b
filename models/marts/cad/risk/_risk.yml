models:
  - name: cad_risk_sample
    description: >
      One row per episode. CAD section 6 step 4, rule E13: the repeatable split into 75% and 25%.
    config:
      meta:
        key: [person_id]
    columns:
      - name: person_id
        data_type: string
        description: The episode's person.
      - name: is_development
        data_type: boolean
        description: "{{ doc('profiling_cad_risk_sample__is_development') }}"

  - name: cad_risk_models
    description: >
      One row per model of Table CADPR-RAI, fitted or not. CAD section 6, rule E13. Metrics are null for a model that
      did not fit.
    config:
      meta:
        dollars: [validation_mae]
    columns:
      - name: model_number
        data_type: int
        description: The model's number in the table, 1 to 12.
        data_tests: [unique]
      - name: specification
        data_type: string
        description: Which HCCs the model takes.
      - name: distribution
        data_type: string
        description: Either `gamma` or `normal`.
      - name: link_function
        data_type: string
        description: Either `log`, for gamma, or `identity`.
      - name: status
        data_type: string
        description: "{{ doc('profiling_cad_risk_models__status') }}"
      - name: reason
        data_type: string
        description: Why the model did not fit, or which terms it leaves out and why. Null when the status is `fitted`.
      - name: is_fitted
        data_type: boolean
        description: Whether the model has estimates, and so can be used.
      - name: is_selected
        data_type: boolean
        description: "{{ doc('profiling_cad_risk_models__is_selected') }}"
      - name: is_in_use
        data_type: boolean
        description: Whether this model gives cad_episodes.expected_cost.
      - name: terms
        data_type: bigint
        description: Estimated coefficients, the intercept included.
      - name: development_episodes
        data_type: bigint
        description: Episodes that the model was fitted on.
      - name: validation_episodes
        data_type: bigint
        description: Episodes held back.
      - name: development_mse
        data_type: double
        description: Mean squared error on the development sample, in dollars squared.
      - name: validation_mse
        data_type: double
        description: Mean squared error on the validation sample, which decides the choice.
      - name: full_mse
        data_type: double
        description: Mean squared error on all episodes.
      - name: validation_mae
        data_type: double
        description: Mean absolute error on the validation sample, in dollars.
      - name: validation_r_squared
        data_type: double
        description: Share of the validation sample's variance that the model explains. It can be negative.

  - name: cad_risk_coefficients
    description: >
      One row per fitted model and estimated term. CAD section 6, rule E13. Terms that could not be estimated are named
      in cad_risk_models.reason.
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [model_number, term]
    columns:
      - name: model_number
        data_type: int
        description: The model, 1 to 12.
      - name: term
        data_type: string
        description: One of `intercept`, `male`, and `hcc_` with the HCC's number.
      - name: term_label
        data_type: string
        description: The term in words.
      - name: coefficient
        data_type: double
        description: Dollars for a normal model; the logarithm of a multiplier for a gamma model.
      - name: standard_error
        data_type: double
        description: The coefficient's standard error, with dispersion from Pearson's chi-square.
      - name: ci_low
        data_type: double
        description: Lower end of the 95% Wald interval.
      - name: ci_high
        data_type: double
        description: Upper end of the 95% Wald interval.
      - name: p_value
        data_type: double
        description: Two-sided Wald test that the coefficient is zero.

  - name: cad_risk_evaluation
    description: >
      One row per risk model and cohort with episodes, for the published model and each fitted one. CAD section 6 step
      5.
    config:
      meta:
        key: [risk_model, cohort]
        dollars: [observed_mean, predicted_mean, mean_absolute_error]
    columns:
      - name: risk_model
        data_type: string
        description: >
          The model, as cad_risk_model names it: `published`, or a number from 1 to 12.
      - name: cohort
        data_type: string
        description: One of `development`, `validation` and `full`. The published model is evaluated on the same split.
      - name: is_in_use
        data_type: boolean
        description: Whether this model gives cad_episodes.expected_cost.
      - name: episodes
        data_type: bigint
        description: Episodes in the cohort.
      - name: episodes_not_positive
        data_type: bigint
        description: Episodes whose predicted cost is zero or negative.
      - name: observed_mean
        data_type: double
        description: Mean winsorized cost.
      - name: predicted_mean
        data_type: double
        description: Mean predicted cost.
      - name: observed_to_predicted
        data_type: double
        description: Total observed over total predicted cost.
      - name: mean_absolute_error
        data_type: double
        description: Mean absolute difference between observed and predicted cost.
      - name: mean_squared_error
        data_type: double
        description: Mean squared difference, in dollars squared.
      - name: r_squared
        data_type: double
        description: One less the mean squared error over the variance of observed cost. Null when costs are all equal.

  - name: cad_risk_distributions
    description: >
      One row per risk model, cohort and quantity. CAD section 6 step 5, the distributions that models are compared on.
    config:
      meta:
        key: [risk_model, cohort, quantity]
    columns:
      - name: risk_model
        data_type: string
        description: >
          The model, as cad_risk_model names it: `published`, or a number from 1 to 12.
      - name: cohort
        data_type: string
        description: One of `development`, `validation` and `full`. The published model is evaluated on the same split.
      - name: quantity
        data_type: string
        description: >
          One of `observed`, `predicted`, `residual` (observed less predicted), `absolute_difference` and `ratio`
          (observed over predicted).
      - name: is_in_use
        data_type: boolean
        description: Whether this model gives cad_episodes.expected_cost.
      - name: episodes
        data_type: bigint
        description: Episodes with a value. A prediction of zero gives no ratio.
      - name: mean
        data_type: double
        description: The quantity's mean.
      - name: standard_deviation
        data_type: double
        description: Its sample standard deviation. Null for one episode.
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
    description: One row per risk model, cohort and tenth of its episodes by predicted cost. CAD section 6 step 5.
    config:
      meta:
        key: [risk_model, cohort, decile]
        dollars: [predicted_min, predicted_max, predicted_mean, observed_mean]
    columns:
      - name: risk_model
        data_type: string
        description: >
          The model, as cad_risk_model names it: `published`, or a number from 1 to 12.
      - name: cohort
        data_type: string
        description: One of `development`, `validation` and `full`. The published model is evaluated on the same split.
      - name: decile
        data_type: int
        description: >
          From 1, the lowest predictions, to 10. Episodes with one prediction can fall in neighbouring deciles.
      - name: is_in_use
        data_type: boolean
        description: Whether this model gives cad_episodes.expected_cost.
      - name: episodes
        data_type: bigint
        description: Episodes in the decile.
      - name: predicted_min
        data_type: double
        description: The lowest predicted cost.
      - name: predicted_max
        data_type: double
        description: The highest predicted cost.
      - name: predicted_mean
        data_type: double
        description: Mean predicted cost.
      - name: observed_mean
        data_type: double
        description: Mean winsorized cost.
      - name: observed_to_predicted
        data_type: double
        description: Total observed over total predicted cost; near 1 in every decile of a calibrated model.
