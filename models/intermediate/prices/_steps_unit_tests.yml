# Tests of single steps of standard pricing, which the table in models/overview/overview.md cites.
unit_tests:
  - name: e8_a_drugs_price_is_its_payments_over_its_days_supply
    description: Section 3, pharmacy step 4. A fill that is unpaid, too late, or has no days supply sets no price.
    model: int_prices__fills
    given:
      - &window
        input: ref('int_claims__price_windows')
        rows: [{price_window: W, first_day: 2006-01-01, last_day: 2007-12-31, is_by_setting: false, is_detailed: false}]
      - input: ref('int_claims__pharmacy_lines')
        format: csv
        rows: |
          ndc_code,service_date,days_supply,amount
          1,2006-01-01,30,90
          1,2007-12-31,90,150
          1,2008-01-01,30,999
          1,2007-06-01,30,0
          1,2007-06-01,,999
          2,2007-06-01,10,5
    expect:
      rows: [{ndc_code: "1", amount: 240, days_supply: 120}, {ndc_code: "2", amount: 5, days_supply: 10}]

  - name: e8_each_code_and_first_modifier_has_its_own_average
    description: Section 3, steps 2 and 3 for other services. Lines are counted, whatever their units.
    model: int_prices__lines
    given:
      - *window
      - {input: ref('int_stays__claims'), rows: []}
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          hcpcs_code,modifier,other_modifiers,revenue_code,units,amount,claim_type,service_date,is_whole_payment
          93350,,,,1,300,professional,2007-06-01,false
          93350,26,,,1,40,professional,2007-06-01,false
          93350,26,59,,3,60,professional,2007-06-01,false
          93015,,,0482,1,90,institutional,2007-06-01,false
          ,,,0480,1,25,institutional,2007-06-01,false
    expect:
      format: csv
      rows: |
        code,price_modifier,amount,line_count
        93350,,300,1
        93350,26,100,2
        93015,,90,1
        0480,,25,1
