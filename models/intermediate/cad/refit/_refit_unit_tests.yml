unit_tests:
  - name: a_model_number_overrides_the_choice
    model: int_cad__refit_models
    overrides:
      vars: {cad_risk_model: 1}
    given:
      - input: ref('int_cad__refit_fits')
        format: csv
        rows: |
          model_number,is_selected,term
          1,false,intercept
          1,false,male
          11,true,intercept
          12,false,
    expect:
      format: csv
      rows: |
        model_number,terms,is_fitted,is_selected,is_in_use
        1,2,true,false,true
        11,1,true,true,false
        12,0,false,false,false
