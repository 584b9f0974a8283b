unit_tests:
  - name: c9_a_whole_payment_goes_on_the_main_service
    description: >
      Medians are $1,525 for the blood draw (36415), $3,000 for the catheterization and $50 for the ECG. The stay is
      in none of them. A claim with no code is paid on its first line that is no total.
    model: int_claims__whole_payment_lines
    given:
      - input: ref('int_claims__services')
        format: csv
        rows: |
          claim_hash,claim_id,claim_line_number,revenue_code,hcpcs_code,amount,data_source,person_id,claim_type
          1,cath,1,0300,36415,3000,S,P,institutional
          1,cath,2,0481,93459,0,S,P,institutional
          2,ecg,1,0730,93005,0,S,P,institutional
          2,ecg,2,0300,36415,0,S,P,institutional
          2,ecg,3,0001,,50,S,P,institutional
          3,no_code,1,0001,,70,S,P,institutional
          3,no_code,2,0250,,0,S,P,institutional
          4,stay,1,0730,93005,90000,S,P,institutional
      - input: ref('int_claims__whole_payments')
        format: csv
        rows: |
          claim_hash,claim_id,is_stay,payment,data_source,person_id,claim_type
          1,cath,false,3000,S,P,institutional
          2,ecg,false,50,S,P,institutional
          3,no_code,false,70,S,P,institutional
          4,stay,true,90000,S,P,institutional
    expect:
      format: csv
      rows: |
        claim_id,claim_line_number,amount,is_whole_payment
        cath,1,0,false
        cath,2,3000,true
        ecg,1,0,false
        ecg,2,50,true
        ecg,3,0,false
        no_code,1,0,false
        no_code,2,70,true
        stay,1,90000,true

  - name: c9_auto_needs_over_90_percent_of_20_claims
    model: int_claims__facility_habits
    overrides: {vars: {institutional_amounts: auto}}
    given:
      - input: ref('int_claims__facility_claims')
        format: sql
        rows: |
          with shapes as (
              select 'enough' as data_source, 20 as claims, 19 as shaped
              union all select 'exactly_90', 20, 18
              union all select 'too_few', 19, 19
          ),
          digits as (
              select 0 as digit union all select 1 union all select 2 union all select 3 union all select 4
          )
          select
              data_source, false as is_stay, cast(null as boolean) as is_paid_whole, 2 as service_lines,
              1 as lines_with_amount, 50 as service_amount, 50 as only_amount,
              5 * fives.digit + ones.digit < shaped as is_on_first_line_alone
          from shapes cross join digits as fives cross join digits as ones
          where 5 * fives.digit + ones.digit < claims
    expect:
      format: csv
      rows: |
        data_source,institutional_amounts
        enough,first_line
        exactly_90,per_line
        too_few,per_line
