unit_tests:
  - name: p1_a_month_is_thin_against_the_usual_month_and_runs_out_to_the_first_empty_one
    description: A typical month has 100 lines per covered day, so 60 per day is the least that is not thin.
    model: int_claims__months
    given:
      - input: ref('int_claims__daily_volume')
        format: csv
        rows: |
          service_date,line_count
          2007-01-15,3100
          2007-02-15,2800
          2007-03-15,3100
          2007-04-15,1800
          2007-05-15,1859
          2007-07-15,3100
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          start_date,end_date,has_medical_benefit,is_managed_care
          2000-01-01,2007-06-30,true,false
          2000-01-01,2007-12-31,true,true
    expect:
      format: csv
      rows: |
        month_end,medical_days,is_thin,runout_months
        2007-01-31,31,false,4
        2007-02-28,28,false,3
        2007-03-31,31,false,2
        2007-04-30,30,false,1
        2007-05-31,31,true,0
        2007-06-30,30,true,1
        2007-07-31,0,false,0

  - name: p1_the_default_year_is_the_last_whose_december_is_not_thin
    model: int_claims__periods
    overrides: {vars: {gem_measurement_year: null, gem_period_end: null, gem_runout_months: 3, gem_years_back: 0}}
    given:
      - {input: ref('int_claims__daily_volume'), rows: [{service_date: 2005-01-01}, {service_date: 2008-12-07}]}
      - {input: ref('int_claims__input_errors'), rows: []}
      - input: ref('int_claims__months')
        format: csv
        rows: |
          month_end,line_count,is_thin,runout_months
          2006-12-31,900,false,24
          2007-12-31,900,false,12
          2008-11-30,900,false,1
          2008-12-31,200,true,0
    expect:
      format: csv
      rows: |
        prior_year_start,lookback_start,year_start,year_end,runout_months
        2006-01-01,2006-07-01,2007-01-01,2007-12-31,12

  - name: p1_a_thin_december_serves_when_there_is_no_other
    model: int_claims__periods
    overrides: {vars: {gem_measurement_year: null, gem_period_end: null, gem_runout_months: 3, gem_years_back: 0}}
    given:
      - {input: ref('int_claims__daily_volume'), rows: [{service_date: 2005-01-01}, {service_date: 2008-12-07}]}
      - {input: ref('int_claims__input_errors'), rows: []}
      - input: ref('int_claims__months')
        format: csv
        rows: |
          month_end,line_count,is_thin
          2006-12-31,0,false
          2007-12-31,200,true
          2008-11-30,900,false
    expect:
      format: csv
      rows: |
        year_end
        2007-12-31

  - name: p1_latest_has_enrollment_usual_claims_and_three_months_of_run_out
    model: int_claims__periods
    overrides: {vars: {gem_measurement_year: null, gem_period_end: latest, gem_runout_months: 3, gem_years_back: 0}}
    given:
      - {input: ref('int_claims__daily_volume'), rows: [{service_date: 2005-01-01}, {service_date: 2008-12-07}]}
      - {input: ref('int_claims__input_errors'), rows: []}
      - input: ref('int_claims__months')
        format: csv
        rows: |
          month_end,line_count,medical_days,is_thin,runout_months
          2008-05-31,900,31,false,6
          2008-06-30,900,30,false,3
          2008-07-31,900,0,false,4
          2008-08-31,200,31,true,3
          2008-09-30,900,30,false,2
    expect:
      format: csv
      rows: |
        prior_year_start,lookback_start,year_start,year_end
        2006-07-01,2007-01-01,2007-07-01,2008-06-30

  - name: p1_a_months_last_day_stays_a_last_day
    model: int_claims__periods
    overrides: {vars: {gem_measurement_year: null, gem_period_end: "2008-02-29", gem_runout_months: 3, gem_years_back: 1}}
    given:
      - {input: ref('int_claims__daily_volume'), rows: [{service_date: 2005-01-01}, {service_date: 2008-12-07}]}
      - {input: ref('int_claims__input_errors'), rows: []}
      - {input: ref('int_claims__months'), rows: []}
    expect:
      format: csv
      rows: |
        year_start,year_end
        2006-03-01,2007-02-28

  - name: u4_the_first_period_of_the_current_rules_ends_in_september_2017
    model: int_claims__periods
    overrides:
      vars: {gem_rules: current, gem_measurement_year: null, gem_period_end: "2017-09-30", gem_years_back: 0}
    given:
      - {input: ref('int_claims__daily_volume'), rows: [{service_date: 2014-01-01}, {service_date: 2018-12-07}]}
      - {input: ref('int_claims__input_errors'), rows: []}
      - {input: ref('int_claims__months'), rows: []}
    expect:
      rows: [{prior_year_start: 2015-10-01}]
