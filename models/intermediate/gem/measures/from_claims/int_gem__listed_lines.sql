-- Stored, so that the joins which follow know its size. Planned from the view of all lines, they take far more memory.
{% set ever = before_all_history() %}

with codes as (
    select code_system, code, min(read_from) as read_from
    from {{ ref('int_gem__measure_codes') }}
    where found_by in ('claim', 'specialty')
    group by code_system, code
),

claims as (select claim_hash, read_from from {{ ref('int_gem__measure_claims') }}),

-- A facility's line may yet take the date of a later admission.
lines as (
    select
        *,
        case when claim_type = 'institutional' then date '9999-12-31' else service_date end as latest_date,
        {{ is_laboratory_line() }} as is_laboratory
    from {{ ref('int_claims__medical_lines') }}
    where {{ either_amount() }} >= 0 and not {{ reports_care_not_given() }}
)

select
    lines.claim_hash,
    lines.data_source,
    lines.person_id,
    lines.claim_id,
    lines.claim_type,
    lines.service_date,
    lines.hcpcs_code,
    lines.revenue_code,
    lines.modifier,
    lines.other_modifiers,
    lines.is_laboratory,
    lines.specialty_code
from lines
left join codes as hcpcs on lines.hcpcs_code = hcpcs.code and hcpcs.code_system = 'hcpcs'
left join codes as revenue on lines.revenue_code = revenue.code and revenue.code_system = 'revenue'
where
    lines.latest_date >= least(hcpcs.read_from, revenue.read_from)
    or lines.specialty_code in (select codes.code from codes where codes.code_system = 'specialty')
    or lines.claim_hash in (select claims.claim_hash from claims where claims.read_from = {{ ever }})
    or (
        lines.claim_hash in (select claims.claim_hash from claims)
        and lines.latest_date >= (select min(claims.read_from) from claims where claims.read_from > {{ ever }})
    )
