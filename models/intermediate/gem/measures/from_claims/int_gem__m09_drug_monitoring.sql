{% set anticonvulsants = ['phenobarbital', 'phenytoin', 'valproate', 'carbamazepine'] %}
{% set anticonvulsant_list = "'" ~ anticonvulsants | join("', '") ~ "'" %}

with people as (
    {{ people_of_measures([9]) }}
),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

in_year as (
    select
        evidence.*,
        {{ days_shared('evidence.event_date', 'evidence.end_date', 'year_start', period_month_end(12)) }} as days_inside
    from evidence
    inner join people using (person_id)
    where evidence.end_date >= people.year_start
),

persistent_drugs as (
    select person_id, code_set, min(evidence_number) as first_fill, sum(days_inside) as supply
    from in_year
    where code_set in ('ace_arb', 'digoxin', 'diuretic', {{ anticonvulsant_list }})
    group by person_id, code_set
    having sum(days_inside) >= 180
),

findings as (
    select
        person_id,
        {% for test in ['metabolic_panel', 'potassium_test', 'kidney_test'] %}
            {{ last_evidence(test, 'years_before = 0') }} as {{ test }},
        {% endfor %}
        {% for drug in anticonvulsants %}
            {{ last_evidence(drug ~ '_level', 'years_before = 0') }} as {{ drug }}_level,
        {% endfor %}
        {{ first_evidence('acute_stay post_acute_stay') }} as stay
    from in_year
    group by person_id
),

monitored as (
    select
        drug.*,
        findings.stay,
        case when drug.code_set in ('ace_arb', 'digoxin', 'diuretic') then drug.code_set else 'anticonvulsant' end
            as drug_class,
        case
            {% for drug in anticonvulsants %}
                when drug.code_set = '{{ drug }}' then findings.{{ drug }}_level
            {% endfor %}
            when findings.metabolic_panel is not null then findings.metabolic_panel
            when findings.kidney_test is not null then findings.potassium_test
        end as test
    from persistent_drugs as drug
    inner join findings on drug.person_id = findings.person_id
),

classes as (
    select
        person_id,
        drug_class,
        stay,
        min(first_fill) as first_fill,
        max(supply) as supply,
        case when count(test) = count(*) then max(test) end as last_test
    from monitored
    group by person_id, drug_class, stay
)

select
    {{ measure_columns(
        9, included_by='first_fill', met_by='last_test', is_covered='is_covered_with_drugs', excused_by='stay',
        days_supplied='supply', medication_class='drug_class'
    ) }}
from classes
inner join people using (person_id)
