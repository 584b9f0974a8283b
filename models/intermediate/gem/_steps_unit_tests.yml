# Tests of single steps of GEM, which the table in models/overview/overview.md cites.
unit_tests:
  - name: g3_nurse_practitioners_and_assistants_take_their_groups_specialty
    description: Part I steps 3 and 4. A therapist (65) is not in Appendix B, and a solo practice is not a group.
    model: int_gem__group_specialties
    overrides: {vars: {gem_rules: published}}
    given:
      - input: ref('int_gem__tins')
        format: csv
        rows: |
          tin,plurality_specialty,exclusion_reason
          family,primary_care,
          heart,cardiology,
          tied,,
          solo,cardiology,fewer_than_two_providers
      - &specialties
        input: ref('gem__specialties')
        format: sql
        rows: select * from main_profiling_codes.gem__specialties
      - input: ref('int_gem__specialty_codes')
        format: csv
        rows: |
          specialty_code,specialty,is_physician
          06,cardiology,true
          50,,false
          97,,false
      - input: ref('int_gem__billing')
        format: csv
        rows: |
          tin,is_clinic,specialty_code
          family,false,50
          family,false,06
          family,false,65
          heart,false,97
          tied,false,50
          solo,false,06
    expect:
      format: csv
      rows: |
        tin,specialty_code,specialty,lookback_months
        family,50,primary_care,6
        family,06,cardiology,0
        heart,97,cardiology,0
        tied,50,,0

  - name: g4_a_groups_size_is_the_length_of_its_roster
    description: Part I step 5. The roster can be longer than the year's count of providers, since it looks back.
    model: int_gem__groups
    given:
      - input: ref('int_gem__tins')
        format: csv
        rows: |
          tin,listed_provider_count,exclusion_reason
          three,2,
          two,2,
          solo,1,fewer_than_two_providers
      - input: ref('int_gem__group_providers')
        format: csv
        rows: |
          tin,provider_id
          three,1
          three,2
          three,3
          two,1
          two,4
    expect:
      format: csv
      rows: |
        tin,is_medical_group,group_size
        three,true,3
        two,true,2
        solo,false,

  - name: g5_managed_care_and_hospice_count_only_in_the_year
    description: Part II step 2, criteria 4 and 7.
    model: int_gem__enrollment_flags
    overrides: {vars: {gem_payers: medicare}}
    given:
      - &year
        input: ref('int_claims__periods')
        rows: [{lookback_start: 2005-07-01, year_start: 2006-01-01, year_end: 2006-12-31}]
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,is_managed_care,hospice_flag
          managed,2006-01-01,2006-11-30,false,false
          managed,2006-12-01,2006-12-31,true,false
          hospice,2006-01-01,2006-01-31,false,true
          hospice,2006-02-01,2006-12-31,false,false
          other_years,2005-01-01,2005-12-31,true,true
          other_years,2006-01-01,2006-12-31,false,false
          other_years,2007-01-01,2007-12-31,true,true
    expect:
      format: csv
      rows: |
        person_id,managed_care,hospice
        managed,true,false
        hospice,false,true
        other_years,false,false

  - name: g5_everyone_is_listed_once_and_each_criterion_excludes
    description: Part II steps 1 and 2. Each excluded person fails one criterion.
    model: int_gem__beneficiaries
    overrides: {vars: {gem_enabled: true}}
    given:
      - *year
      - input: ref('int_gem__enrollment_flags')
        format: csv
        rows: |
          person_id,part_a_b_months,late_entitlement,managed_care,secondary_payer,outside_us,hospice
          eligible,12,false,false,false,false,false
          late,12,true,false,false,false,false
          eleven_months,11,false,false,false,false,false
          managed,12,false,true,false,false,false
          working,12,false,false,true,false,false
          working_by_claim,12,false,false,false,false,false
          abroad,12,false,false,false,true,false
          hospice,12,false,false,false,false,true
          hospice_bill,12,false,false,false,false,false
          died,12,false,false,false,false,false
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          person_id,claim_type,bill_type_code,service_date
          eligible,professional,,2006-03-01
          eligible,institutional,811,2005-12-31
          not_enrolled,professional,,2006-03-01
          not_enrolled,professional,,2006-04-01
          hospice_bill,institutional,821,2006-01-01
      - input: ref('stg_profiling__medical_lines')
        rows: [{person_id: working_by_claim, primary_payer_code: G, service_date: 2006-03-01}]
      - input: ref('int_claims__people')
        rows: [{person_id: died, death_date: 2006-12-31}, {person_id: eligible, death_date: 2007-01-01}]
    expect:
      format: csv
      rows: |
        person_id,is_eligible,exclusion_reason
        eligible,true,
        late,false,late_entitlement
        not_enrolled,false,no_enrollment_record
        eleven_months,false,partial_part_a_b
        managed,false,managed_care
        working,false,secondary_payer
        working_by_claim,false,secondary_payer
        abroad,false,outside_us
        hospice,false,hospice
        hospice_bill,false,hospice
        died,false,died

  - name: g6_each_specialty_has_its_own_winner_with_two_visits
    description: Part II steps 4 to 10. Group B has the most visits in all, but only one in each specialty.
    model: int_gem__attribution_candidates
    overrides: {vars: {gem_rules: published}}
    given:
      - *specialties
      - input: ref('int_gem__visits')
        format: csv
        rows: |
          person_id,specialty,tin
          P,primary_care,A4
          P,primary_care,A4
          P,primary_care,B
          P,cardiology,A5
          P,cardiology,A5
          P,cardiology,B
          P,endocrinology,A6
          P,endocrinology,A6
          P,endocrinology,B
          P,nephrology,A7
          P,nephrology,A7
          P,nephrology,B
          P,neurology,A8
          P,neurology,A8
          P,neurology,B
          P,psychiatry,A9
          P,psychiatry,A9
          P,psychiatry,B
          P,rheumatology,A10
          P,rheumatology,A10
          P,rheumatology,B
    expect:
      format: csv
      rows: |
        specialty,tin,rank,has_enough_visits
        primary_care,A4,1,true
        primary_care,B,2,false
        cardiology,A5,1,true
        cardiology,B,2,false
        endocrinology,A6,1,true
        endocrinology,B,2,false
        nephrology,A7,1,true
        nephrology,B,2,false
        neurology,A8,1,true
        neurology,B,2,false
        psychiatry,A9,1,true
        psychiatry,B,2,false
        rheumatology,A10,1,true
        rheumatology,B,2,false

  - name: g7_random_attribution_over_half_a_percent_is_reported
    description: Part II step 11. One draw in 200 is exactly 0.5%, and two draws in 399 are more.
    model: int_gem__findings
    given:
      - input: ref('int_gem__attributions')
        format: sql
        rows: |
          select 'cardiology' as specialty, if(range < 1, 'random', 'plurality') as decided_by from range(200)
          union all
          select 'neurology' as specialty, if(range < 2, 'random', 'plurality') as decided_by from range(399)
      - {input: ref('int_gem__groups'), rows: [{tin: T, is_medical_group: true}]}
      - {input: ref('int_claims__periods'), rows: []}
      - {input: ref('int_claims__daily_volume'), rows: []}
      - {input: ref('int_claims__provider_billing'), rows: []}
      - {input: ref('int_claims__spans'), rows: []}
      - {input: ref('int_gem__measure_rates'), rows: []}
      - {input: ref('int_gem__enrollment_flags'), rows: []}
      - {input: ref('int_gem__covered_months'), rows: []}
      # Each of these columns has a warning of its own when it is absent.
      - input: ref('stg_profiling__input_columns')
        format: csv
        rows: |
          table_name,column_name
          medical_claim,medicare_start_date
          medical_claim,buy_in_code
          medical_claim,managed_care_flag
          medical_claim,primary_payer_code
          medical_claim,ssa_state_code
          medical_claim,hospice_flag
          medical_claim,death_date
      - {input: ref('stg_profiling__enrollment_spans'), rows: []}
      - {input: ref('gem__specialty_codes'), rows: []}
      - {input: ref('claims__specialties'), rows: []}
      - {input: ref('claims__ssa_states'), rows: []}
    expect:
      rows: [{check_name: gem_random_tie_breaks, row_count: 2}]
