with attributions as (select * from {{ ref('gem_attributions') }}),

eligible as (select person_id from {{ ref('gem_beneficiaries') }} where is_eligible),

rules as (
    select value = 'current' as are_current from {{ ref('int_settings__input') }}
    where name = 'gem_rules'
),

medical_groups as (
    select tins.tin
    from {{ ref('gem_groups') }} as tins
    cross join rules
    where tins.is_medical_group and (tins.group_size >= 2 or tins.is_listed or rules.are_current)
),

answered as (select distinct tin, person_id from {{ ref('gem_beneficiary_measures') }})

select attributions.specialty, attributions.tin
from attributions
cross join rules
left join eligible on attributions.person_id = eligible.person_id
left join medical_groups on attributions.tin = medical_groups.tin
left join answered on attributions.tin = answered.tin and attributions.person_id = answered.person_id
where
    eligible.person_id is null
    or medical_groups.tin is null
    -- Rule U5 leaves neurology no measure.
    or (answered.tin is null and not (rules.are_current and attributions.specialty = 'neurology'))
