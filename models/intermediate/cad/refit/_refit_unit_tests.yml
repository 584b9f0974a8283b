unit_tests:
  - name: e13_a_model_number_overrides_the_choice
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

  - name: e13_the_sample_is_the_first_three_quarters_by_md5
    description: By the md5 of `a|7` and so on, the order is f, d, a, h, g, c, e, b.
    model: int_cad__risk_sample
    overrides:
      vars: {cad_refit_seed: 7}
    given:
      - input: ref('int_cad__observed_costs')
        rows:
          - {person_id: a}
          - {person_id: b}
          - {person_id: c}
          - {person_id: d}
          - {person_id: e}
          - {person_id: f}
          - {person_id: g}
          - {person_id: h}
    expect:
      rows:
        - {person_id: f, is_development: true}
        - {person_id: d, is_development: true}
        - {person_id: a, is_development: true}
        - {person_id: h, is_development: true}
        - {person_id: g, is_development: true}
        - {person_id: c, is_development: true}
        - {person_id: e, is_development: false}
        - {person_id: b, is_development: false}
