unit_tests:
  - name: g2_g3_group_screens_and_plurality
    description: Exactly half of the lines is enough. The two primary care codes pool; two surgeons' codes do not.
    model: int_gem__tins
    overrides: {vars: {gem_enabled: true, gem_rules: published}}
    given:
      - {input: ref('int_gem__listed_patients'), rows: []}
      - input: ref('int_gem__billing')
        format: csv
        rows: |
          tin,provider_id,specialty_code,year_lines,is_clinic
          half,1,06,1,false
          half,2,50,1,false
          half,3,,2,false
          under_half,1,06,1,false
          under_half,2,11,1,false
          under_half,3,69,3,false
          solo,1,06,5,false
          solo,1,11,1,false
          solo,2,06,0,false
          nurses,1,50,1,false
          nurses,2,50,1,false
          pooled,1,08,1,false
          pooled,2,11,1,false
          pooled,3,02,9,false
          pooled,4,20,9,false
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
      - input: ref('int_gem__billing')
        format: csv
        rows: |
          tin,provider_id,specialty_code,year_lines,lookback_lines,is_clinic
          T,left_internist,11,0,1,false
          T,left_cardiologist,06,0,9,false
          T,both,06,2,0,false
          T,both,11,1,0,false
          T,therapist,65,5,0,false
      - input: ref('int_gem__group_specialties')
        format: csv
        rows: |
          tin,is_clinic,specialty_code,lookback_months
          T,false,11,6
          T,false,06,0
    expect:
      rows: [{provider_id: left_internist, specialty_code: "11"}, {provider_id: both, specialty_code: "06"}]

  - name: p3_a_listed_tin_is_a_group_whatever_it_billed
    model: int_gem__tins
    overrides: {vars: {gem_enabled: true, gem_rules: published}}
    given:
      - input: ref('int_gem__listed_patients')
        format: csv
        rows: |
          tin,is_in_force
          solo,true
          silent,true
          former,false
      - input: ref('int_gem__billing')
        format: csv
        rows: |
          tin,provider_id,specialty_code,year_lines,is_clinic
          solo,1,11,5,false
          former,2,11,5,false
      - {input: ref('int_gem__specialty_codes'), rows: [{specialty_code: "11", is_physician: true}]}
    expect:
      format: csv
      rows: |
        tin,is_listed,exclusion_reason,line_count
        solo,true,,5
        silent,true,,0
        former,false,fewer_than_two_providers,5

  - name: u1_clinics_and_hospital_clinicians_bill_as_groups
    model: int_gem__billing
    overrides: {vars: {gem_rules: current}}
    given: &facility_lines
      - {input: ref('int_claims__provider_billing'), rows: [{tin: office, year_lines: 4, lookback_lines: 2}]}
      - input: ref('int_claims__periods')
        rows: [{lookback_start: 2024-07-01, year_start: 2025-01-01, year_end: 2025-12-31}]
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          claim_type,bill_type_code,revenue_code,tin,facility_id,service_date
          institutional,711,0521,rural,N1,2024-06-30
          institutional,711,0521,rural,N1,2024-07-01
          institutional,711,0521,rural,N1,2025-01-01
          institutional,771,,,N2,2025-12-31
          institutional,771,,,N2,2026-01-01
          institutional,851,0960,hospital,N3,2025-05-05
          institutional,851,0989,hospital,N3,2025-05-05
          institutional,851,0510,hospital,N3,2025-05-05
          institutional,851,0983,,N4,2025-05-05
          institutional,131,0983,outpatient,N5,2025-05-05
    expect:
      format: csv
      rows: |
        tin,is_clinic,lacks_tin,year_lines,lookback_lines
        office,false,false,4,2
        rural,true,false,1,1
        N2,true,true,1,0
        hospital,false,false,2,0
        ,false,false,1,0

  - name: u1_the_published_rules_read_no_facility_line
    model: int_gem__billing
    overrides: {vars: {gem_rules: published}}
    given: *facility_lines
    expect:
      rows: [{tin: office}]

  - name: u2_one_provider_or_a_clinics_line_makes_a_group
    description: The cardiologist at the clinic is on a clinic's line, so its nurse practitioner is still primary care.
    model: int_gem__tins
    overrides: {vars: {gem_enabled: true, gem_rules: current}}
    given:
      - {input: ref('int_gem__listed_patients'), rows: []}
      - input: ref('int_gem__billing')
        format: csv
        rows: |
          tin,provider_id,specialty_code,year_lines,is_clinic,lacks_tin
          solo,1,06,1,false,false
          nurse,1,50,1,false,false
          under_half,1,06,1,false,false
          under_half,2,69,2,false,false
          nameless,,06,3,false,false
          clinic,1,06,1,true,false
          clinic,2,50,1,false,false
          clinic,3,69,5,false,false
          npi,,,1,true,true
          closed,,,0,true,false
      - input: ref('int_gem__specialty_codes')
        format: csv
        rows: |
          specialty_code,specialty,is_physician,plurality_pool
          06,cardiology,true,cardiology
          50,,false,50
    expect:
      format: csv
      rows: |
        tin,exclusion_reason,plurality_specialty,provider_count,is_facility_id
        solo,,cardiology,1,false
        nurse,,primary_care,1,false
        under_half,mostly_other_suppliers,cardiology,1,false
        nameless,no_provider,,0,false
        clinic,,primary_care,2,false
        npi,,primary_care,0,true

  - name: u1_a_clinics_line_is_primary_care_whatever_its_code
    model: int_gem__group_specialties
    overrides: {vars: {gem_rules: current}}
    given:
      - {input: ref('int_gem__tins'), rows: [{tin: T, plurality_specialty: cardiology}]}
      - {input: ref('gem__specialties'), format: sql, rows: select * from main_profiling_codes.gem__specialties}
      - input: ref('int_gem__specialty_codes')
        rows: [{specialty_code: "06", specialty: cardiology, is_physician: true}]
      - input: ref('int_gem__billing')
        format: csv
        rows: |
          tin,is_clinic,specialty_code
          T,false,06
          T,false,69
          T,true,06
          T,true,
    expect:
      format: csv
      rows: |
        is_clinic,specialty_code,specialty,lookback_months
        false,06,cardiology,0
        true,06,primary_care,6
        true,,primary_care,6

  - name: u2_the_current_rules_imply_the_current_specialty_list
    model: int_gem__specialty_codes
    overrides: {vars: {gem_rules: current, gem_specialty_list: published}}
    given:
      - input: ref('gem__specialty_codes')
        rows: [{specialty_code: "06", code_list: published}, {specialty_code: C3, code_list: current}]
    expect:
      rows: [{specialty_code: "06"}, {specialty_code: C3}]
