unit_tests:
  - name: c4_repeats_count_once_and_a_reversal_cancels_one_line
    description: >
      replaced: $100, its reversal, and $80. twin: the lower claim id is cancelled. whole: the unpaid line goes with
      its claim. part: it stays, as a paid line does. other_day: no match. copy: three identical rows.
    model: int_claims__medical_lines_reviewed
    overrides: {vars: {institutional_amounts: per_line}}
    given:
      - input: ref('stg_profiling__medical_lines')
        format: csv
        rows: |
          claim_hash,person_id,claim_id,claim_line_number,service_date,hcpcs_code,amount
          1,replaced,A,1,2006-01-05,99213,100
          1,replaced,A,1,2006-01-05,99213,-100
          1,replaced,A,1,2006-01-05,99213,80
          2,twin,B,1,2006-01-05,99213,50
          3,twin,C,1,2006-01-05,99213,50
          4,twin,D,1,2006-01-05,99213,-50
          5,whole,E,1,2006-01-05,92980,900
          5,whole,E,2,2006-01-05,93510,0
          6,whole,F,1,2006-01-05,92980,-900
          7,part,G,1,2006-01-05,92980,900
          7,part,G,2,2006-01-05,93510,0
          7,part,G,3,2006-01-05,99213,70
          8,part,H,1,2006-01-05,92980,-900
          9,other_day,I,1,2006-01-05,99213,60
          10,other_day,J,1,2006-01-06,99213,-60
          11,copy,K,1,2006-01-05,99213,40
          11,copy,K,1,2006-01-05,99213,40
          11,copy,K,1,2006-01-05,99213,40
    expect:
      format: csv
      rows: |
        claim_id,amount,disposition
        A,100,reversed
        A,-100,reversed
        A,80,used
        B,50,reversed
        C,50,used
        D,-50,reversed
        E,900,reversed
        E,0,reversed
        F,-900,reversed
        G,900,reversed
        G,0,used
        G,70,used
        H,-900,reversed
        J,-60,used
        K,40,used
        K,40,repeated
        K,40,repeated

  - name: a_claim_total_repeated_on_its_lines_counts_once_per_claim
    model: int_claims__medical_lines_reviewed
    overrides: {vars: {institutional_amounts: per_claim}}
    given:
      - input: ref('stg_profiling__medical_lines')
        format: csv
        rows: |
          claim_hash,person_id,claim_id,claim_line_number,claim_type,amount
          1,P,A,1,institutional,100
          1,P,A,2,institutional,100
          1,P,A,3,institutional,100
          2,P,B,1,institutional,70
          2,P,B,2,institutional,0
    expect:
      format: csv
      rows: |
        claim_id,claim_line_number,amount
        A,1,33.3334
        A,2,33.3333
        A,3,33.3333
        B,1,70
        B,2,0

  - name: default_periods_end_with_the_last_december
    model: int_claims__periods
    overrides: {vars: {gem_measurement_year: null, cad_identification_start: null}}
    given:
      - input: ref('int_claims__daily_volume')
        rows: [{service_date: 2006-12-31}, {service_date: 2007-12-01}, {service_date: 2008-11-30}]
      - {input: ref('int_claims__input_errors'), rows: []}
    expect:
      format: csv
      rows: |
        measurement_year,lookback_start,identification_start,identification_end,price_window_end
        2007,2006-07-01,2006-01-01,2006-12-31,2007-12-31

  - name: c7_each_fact_comes_from_the_latest_span_that_has_it
    model: int_claims__people
    given:
      - input: ref('stg_profiling__enrollment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date,birth_date,death_date,gender
          P,2006-01-01,2006-12-31,1940-01-01,,female
          P,2007-01-01,2007-12-31,,2007-05-01,
          P,2005-01-01,2008-12-31,1941-01-01,,male
    expect:
      rows: [{birth_date: 1940-01-01, death_date: 2007-05-01, gender: female}]
