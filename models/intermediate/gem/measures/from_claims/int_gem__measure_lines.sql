{% set lines = ref('int_gem__listed_lines') %}

with codes as (select * from {{ ref('int_gem__measure_codes') }}),

people as (select person_id from {{ ref('int_gem__measure_people') }}),

matched as (
    -- Rule C3: a claim's ICD codes hold for all its lines.
    select line.*, claims.code_set, claims.read_from, claims.code
    from {{ lines }} as line
    inner join {{ ref('int_gem__measure_claims') }} as claims using (claim_hash, data_source, person_id, claim_id)
    where claims.is_procedure or not line.is_laboratory
    {% for code_system in ['hcpcs', 'revenue'] %}
        union all
        select line.*, codes.code_set, codes.read_from, codes.code
        from {{ lines }} as line
        inner join codes on line.{{ code_system }}_code = codes.code and codes.code_system = '{{ code_system }}'
        where
            codes.found_by = 'claim'
            and (
                codes.specialty_codes is null
                or contains(' ' || codes.specialty_codes || ' ', ' ' || line.specialty_code || ' ')
            )
    {% endfor %}
    union all
    select line.*, codes.code_set, codes.read_from, line.hcpcs_code as code
    from {{ lines }} as line
    inner join codes on line.specialty_code = codes.code and codes.code_system = 'specialty'
    where line.claim_type = 'professional'
),

visit_codes as (select * from codes where found_by = 'visit'),

evidence as (
    select
        *,
        {% for visit in ['ambulatory', 'acute', 'psychiatric'] %}
            {% set listed = "select visit_codes.code from visit_codes"
                ~ " where visit_codes.code_set = '" ~ visit ~ "_visit'" %}
            coalesce(hcpcs_code in ({{ listed }}) or revenue_code in ({{ listed }}), false) as has_{{ visit }}_code,
        {% endfor %}
        case
            when modifier is null and other_modifiers is null then null
            when {{ has_modifier('50') }} or ({{ has_modifier('LT') }} and {{ has_modifier('RT') }}) then 'both'
            when {{ has_modifier('LT') }} then 'left'
            when {{ has_modifier('RT') }} then 'right'
        end as side
    from matched
),

dated as (
    {{ dated_by_stay('evidence') }}
)

select
    person_id,
    code_set,
    event_date,
    data_source,
    claim_id,
    min(code) as code,
    bool_or(is_inpatient) as is_inpatient,
    bool_or(has_ambulatory_code and not is_inpatient) as is_ambulatory_visit,
    bool_or(has_acute_code or is_inpatient) as is_acute_visit,
    bool_or(has_psychiatric_code) as is_psychiatric_visit,
    coalesce(bool_or(side in ('left', 'both')), false) as is_left,
    coalesce(bool_or(side in ('right', 'both')), false) as is_right
from dated
-- The coalesce stops DuckDB from planning this as a join, for which it would hold all the lines in memory.
where event_date >= read_from and coalesce(person_id in (select people.person_id from people), false)
group by person_id, code_set, event_date, data_source, claim_id
