unit_tests:
  - name: a_30_day_fill_on_15_december_reaches_13_days_into_january
    description: Section 3's example, at $2 a day; with a combination, a look-alike, and fills with no days or no price.
    model: int_cad__fill_events
    overrides: {vars: {cad_drug_list: published}}
    given:
      - input: ref('int_claims__pharmacy_lines')
        format: csv
        rows: |
          claim_id,person_id,dispensing_date,ndc_code,days_supply,amount
          example,P,2007-12-15,1,30,45
          year_end,P,2008-12-21,2,30,45
          no_days,P,2008-06-01,1,,45
          no_days_early,P,2007-12-31,1,,45
          unpaid,P,2008-06-01,1,30,0
          extended,P,2008-06-01,3,30,45
      - input: ref('int_cad__triggers')
        rows: [{person_id: P, measurement_start: 2008-01-01, measurement_end: 2008-12-30}]
      - input: ref('int_codes__drugs')
        rows:
          - {ndc_code: "1", generic_name: hydrochlorothiazide/enalapril maleate}
          - {ndc_code: "2", generic_name: enalaprilat}
          - {ndc_code: "3", generic_name: atorvastatin}
      - {input: ref('int_prices__fills'), rows: [{ndc_code: "1", amount: 120, days_supply: 60}]}
      - input: ref('cad__drug_ingredients')
        rows: [{ingredient: enalapril, drug_list: published}, {ingredient: atorvastatin, drug_list: extended}]
    expect:
      format: csv
      rows: |
        claim_id,related_code,units,price_source,standard_cost
        example,enalapril,13,ndc_average,26
        year_end,,10,own_amount,15
        no_days,enalapril,1,own_amount,45
        extended,,30,own_amount,45

  - name: a_stay_costs_its_per_diem_times_the_paid_days_inside
    description: Section 3's two examples at $900.17 a day. A secondary diagnosis does not make a stay related.
    model: int_cad__stay_events
    overrides: {vars: {cad_inpatient_diagnosis_position: principal}}
    given:
      - input: ref('int_stays__stays')
        format: csv
        rows: |
          person_id,admission_date,discharge_date,length_of_stay,principal_diagnosis_code,amount
          P,2007-02-02,2007-02-09,8,4142,1
          P,2007-12-29,2008-01-04,6,4931,1
      - input: ref('int_prices__stays')
        rows:
          - {person_id: P, admission_date: 2007-02-02, price_amount: 900.17, price_days: 1}
          - {person_id: P, admission_date: 2007-12-29, price_amount: 900.17, price_days: 1}
      - input: ref('int_cad__triggers')
        rows: [{person_id: P, measurement_start: 2007-01-01, measurement_end: 2007-12-31}]
      - input: ref('int_cad__listed_codes')
        format: csv
        rows: |
          person_id,event_date,is_inpatient,code,code_set
          P,2007-02-02,true,4142,related_diagnosis
          P,2007-12-29,true,4142,related_diagnosis
    expect:
      format: csv
      rows: |
        units,standard_cost,related_reason
        8,7201.36,principal_diagnosis
        2,1800.34,

  - name: e7_e9_lines_are_related_priced_and_categorized
    description: $100.01 over two lines is $50.005, which rounds up. A modifier has a price of its own.
    model: int_cad__line_events
    given:
      - input: ref('int_cad__candidate_lines')
        format: csv
        rows: |
          claim_id,claim_type,hcpcs_code,modifier,revenue_code,betos_code,person_id,data_source,event_date,is_inpatient,amount
          visit,professional,99213,,,,P,S,2007-01-01,false,70
          echo,professional,93350,26,,,P,S,2007-12-31,false,30
          facility,institutional,,,0480,,P,S,2007-06-01,false,20
          new_drug,dme,J9999,,,O1D,P,S,2007-06-01,false,10
          unpaid,professional,99213,,,,P,S,2007-06-01,false,0
          late,professional,99213,,,,P,S,2008-01-01,false,70
      - input: ref('int_cad__triggers')
        rows: [{person_id: P, measurement_start: 2007-01-01, measurement_end: 2007-12-31}]
      - input: ref('int_cad__listed_codes')
        format: csv
        rows: |
          person_id,data_source,claim_id,event_date,code_system,code,code_set
          P,S,visit,2007-01-01,icd9cm,41401,related_diagnosis
          P,S,visit,2007-01-01,hcpcs,99213,evaluation_management
          P,S,echo,2007-12-31,hcpcs,93350,related_procedure
          P,S,facility,2007-06-01,icd9pcs,8856,related_procedure
          P,other_source,new_drug,2007-06-01,icd9cm,41401,related_diagnosis
      - input: ref('int_prices__lines')
        format: csv
        rows: |
          code_system,code,modifier,amount,line_count
          hcpcs,99213,,100.01,2
          hcpcs,93350,,900,1
          hcpcs,93350,26,120,3
          revenue,0480,,25,1
      - input: ref('claims__service_categories')
        rows: [{hcpcs_code: "93350", category: imaging}, {hcpcs_code: "99213", category: other}]
    expect:
      format: csv
      rows: |
        claim_id,related_reason,category,price_source,standard_cost
        visit,diagnosis,evaluation_management,code_average,50.01
        echo,line_procedure,imaging,code_average,40
        facility,claim_procedure,outpatient_facility,code_average,25
        new_drug,,other_drugs_services,own_amount,10
