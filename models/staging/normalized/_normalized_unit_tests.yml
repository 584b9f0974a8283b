unit_tests:
  - name: c1_c3_g1_a_line_is_dated_and_coded_by_what_it_has
    description: >
      A facility claim takes the ICD version of its last day. A filler is no provider. A line with no specialty takes the
      provider table's.
    model: stg_profiling__medical_lines
    overrides:
      vars: {cost_basis: paid, denied_lines: drop}
      macros:
        # The real input depends on the layout in use, so a unit test cannot give it as rows.
        layout_table: |
          (select
              *,
              cast(null as date) as admission_date, cast(null as date) as discharge_date,
              cast(null as date) as paid_date, cast(null as date) as file_date,
              0 as paid_amount, 0 as allowed_amount, 1 as paid_days, 1 as claim_line_number,
              false as is_final_version, false as is_paid_whole,
              cast(null as string) as source_file, cast(null as string) as set_aside_reason,
              cast(null as string) as data_source, '' as person_id,
              cast(null as string) as bill_type_code, cast(null as string) as billing_tin,
              cast(null as string) as place_of_service_code, cast(null as string) as drg_code_type,
              cast(null as string) as drg_code, cast(null as string) as revenue_center_code,
              cast(null as string) as hcpcs_code, cast(null as string) as hcpcs_modifier_1,
              cast(null as string) as betos_code, cast(null as string) as facility_npi,
              cast(null as string) as diagnosis_code_type, cast(null as string) as diagnosis_code_1,
              cast(null as string) as procedure_code_type, cast(null as string) as claim_status,
              cast(null as string) as primary_payer_code, cast(null as string) as facility_ccn,
              cast(null as string) as hcpcs_modifier_2, cast(null as string) as hcpcs_modifier_3,
              cast(null as string) as hcpcs_modifier_4, cast(null as string) as hcpcs_modifier_5,
              cast(null as string) as facility_kind, cast(null as string) as discharge_disposition_code,
              cast(null as string) as remark, 0 as withheld_amount, 0 as service_unit_quantity
          from (values
              ('line_date', 'professional', date '2015-09-30', date '2015-09-01', date '2015-10-02', 'A', '06'),
              ('claim_start', 'institutional', null, date '2015-09-30', date '2015-10-01', '9999999999', null),
              ('claim_end', 'professional', null, null, date '2015-10-01', 'A', null)
          ) as given (
              claim_id, claim_type, claim_line_start_date, claim_start_date, claim_end_date, rendering_npi,
              rendering_specialty_code
          ))
        joined_columns: diagnosis_code_1
    given:
      - {input: ref('stg_profiling__person_aliases'), rows: []}
      - {input: ref('stg_profiling__providers'), rows: [{provider_id: A, specialty_code: "11"}]}
    expect:
      format: csv
      rows: |
        claim_id,service_date,diagnosis_system,provider_id,specialty_code
        line_date,2015-09-30,icd9cm,A,06
        claim_start,2015-09-30,icd10cm,,
        claim_end,2015-10-01,icd10cm,A,11
