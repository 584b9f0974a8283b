unit_tests:
  - name: the_sample_is_the_first_three_quarters_by_md5
    description: By the md5 of `a|7` and so on, the order is f, d, a, h, g, c, e, b.
    model: cad_risk_sample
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
