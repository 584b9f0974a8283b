unit_tests:
  - name: s1_a_member_month_counts_once_and_only_while_claims_can_be_seen
    description: The months are January to March 2025, whose indexes are 24300 to 24302, and a fill in May.
    model: gem_spending
    given:
      - {input: ref('int_claims__periods'), rows: [{year_start: 2024-03-01, year_end: 2025-02-28}]}
      - input: ref('int_claims__months')
        rows:
          - {month_index: 24300, line_count: 9, is_thin: false}
          - {month_index: 24301, line_count: 9, is_thin: false}
          - {month_index: 24302, line_count: 1, is_thin: true}
      - input: ref('int_gem__standings')
        rows:
          - {person_id: overlapping, standing: attributed, tin: A}
          - {person_id: dead, standing: died}
          - {person_id: in_a_plan, standing: managed_care}
          - {person_id: drugs_only, standing: partial_part_a_b}
      - input: ref('int_claims__people')
        rows:
          - {person_id: overlapping}
          - {person_id: dead, death_date: 2025-01-05}
          - {person_id: in_a_plan}
          - {person_id: drugs_only}
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,has_medical_benefit,is_managed_care
          overlapping,2020-01-01,2025-02-10,true,false
          overlapping,2025-01-15,2025-01-20,true,false
          overlapping,2025-02-20,2025-03-01,true,false
          dead,2020-01-01,9999-12-31,true,false
          in_a_plan,2020-01-01,9999-12-31,true,true
          drugs_only,2020-01-01,9999-12-31,false,false
      - input: ref('int_gem__payments')
        rows:
          - {person_id: overlapping, month_index: 24301, medical_paid: 100, pharmacy_paid: 7}
          - {person_id: in_a_plan, month_index: 24304, medical_paid: 0, pharmacy_paid: 20}
    expect:
      format: csv
      rows: |
        month,standing,tin,member_months,medical_paid,pharmacy_paid,is_in_period,has_usual_claims
        2025-01-01,attributed,A,1,0,0,true,true
        2025-02-01,attributed,A,1,100,7,true,true
        2025-03-01,attributed,A,1,0,0,false,false
        2025-01-01,died,,1,0,0,true,true
        2025-05-01,managed_care,,0,0,20,false,false

  - name: s1_the_bridge_goes_from_total_paid_to_rated_cost
    model: gem_spending_bridge
    overrides: {vars: {gem_cost_enabled: true}}
    given:
      - {input: ref('int_claims__periods'), rows: [{year_end: 2025-12-31}]}
      - input: ref('int_gem__standings')
        format: csv
        rows: |
          person_id,standing,medical_paid,pharmacy_paid
          capped,attributed,1000,50
          admitted_before,attributed,0,0
          no_group,unattributed,20,5
          dead,died,300,0
      - input: ref('int_gem__beneficiary_costs')
        rows:
          - {person_id: capped, total_cost: 1100, observed_cost: 800}
          - {person_id: admitted_before, total_cost: 70, observed_cost: 70}
          - {person_id: no_group, total_cost: 22, observed_cost: 22}
    expect:
      format: csv
      rows: |
        step,people,amount,remaining
        total_paid,3,1375,1375
        outside_period,0,0,1375
        no_enrollment_record,0,0,1375
        late_entitlement,0,0,1375
        partial_part_a_b,0,0,1375
        managed_care,0,0,1375
        secondary_payer,0,0,1375
        outside_us,0,0,1375
        hospice,0,0,1375
        died,1,-300,1075
        unattributed,1,-25,1050
        pharmacy,1,-50,1000
        standard_prices,2,170,1170
        cap,1,-300,870
