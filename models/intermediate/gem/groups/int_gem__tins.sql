with billing as (select * from {{ ref('int_claims__provider_billing') }}),

specialty_codes as (select * from {{ ref('int_gem__specialty_codes') }}),

year_billing as (
    select
        billing.tin,
        billing.provider_id,
        billing.year_lines,
        specialty_codes.specialty,
        specialty_codes.is_physician,
        specialty_codes.plurality_pool,
        specialty_codes.specialty_code is not null as is_listed
    from billing
    left join specialty_codes using (specialty_code)
    where billing.tin is not null and billing.year_lines > 0 and {{ setting('gem_enabled') }}
),

tins as (
    select
        tin,
        cast(sum(year_lines) as bigint) as line_count,
        cast(sum(case when is_listed then year_lines else 0 end) as bigint) as listed_line_count,
        count(distinct case when is_listed then provider_id end) as listed_provider_count,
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
)

select
    tins.*,
    pluralities.plurality_specialty,
    case
        when 2 * tins.listed_line_count < tins.line_count then 'mostly_other_suppliers'
        when tins.listed_provider_count < 2 then 'fewer_than_two_providers'
        when tins.physician_count = 0 then 'no_physician'
    end as exclusion_reason
from tins
left join pluralities on tins.tin = pluralities.tin
