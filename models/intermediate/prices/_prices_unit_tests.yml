unit_tests:
  - name: e8_a_stay_takes_the_first_per_diem_found
    description: >
      The supplied prices are $900 for 2007, nearer than 2004's, and $1,474. DRG 127 as an MS-DRG is another DRG, so
      it takes the data's $3,000 over 5 days. Outside the price window, with nothing like it, a stay keeps its own.
    model: int_prices__stays
    given:
      - input: ref('int_stays__grouped')
        format: csv
        rows: |
          person_id,admission_date,drg_code_type,drg_code,diagnosis_category,los_group,has_major_surgery,length_of_stay,amount
          drg,2006-02-02,cms-drg,127,RESC,E,true,8,100
          adsc,2007-02-02,,,RESC,E,true,8,100
          ms_1,2007-11-02,ms-drg,127,108,B,false,2,1000
          ms_2,2007-11-02,ms-drg,127,108,C,false,3,2000
          no_drg,2007-11-02,,,108,B,false,2,600
          late,2008-01-01,ms-drg,999,101,A,false,1,70
      - input: ref('int_prices__supplied')
        format: csv
        rows: |
          price_table,code_system,code,los_group,has_major_surgery,price_year,per_diem,price_window
          drg_price,cms-drg,127,,,2007,900,W
          drg_price,cms-drg,127,,,2004,800,W
          drg_price,cms-drg,127,A,,2006,700,W
          adsc_price,adsc,RESC,E,true,2007,1474,W
          adsc_price,adsc,RESC,E,false,2007,1000,W
      - input: ref('int_claims__price_windows')
        rows: [{price_window: W, first_day: 2006-01-01, last_day: 2007-12-31}]
    expect:
      format: csv
      rows: |
        person_id,price_source,price_amount,price_days
        drg,drg_price,9000000,10000
        adsc,adsc_price,14740000,10000
        ms_1,drg_average,3000,5
        ms_2,drg_average,3000,5
        no_drg,diagnosis_average,1600,4
        late,own_amount,70,1

  - name: e8_supplied_prices_move_by_cpi_to_the_reference_year
    model: int_prices__supplied
    given:
      - input: ref('stg_profiling__stay_prices')
        rows: [{price_year: 2000, per_diem: 800}, {price_year: 2006, per_diem: 900}]
      - input: ref('claims__cpi')
        rows: [{cpi_year: 2000, all_items: 160}, {cpi_year: 2006, all_items: 200}]
      - {input: ref('int_claims__price_windows'), rows: [{reference_year: 2006, cpi_series: all_items, needs_cpi: true}]}
    expect:
      rows: [{price_year: 2000, per_diem: 1000}, {price_year: 2006, per_diem: 900}]

  - name: t1_the_nearest_year_stands_in_for_one_with_no_cpi_yet
    model: int_prices__supplied
    given:
      - input: ref('stg_profiling__stay_prices')
        rows: [{price_year: 2000, per_diem: 800}, {price_year: 2007, per_diem: 900}]
      - input: ref('claims__cpi')
        rows: [{cpi_year: 2000, all_items: 160}, {cpi_year: 2006, all_items: 200}]
      - {input: ref('int_claims__price_windows'), rows: [{reference_year: 2007, cpi_series: all_items, needs_cpi: false}]}
    expect:
      rows: [{per_diem: 1000, lacks_cpi: true}, {per_diem: 900, lacks_cpi: false}]

  - name: e8_each_window_has_its_own_line_prices
    description: Window A shares a price between settings, and B does not. Stays and unpaid lines set no price.
    model: int_prices__lines
    given:
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          claim_id,claim_type,service_date,is_whole_payment,amount,hcpcs_code,claim_hash,data_source,person_id
          first_day,professional,2006-01-01,false,10,93350,1,S,P
          last_day,professional,2007-12-31,false,20,93350,1,S,P
          late,professional,2008-01-01,false,999,93350,1,S,P
          unpaid,professional,2007-06-01,false,0,93350,1,S,P
          facility,institutional,2007-06-01,false,300,93350,1,S,P
          whole,institutional,2006-06-01,true,4000,93350,1,S,P
          stay,institutional,2007-06-01,false,999,93350,1,S,P
      - input: ref('int_stays__claims')
        rows: [{claim_hash: 1, data_source: S, person_id: P, claim_id: stay, claim_type: institutional}]
      - input: ref('int_claims__price_windows')
        rows:
          - {price_window: A, first_day: 2006-01-01, last_day: 2007-12-31, is_by_setting: false, is_detailed: false}
          - {price_window: B, first_day: 2007-01-01, last_day: 2007-12-31, is_by_setting: true, is_detailed: false}
    expect:
      format: csv
      rows: |
        price_window,price_list,amount,line_count
        A,shared,330,3
        A,whole_claim,4000,1
        B,professional,20,1
        B,facility,300,1

  - name: c8_post_acute_stays_share_one_per_diem
    model: int_prices__post_acute_stays
    given:
      - input: ref('int_stays__stays')
        format: csv
        rows: |
          person_id,stay_type,admission_date,length_of_stay,amount
          short,post_acute,2006-01-01,2,1000
          long,post_acute,2006-12-31,8,2000
          early,post_acute,2005-12-31,5,9000
          unpaid,post_acute,2006-06-01,5,0
          hospital,inpatient,2006-06-01,5,9000
      - input: ref('int_claims__price_windows')
        rows: [{price_window: W, first_day: 2006-01-01, last_day: 2006-12-31}]
    expect:
      format: csv
      rows: |
        person_id,price_amount,price_days
        short,3000,10
        long,3000,10
        early,3000,10
