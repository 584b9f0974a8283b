unit_tests:
  - name: e7_c8_a_secondary_diagnosis_relates_only_a_post_acute_stay
    model: int_cad__related_stays
    overrides: {vars: {cad_inpatient_diagnosis_position: principal}}
    given:
      - input: ref('int_stays__stays')
        format: csv
        rows: |
          person_id,stay_type,admission_date,principal_diagnosis_code
          P,inpatient,2007-02-02,4142
          P,inpatient,2007-12-29,4931
      - input: ref('int_cad__listed_codes')
        format: csv
        rows: |
          person_id,event_date,is_inpatient,code,code_set
          P,2007-02-02,true,4142,related_diagnosis
          P,2007-12-29,true,4142,related_diagnosis
      - input: ref('int_cad__candidate_lines')
        format: csv
        rows: |
          person_id,post_acute_admission_date,diagnosis_system,diagnosis_codes
          P,2007-03-01,icd9cm,V5789|4142
          P,2007-06-01,icd9cm,V5789
      - input: ref('int_cad__code_lists')
        rows: [{code_set: related_diagnosis, code_system: icd9cm, code_from: "414", code_to: "414", is_exception: false}]
    expect:
      format: csv
      rows: |
        admission_date,related_reason
        2007-02-02,principal_diagnosis
        2007-03-01,diagnosis

  - name: e7_lines_in_the_period_are_related_by_their_codes
    model: int_cad__measured_lines
    given:
      - input: ref('int_cad__candidate_lines')
        format: csv
        rows: |
          claim_id,hcpcs_code,person_id,data_source,event_date,is_inpatient
          visit,99213,P,S,2007-01-01,false
          echo,93350,P,S,2007-12-31,false
          facility,,P,S,2007-06-01,false
          new_drug,J9999,P,S,2007-06-01,false
          stay,,P,S,2007-06-01,true
          late,99213,P,S,2008-01-01,false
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
    expect:
      format: csv
      rows: |
        claim_id,related_reason,is_table_b2
        visit,diagnosis,true
        echo,line_procedure,false
        facility,claim_procedure,false
        new_drug,,false

  - name: e8_e9_lines_are_priced_and_categorized
    description: >
      $100.01 over two lines is $50.005, which rounds up. A modifier has a price of its own. A whole payment has a
      list of its own, by code alone (rule C9).
    model: int_cad__line_events
    given:
      - input: ref('int_cad__measured_lines')
        format: csv
        rows: |
          claim_id,claim_type,hcpcs_code,modifier,revenue_code,betos_code,is_table_b2,is_whole_payment,amount
          visit,professional,99213,,,,true,false,70
          echo,professional,93350,26,,,false,false,30
          whole,institutional,93350,TC,,,false,true,30
          facility,institutional,,,0480,,false,false,20
          new_drug,dme,J9999,,,O1D,false,false,10
          unpaid,professional,99213,,,,true,false,0
      - input: ref('int_prices__lines')
        format: csv
        rows: |
          price_list,code_system,code,price_modifier,amount,line_count,price_window
          shared,hcpcs,99213,,100.01,2,cad
          shared,hcpcs,93350,,900,1,cad
          shared,hcpcs,93350,26,120,3,cad
          whole_claim,hcpcs,93350,,1400,2,cad
          shared,revenue,0480,,25,1,cad
      - input: ref('claims__service_categories')
        rows: [{hcpcs_code: "93350", category: imaging}, {hcpcs_code: "99213", category: other}]
      - {input: ref('int_claims__price_windows'), rows: [{price_window: cad, is_by_setting: false}]}
    expect:
      format: csv
      rows: |
        claim_id,category,price_source,standard_cost
        visit,evaluation_management,code_average,50.01
        echo,imaging,code_average,40
        whole,outpatient_facility,whole_claim_average,700
        facility,outpatient_facility,code_average,25
        new_drug,other_drugs_services,own_amount,10

  - name: e8_a_30_day_fill_on_15_december_reaches_13_days_into_january
    description: >-
      Section 3's example, at $2 per day; with a combination, a look-alike, and fills with no days or no price.
    model: int_cad__fill_events
    overrides: {vars: {cad_drug_list: published}}
    given:
      - input: ref('int_claims__pharmacy_lines')
        format: csv
        rows: |
          claim_id,person_id,service_date,ndc_code,days_supply,amount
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
      - input: ref('int_codes__drug_names')
        rows:
          - {generic_name: hydrochlorothiazide/enalapril maleate, words: " hydrochlorothiazide enalapril maleate "}
          - {generic_name: enalaprilat, words: " enalaprilat "}
          - {generic_name: atorvastatin, words: " atorvastatin "}
      - {input: ref('int_prices__fills'), rows: [{price_window: cad, ndc_code: "1", amount: 120, days_supply: 60}]}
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

  - name: e8_a_stay_costs_its_per_diem_times_the_paid_days_inside
    description: Section 3's two examples at $900.17 per day, and nursing care from the day before the period (rule C8).
    model: int_cad__stay_events
    given:
      - input: ref('int_stays__stays')
        format: csv
        rows: |
          person_id,stay_type,admission_date,discharge_date,length_of_stay,amount
          P,inpatient,2007-02-02,2007-02-09,8,1
          P,inpatient,2007-12-29,2008-01-04,6,1
          P,post_acute,2006-12-31,2007-01-23,24,1
      - input: ref('int_prices__stays')
        rows:
          - {price_window: cad, person_id: P, admission_date: 2007-02-02, price_amount: 900.17, price_days: 1}
          - {price_window: cad, person_id: P, admission_date: 2007-12-29, price_amount: 900.17, price_days: 1}
      - input: ref('int_prices__post_acute_stays')
        rows: [{price_window: cad, person_id: P, admission_date: 2006-12-31, price_amount: 1800, price_days: 3}]
      - input: ref('int_cad__triggers')
        rows: [{person_id: P, measurement_start: 2007-01-01, measurement_end: 2007-12-31}]
      - {input: ref('int_cad__related_stays'), rows: []}
    expect:
      format: csv
      rows: |
        units,standard_cost
        8,7201.36
        2,1800.34
        23,13800
