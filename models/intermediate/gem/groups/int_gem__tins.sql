with billing as (select * from {{ ref('int_claims__provider_billing') }}),

specialty_codes as (select * from {{ ref('int_gem__specialty_codes') }}),

supplied_tins as (
    select distinct tin from {{ ref('int_gem__listed_patients') }}
    where is_in_force
),

year_billing as (
    select
        billing.tin,
        billing.provider_id,
        billing.year_lines,
        specialty_codes.specialty,
        specialty_codes.is_physician,
        specialty_codes.plurality_pool,
        specialty_codes.specialty_code is not null as has_listed_code
    from billing
    left join specialty_codes using (specialty_code)
    where billing.tin is not null and billing.year_lines > 0 and {{ setting('gem_enabled') }}
),

billing_tins as (
    select
        tin,
        cast(sum(year_lines) as bigint) as line_count,
        cast(sum(case when has_listed_code then year_lines else 0 end) as bigint) as listed_line_count,
        count(distinct case when has_listed_code then provider_id end) as listed_provider_count,
        count(distinct case when is_physician then provider_id end) as physician_count
    from year_billing
    group by tin
),

pools as (
    select
        tin,
        specialty,
        rank() over (partition by tin order by count(distinct provider_id) desc) as place
    from year_billing
    where is_physician and provider_id is not null
    group by tin, plurality_pool, specialty
),

pluralities as (
    select
        tin,
        min(specialty) as plurality_specialty
    from pools
    where place = 1
    group by tin
    having count(*) = 1
),

-- Rule P3: a TIN on a supplied list is a group, even one that billed nothing.
tins as (
    select
        coalesce(billing_tins.tin, supplied_tins.tin) as tin,
        {% for name in ['line_count', 'listed_line_count', 'listed_provider_count', 'physician_count'] %}
            coalesce(billing_tins.{{ name }}, 0) as {{ name }},
        {% endfor %}
        supplied_tins.tin is not null as is_listed
    from billing_tins
    full outer join supplied_tins on billing_tins.tin = supplied_tins.tin
)

select
    tins.*,
    pluralities.plurality_specialty,
    case
        when tins.is_listed then null
        when 2 * tins.listed_line_count < tins.line_count then 'mostly_other_suppliers'
        when tins.listed_provider_count < 2 then 'fewer_than_two_providers'
        when tins.physician_count = 0 then 'no_physician'
    end as exclusion_reason
from tins
left join pluralities on tins.tin = pluralities.tin
