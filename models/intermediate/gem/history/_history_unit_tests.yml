unit_tests:
  - name: p2_a_build_replaces_only_its_own_period_and_settings_and_leaves_out_the_sample
    model: int_gem__history_entries
    given:
      - {input: ref('int_gem__period_entry'), rows: [{period_end: 2025-09-30, settings: like, is_sample: false}]}
      - input: ref('stg_history__entries')
        format: sql
        rows: |
          select *, '1' as project_version, 3 as runout_months, 1.0 as prior_year_share
          from (
            values
              (1, date '2025-09-30', 'like', false), (2, date '2025-09-30', 'unlike', false),
              (3, date '2025-08-31', 'like', false), (4, date '2007-12-31', 'like', true)
          ) as stored (entry_number, period_end, settings, is_sample)
    expect:
      format: csv
      rows: |
        entry_number,period_end,is_current_settings
        ,2025-09-30,true
        2,2025-09-30,false
        3,2025-08-31,true

  - name: p7_the_comparison_is_with_the_latest_earlier_period_of_like_settings
    model: int_gem__earlier_entry
    given:
      - {input: ref('int_claims__periods'), rows: [{year_start: 2024-10-01, year_end: 2025-09-30}]}
      - input: ref('int_gem__history_entries')
        format: csv
        rows: |
          period_end,is_current_settings
          2023-09-30,true
          2024-09-30,true
          2025-08-31,false
          2025-09-30,true
          2025-12-31,true
    expect:
      format: csv
      rows: |
        period_end,periods_overlap
        2024-09-30,false

  - name: p7_the_parts_are_who_joined_who_left_and_each_category_of_those_who_stayed
    description: >
      Group A's mean goes from 100 to 500, and that of its two stayers from 150 to 300. Nobody stays at B.
    model: int_gem__change_parts
    given:
      - {input: ref('int_gem__earlier_entry'), rows: [{entry_number: 1}]}
      - {input: ref('stg_profiling__person_aliases'), rows: [{alias_id: old_id, person_id: new_id}]}
      - input: ref('int_gem__period_patients')
        format: csv
        rows: |
          tin,person_id,observed_cost,observed_inpatient_facility,observed_tests
          A,stays,500,400,100
          A,new_id,100,0,100
          A,moves,900,900,0
          B,joins,70,0,70
          new,alone,1,0,1
      - input: ref('stg_history__patients')
        format: sql
        rows: |
          select
            *, 0 as observed_outpatient_facility, 0 as observed_evaluation_management, 0 as observed_procedures,
            0 as observed_imaging, 0 as observed_dme, 0 as observed_other_drugs_services, 0 as observed_other,
            0 as observed_unclassified
          from (
            values
              (1, 'A', 'stays', 200, 0, 200), (1, 'A', 'old_id', 100, 0, 100), (1, 'A', 'leaves', 0, 0, 0),
              (1, 'B', 'moves', 40, 0, 40), (1, 'closed', 'gone', 1, 0, 1), (2, 'A', 'moves', 5, 0, 5)
          ) as stored (entry_number, tin, person_id, observed_cost, observed_inpatient_facility, observed_tests)
    expect:
      format: csv
      rows: |
        tin,part,change_per_patient
        A,joined,200
        A,left,50
        A,inpatient_facility,200
        A,tests,-50
        A,outpatient_facility,0
        A,evaluation_management,0
        A,procedures,0
        A,imaging,0
        A,dme,0
        A,other_drugs_services,0
        A,other,0
        A,unclassified,0
        B,joined,70
        B,left,-40
        B,inpatient_facility,0
        B,tests,0
        B,outpatient_facility,0
        B,evaluation_management,0
        B,procedures,0
        B,imaging,0
        B,dme,0
        B,other_drugs_services,0
        B,other,0
        B,unclassified,0
