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
          price_table,code_system,code,los_group,has_major_surgery,price_year,per_diem
          drg_price,cms-drg,127,,,2007,900
          drg_price,cms-drg,127,,,2004,800
          drg_price,cms-drg,127,A,,2006,700
          adsc_price,adsc,RESC,E,true,2007,1474
          adsc_price,adsc,RESC,E,false,2007,1000
      - input: ref('int_claims__periods')
        rows: [{identification_start: 2006-01-01, price_window_end: 2007-12-31}]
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
    overrides: {vars: {cad_price_reference_year: 2006, cad_cpi_series: all_items}}
    given:
      - input: ref('stg_profiling__stay_prices')
        rows: [{price_year: 2000, per_diem: 800}, {price_year: 2006, per_diem: 900}]
      - input: ref('claims__cpi')
        rows: [{cpi_year: 2000, all_items: 160}, {cpi_year: 2006, all_items: 200}]
      - {input: ref('int_claims__periods'), rows: [{identification_start: 2007-01-01}]}
    expect:
      rows: [{price_year: 2000, per_diem: 1000}, {price_year: 2006, per_diem: 900}]
