with visits as (
    select
        person_id, service_date, nullif(data_source, '') as data_source, claim_id, claim_line_number, hcpcs_code,
        place_of_service_code, provider_id, tin, is_clinic, specialty_code, specialty, is_counted, reason
    from {{ ref('int_gem__visit_lines') }}
)

{{ publish_with_payer('visits') }}
