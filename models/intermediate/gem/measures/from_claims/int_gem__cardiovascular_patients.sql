{% set first_day, last_day = period_month_start(1, years_before=1), period_month_start(11, years_before=1) %}
{% set first_ten_months = ' between ' ~ first_day ~ ' and ' ~ last_day %}
{% set is_visit = '(is_ambulatory_visit or is_acute_visit)' %}

with people as (select * from {{ ref('int_gem__measure_people') }}),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

findings as (
    select
        person_id,
        {{ first_evidence('pci cabg', 'event_date' ~ first_ten_months) }} as revascularization,
        {{ first_evidence('ami', 'is_inpatient and end_date' ~ first_ten_months) }} as infarction,
        {{ first_evidence('vascular_disease', is_visit ~ ' and years_before = 1') }} as seen_last_year,
        {{ first_evidence('vascular_disease', is_visit ~ ' and years_before = 0') }} as seen_this_year
    from evidence
    inner join people using (person_id)
    group by person_id
),

patients as (
    select
        person_id,
        coalesce(revascularization, infarction, case when seen_this_year is not null then seen_last_year end) as disease
    from findings
)

select * from patients
where disease is not null
