unit_tests:
  - name: g2_g3_group_screens_and_plurality
    description: Exactly half of the lines is enough. The two primary care codes pool; two surgeons' codes do not.
    model: int_gem__tins
    overrides: {vars: {gem_enabled: true}}
    given:
      - {input: ref('int_gem__listed_patients'), rows: []}
      - input: ref('int_claims__provider_billing')
        format: csv
        rows: |
          tin,provider_id,specialty_code,year_lines
          half,1,06,1
          half,2,50,1
          half,3,,2
          under_half,1,06,1
          under_half,2,11,1
          under_half,3,69,3
          solo,1,06,5
          solo,1,11,1
          solo,2,06,0
          nurses,1,50,1
          nurses,2,50,1
          pooled,1,08,1
          pooled,2,11,1
          pooled,3,02,9
          pooled,4,20,9
      - input: ref('int_gem__specialty_codes')
        format: csv
        rows: |
          specialty_code,specialty,is_physician,plurality_pool
          02,,true,02
          06,cardiology,true,cardiology
          08,primary_care,true,primary_care
          11,primary_care,true,primary_care
          20,,true,20
          50,,false,50
    expect:
      format: csv
      rows: |
        tin,exclusion_reason,plurality_specialty
        half,,cardiology
        under_half,mostly_other_suppliers,
        solo,fewer_than_two_providers,
        nurses,no_physician,
        pooled,,primary_care

  - name: g4_roster_looks_back_for_primary_care_only
    model: int_gem__group_providers
    given:
      - input: ref('int_claims__provider_billing')
        format: csv
        rows: |
          tin,provider_id,specialty_code,year_lines,lookback_lines
          T,left_internist,11,0,1
          T,left_cardiologist,06,0,9
          T,both,06,2,0
          T,both,11,1,0
          T,therapist,65,5,0
      - input: ref('int_gem__group_specialties')
        rows: [{tin: T, specialty_code: "11", lookback_months: 6}, {tin: T, specialty_code: "06", lookback_months: 0}]
    expect:
      rows: [{provider_id: left_internist, specialty_code: "11"}, {provider_id: both, specialty_code: "06"}]

  - name: p3_a_listed_tin_is_a_group_whatever_it_billed
    model: int_gem__tins
    overrides: {vars: {gem_enabled: true}}
    given:
      - input: ref('int_gem__listed_patients')
        format: csv
        rows: |
          tin,is_in_force
          solo,true
          silent,true
          former,false
      - input: ref('int_claims__provider_billing')
        format: csv
        rows: |
          tin,provider_id,specialty_code,year_lines
          solo,1,11,5
          former,2,11,5
      - {input: ref('int_gem__specialty_codes'), rows: [{specialty_code: "11", is_physician: true}]}
    expect:
      format: csv
      rows: |
        tin,is_listed,exclusion_reason,line_count
        solo,true,,5
        silent,true,,0
        former,false,fewer_than_two_providers,5
