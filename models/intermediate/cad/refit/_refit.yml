models:
  - name: int_cad__refit_fits
    description: >
      One row per refitted risk model and estimated term. A model that could not be fitted has one row with no term.
      This step fits the twelve generalized linear models on the development sample and chooses among them
      (CAD section 6; rule E13). The mart `cad_risk_models` describes the twelve models.
      {{ doc('profiling_about_cad') }}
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
      One row per refitted risk model, numbered 1 to 12, with its status and whether `cad_risk_model` asks for it
      (CAD section 6; rule E13). {{ doc('profiling_about_cad') }}

  - name: int_cad__refit_predictions
    description: >
      One row per episode and refitted risk model that could be fitted, with the predicted cost. No inflation factor is
      applied to it (CAD section 6; rule E13). {{ doc('profiling_about_cad') }}

  - name: int_cad__cohort_predictions
    description: >
      One row per risk model, cohort and episode, with the observed cost beside the predicted cost. The published model
      is included along with the refitted ones (CAD section 6 steps 4 and 5). {{ doc('profiling_about_cad') }}
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [risk_model, cohort, person_id]

  - name: int_cad__risk_sample
    description: >
      One row per episode, assigning it to the development sample (75%) or the validation sample (25%) in a repeatable
      way (CAD section 6 step 4; rule E13). The mart `cad_risk_sample` publishes these rows and gives the details.
      {{ doc('profiling_about_cad') }}
    columns:
      - name: is_development
        description: "{{ doc('profiling_cad_risk_sample__is_development') }}"

  - name: int_cad__risk_evaluation
    description: >
      One row per risk model and cohort that has episodes, with how well the model predicts their cost. It covers the
      published model and each refitted model that could be fitted (CAD section 6 step 5). The mart
      `cad_risk_evaluation` publishes these rows. {{ doc('profiling_about_cad') }}
