with observed as (select * from {{ ref('int_cad__observed_costs') }}),

expected as (select * from {{ ref('int_cad__expected_costs') }}),

candidates as (select * from {{ ref('int_cad__candidates') }}),

attributions as (select * from {{ ref('int_cad__attributions') }}),

attribution_types as (select distinct person_id, attribution_type from attributions),

mean as (select avg(cast(observed_cost as decimal(18, 2))) as observed_cost from observed)

select
    observed.person_id,
    candidates.trigger_date,
    candidates.measurement_start,
    candidates.measurement_end,
    observed.stratum,
    observed.is_male,
    observed.total_cost,
    observed.observed_cost,
    expected.risk_model,
    expected.risk_score,
    expected.inflation_factor,
    expected.expected_cost,
    expected.expected_cost < 0 as has_negative_expected_cost,
    observed.observed_cost / nullif(expected.expected_cost, 0) as observed_to_expected,
    coalesce(attribution_types.attribution_type, 'none') as attribution_type,
    expected.expected_cost > 0 and 10 * expected.expected_cost < mean.observed_cost as has_tiny_expected_cost
from observed
cross join mean
inner join candidates on observed.person_id = candidates.person_id
left join expected on observed.person_id = expected.person_id
left join attribution_types on observed.person_id = attribution_types.person_id
