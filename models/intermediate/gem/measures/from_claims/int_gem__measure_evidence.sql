{% set flags = [
    'is_inpatient', 'is_ambulatory_visit', 'is_acute_visit', 'is_psychiatric_visit', 'is_left', 'is_right',
] %}
{% set no_flags = 'false as ' ~ flags | join(', false as ') %}

with people as (select * from {{ ref('int_gem__measure_people') }}),

lines as (select * from {{ ref('int_gem__measure_lines') }}),

codes as (select * from {{ ref('int_gem__measure_codes') }}),

sets as (select * from {{ ref('gem__code_sets') }}),

stays as (select * from {{ ref('int_stays__stays') }}),

fills as (select * from {{ ref('int_claims__pharmacy_lines') }}),

drugs as (select * from {{ ref('int_codes__drugs') }}),

ingredients as (
    {{ ingredient_matches(ref('gem__measure_drugs')) }}
),

drug_sets as (
    select
        drugs.ndc_code, drugs.name_on_claim, ingredients.drug_set, min(ingredients.ingredient) as ingredient,
        min({{ first_day_read('sets.years_read') }}) as read_from, min(sets.only_with_stay) as only_with_stay,
        case when count(distinct ingredients.ingredient) > 1 then {{ sorted_list('ingredients.ingredient', ' ') }} end
            as combination
    from drugs
    inner join ingredients on drugs.generic_name = ingredients.generic_name
    left join sets on ingredients.drug_set = sets.code_set
    cross join {{ ref('int_claims__periods') }}
    where {{ is_gathered('sets.only_under') }}
    group by drugs.ndc_code, drugs.name_on_claim, ingredients.drug_set
),

evidence as (
    select
        lines.person_id, lines.code_set, lines.event_date, coalesce(stays.discharge_date, lines.event_date) as end_date,
        lines.data_source, lines.claim_id, lines.code, cast(null as string) as combination, {{ flags | join(', ') }}
    from lines
    left join stays
        on
            lines.person_id = stays.person_id and lines.event_date = stays.admission_date
            and lines.is_inpatient and stays.stay_type = 'inpatient'
    union all
    select
        person_id, case when stay_type = 'inpatient' then 'acute_stay' else 'post_acute_stay' end as code_set,
        admission_date, discharge_date, data_source, claim_id, principal_diagnosis_code, null as combination,
        {{ no_flags }}
    from stays
    union all
    select
        stays.person_id, codes.code_set, stays.admission_date, stays.discharge_date,
        stays.data_source, stays.claim_id, codes.code, null as combination, {{ no_flags }}
    from stays
    inner join codes on stays.diagnosis_system = codes.code_system and stays.principal_diagnosis_code = codes.code
    where stays.stay_type = 'inpatient' and codes.found_by = 'principal_diagnosis'
    union all
    select
        fills.person_id, drug_sets.drug_set, fills.service_date,
        fills.service_date + coalesce(fills.days_supply, 1) - 1 as end_date,
        fills.data_source, fills.claim_id, drug_sets.ingredient, drug_sets.combination, {{ no_flags }}
    from fills
    inner join drug_sets
        on
            fills.ndc_code is not distinct from drug_sets.ndc_code
            and fills.generic_name is not distinct from drug_sets.name_on_claim
    inner join people on fills.person_id = people.person_id
    where
        {{ either_amount() }} >= 0
        and (people.had_named_stay or drug_sets.only_with_stay is null)
        and fills.service_date + coalesce(fills.days_supply, 1) - 1 >= drug_sets.read_from
)

select
    evidence.*,
    {{ years_before_period('evidence.event_date') }} as years_before,
    cast(row_number() over (
        partition by evidence.person_id
        order by
            evidence.event_date, evidence.claim_id, evidence.code_set, evidence.data_source, evidence.end_date,
            evidence.code nulls last
    ) as int) as evidence_number
from evidence
inner join people on evidence.person_id = people.person_id
left join sets on evidence.code_set = sets.code_set
where evidence.event_date <= {{ period_month_end(12) }} + coalesce(sets.days_read_after, 0)
