{% set is_current = setting('gem_rules') == 'current' %}
{% set counts = [
    'line_count', 'listed_line_count', 'listed_provider_count', 'physician_count', 'provider_count', 'clinic_line_count',
] %}

with billing as (select * from {{ ref('int_gem__billing') }}),

specialty_codes as (select * from {{ ref('int_gem__specialty_codes') }}),

supplied_tins as (
    select distinct tin from {{ ref('int_gem__listed_patients') }}
    where is_in_force
),

-- A clinic's lines are primary care whoever gave it, so their specialty codes play no part in the screens.
year_billing as (
    select
        billing.tin,
        billing.provider_id,
        billing.year_lines,
        billing.is_clinic,
        billing.lacks_tin,
        specialty_codes.specialty,
        specialty_codes.is_physician,
        specialty_codes.plurality_pool,
        specialty_codes.specialty_code is not null as has_listed_code
    from billing
    left join specialty_codes on billing.specialty_code = specialty_codes.specialty_code and not billing.is_clinic
    where billing.tin is not null and billing.year_lines > 0 and {{ setting('gem_enabled') }}
),

billing_tins as (
    select
        tin,
        cast(sum(case when is_clinic then 0 else year_lines end) as bigint) as line_count,
        cast(sum(case when has_listed_code then year_lines else 0 end) as bigint) as listed_line_count,
        count(distinct case when has_listed_code then provider_id end) as listed_provider_count,
        count(distinct case when is_physician then provider_id end) as physician_count,
        count(distinct case when has_listed_code or is_clinic then provider_id end) as provider_count,
        cast(sum(case when is_clinic then year_lines else 0 end) as bigint) as clinic_line_count,
        bool_and(lacks_tin) as is_facility_id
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
        {% for name in counts %}
            coalesce(billing_tins.{{ name }}, 0) as {{ name }},
        {% endfor %}
        coalesce(billing_tins.is_facility_id, false) as is_facility_id,
        supplied_tins.tin is not null as is_listed
    from billing_tins
    full outer join supplied_tins on billing_tins.tin = supplied_tins.tin
),

screened as (
    select
        *,
        case
            when is_listed or clinic_line_count > 0 then null
            when 2 * listed_line_count < line_count then 'mostly_other_suppliers'
            -- Rule U2: one provider is enough, and need be no physician.
            when {{ is_current }} then case when listed_provider_count = 0 then 'no_provider' end
            when listed_provider_count < 2 then 'fewer_than_two_providers'
            when physician_count = 0 then 'no_physician'
        end as exclusion_reason
    from tins
)

select
    screened.*,
    case
        when {{ is_current }} and screened.physician_count = 0 and screened.exclusion_reason is null then 'primary_care'
        else pluralities.plurality_specialty
    end as plurality_specialty
from screened
left join pluralities on screened.tin = pluralities.tin
