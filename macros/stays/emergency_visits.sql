{#- Rule T4. A query: one row per emergency visit that `lines` show, with its first day and a claim. -#}
{% macro emergency_visits(lines) -%}
    with codes as (select * from {{ ref('claims__emergency_codes') }}),

    admissions as (select * from {{ ref('int_stays__stays') }} where is_admission),

    emergency_lines as (
        select * from {{ lines }}
        where
            hcpcs_code in (select codes.code from codes where codes.code_system = 'hcpcs')
            or revenue_code in (select codes.code from codes where codes.code_system = 'revenue')
    ),

    -- A facility's line stands for all the days of its claim, since a visit may run past midnight.
    spans as (
        select
            person_id,
            service_date,
            claim_id,
            case
                when claim_type = 'institutional' then min(least(claim_start_date, service_date)) over claim
                else service_date
            end as first_day,
            case
                when claim_type = 'institutional' then max(greatest(claim_end_date, service_date)) over claim
                else service_date
            end as last_day
        from emergency_lines
        window claim as (partition by person_id, data_source, claim_id, claim_type)
    ),

    marked as (
        select
            *,
            coalesce(first_day > max(last_day) over (
                partition by person_id order by {{ days_between("date '1900-01-01'", 'first_day') }}
                range between unbounded preceding and 1 preceding
            ), true) as starts_visit
        from spans
    ),

    assigned as (
        select
            *,
            max(case when starts_visit then first_day end) over (partition by person_id order by first_day)
                as visit_start
        from marked
    ),

    -- A visit that ends in admission is counted as the admission. It may have begun before midnight.
    admitted as (
        select assigned.person_id, assigned.visit_start
        from assigned
        inner join admissions
            on
                assigned.person_id = admissions.person_id
                and assigned.service_date between admissions.admission_date - 1 and admissions.discharge_date
    )

    select person_id, min(service_date) as service_date, min(claim_id) as claim_id
    from assigned
    anti join admitted using (person_id, visit_start)
    group by person_id, visit_start
{%- endmacro %}
