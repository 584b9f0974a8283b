unit_tests:
  - name: identification_ends_as_the_measurement_year_begins
    model: int_cad__periods
    overrides: {vars: {cad_identification_start: null, cad_identification_months: 12}}
    given: &year_2007
      - {input: ref('int_claims__periods'), rows: [{year_start: 2007-01-01}]}
    expect:
      format: csv
      rows: |
        first_day_read,identification_start,identification_end,last_day_read
        2005-01-01,2006-01-01,2006-12-31,2007-12-31

  - name: pooled_years_reach_back
    model: int_cad__periods
    overrides: {vars: {cad_identification_start: null, cad_identification_months: 60}}
    given: *year_2007
    expect:
      rows: [{identification_start: 2002-01-01, identification_end: 2006-12-31, last_day_read: 2007-12-31}]

  - name: e8_pooled_years_widen_the_price_window
    model: int_cad__price_window
    overrides: {vars: {cad_enabled: true, cad_price_reference_year: null}}
    given:
      - input: ref('int_cad__periods')
        rows: [{first_day_read: 2001-01-01, identification_start: 2002-01-01, last_day_read: 2007-12-31}]
    expect:
      rows: [{first_day: 2002-01-01, last_day: 2007-12-31, reference_year: 2002}]
