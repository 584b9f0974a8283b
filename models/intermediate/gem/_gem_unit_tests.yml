unit_tests:
  - name: g2_g3_group_screens_and_plurality
    description: Exactly half of the lines is enough. The two primary care codes pool; two surgeons' codes do not.
    model: int_gem__tins
    overrides: {vars: {gem_enabled: true}}
    given:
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

  - name: g5_enrollment_criteria
    model: int_gem__enrollment_flags
    overrides: {vars: {gem_payers: medicare}}
    given:
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,is_medicare,has_medical_benefit,buy_in_code,medicare_start_date,primary_payer_code,ssa_state_code
          overlap,2006-01-01,2006-01-15,true,true,3,2006-01-01,D,53
          overlap,2006-01-10,2006-12-01,true,true,C,,,
          commercial,2006-01-01,2006-06-30,false,true,,,A,05
          commercial,2006-07-01,9999-12-31,true,true,,2006-01-02,,05
          part_a_only,2005-01-01,2007-12-31,true,true,3,2000-01-01,D,05
          part_a_only,2006-03-31,2006-04-01,true,true,1,,,54
          last_year,2005-01-01,2005-12-31,true,true,3,,,
      - {input: ref('int_claims__periods'), rows: [{year_start: 2006-01-01, year_end: 2006-12-31}]}
    expect:
      format: csv
      rows: |
        person_id,part_a_b_months,late_entitlement,secondary_payer,outside_us
        overlap,12,false,false,false
        commercial,6,true,true,false
        part_a_only,10,false,false,true

  - name: g6_only_primary_care_looks_back_six_months
    model: int_gem__visits
    given:
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          claim_id,person_id,tin,specialty_code,claim_type,hcpcs_code,service_date,amount
          june,P,T,11,professional,99213,2005-06-30,50
          july,P,T,11,professional,99213,2005-07-01,50
          cardiology_early,P,T,06,professional,99213,2005-12-31,50
          unpaid,P,T,06,professional,99213,2006-01-01,0
          last_day,P,T,06,professional,99213,2006-12-31,50
          next_year,P,T,06,professional,99213,2007-01-01,50
          negative,P,T,06,professional,99213,2006-05-05,-50
          emergency,P,T,06,professional,99283,2006-05-05,50
          facility,P,T,06,institutional,99213,2006-05-05,50
          no_group,P,U,06,professional,99213,2006-05-05,50
          ineligible,Q,T,06,professional,99213,2006-05-05,50
      - {input: ref('gem__visit_codes'), rows: [{hcpcs_code: "99213"}]}
      - input: ref('int_gem__group_specialties')
        rows:
          - {tin: T, specialty_code: "11", specialty: primary_care, lookback_months: 6}
          - {tin: T, specialty_code: "06", specialty: cardiology, lookback_months: 0}
      - input: ref('gem_beneficiaries')
        rows: [{person_id: P, is_eligible: true}, {person_id: Q, is_eligible: false}]
      - {input: ref('int_claims__periods'), rows: [{year_start: 2006-01-01, year_end: 2006-12-31}]}
    expect:
      rows: [{claim_id: july}, {claim_id: unpaid}, {claim_id: last_day}]
