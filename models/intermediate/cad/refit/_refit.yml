models:
  - name: int_cad__refit_fits
    description: >
      One row per model and estimated term, and one with no term for a model that did not fit. CAD section 6, rule E13:
      the twelve generalized linear models, fitted on the development sample, and the choice among them.
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [model_number, term]
    columns:
      - name: status
        description: "{{ doc('profiling_cad_risk_models__status') }}"
      - name: is_selected
        description: "{{ doc('profiling_cad_risk_models__is_selected') }}"

  - name: int_cad__refit_models
    description: >
      One row per model 1-12, with its status and whether cad_risk_model asks for it. CAD section 6, rule E13.

  - name: int_cad__refit_predictions
    description: >
      One row per episode and fitted model, with the predicted cost, which is not inflated. CAD section 6, rule E13.

  - name: int_cad__cohort_predictions
    description: >
      One row per risk model (the published one too), cohort and episode, with observed beside predicted cost. CAD
      section 6 steps 4 and 5.
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [risk_model, cohort, person_id]

  - name: int_cad__risk_sample
    description: >
      One row per episode. CAD section 6 step 4, rule E13: the repeatable split into 75% and 25%. Published as
      cad_risk_sample.
    columns:
      - name: is_development
        description: "{{ doc('profiling_cad_risk_sample__is_development') }}"

  - name: int_cad__risk_evaluation
    description: >
      One row per risk model and cohort with episodes, for the published model and each fitted one. CAD section 6 step
      5. Published as cad_risk_evaluation.
