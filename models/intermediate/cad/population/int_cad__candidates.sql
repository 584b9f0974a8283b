{% set coded_exclusions = [
    'prior_ami', 'prior_revascularization', 'active_cancer', 'esrd', 'organ_transplant', 'hiv', 'pregnancy', 'vasculitis'
] %}

with triggers as (select * from {{ ref('int_cad__triggers') }}),

people as (select * from {{ ref('int_claims__people') }}),

gaps as (select * from {{ ref('int_cad__enrollment_gaps') }}),

evidence as (select * from {{ ref('int_cad__exclusion_evidence') }}),

total_costs as (select * from {{ ref('int_cad__total_costs') }}),

periods as (select * from {{ ref('int_cad__periods') }}),

coded as (
    select
        {% for reason in coded_exclusions %}
            bool_or(exclusion_reason = '{{ reason }}') as {{ reason }},
        {% endfor %}
        person_id
    from evidence
    group by person_id
),

unenrolled as (
    select person_id, not bool_or(excludes_while_alive) as is_caused_by_death
    from gaps
    where is_too_long or is_one_of_too_many
    group by person_id
),

flagged as (
    select
        triggers.*,
        {{ age_in_years('people.birth_date', 'periods.identification_start') }} as age_years,
        triggers.is_one_day_stay as one_day_stay,
        coalesce({{ age_in_years('people.birth_date', 'periods.identification_start') }} < 18, true) as age,
        unenrolled.person_id is not null as enrollment_gap,
        coalesce(unenrolled.is_caused_by_death, false) as gap_caused_by_death,
        {% for reason in coded_exclusions %}
            coalesce(coded.{{ reason }}, false) as {{ reason }},
        {% endfor %}
        coalesce(total_costs.total_cost, 0) = 0 as zero_cost
    from triggers
    cross join periods
    left join people on triggers.person_id = people.person_id
    left join unenrolled on triggers.person_id = unenrolled.person_id
    left join coded on triggers.person_id = coded.person_id
    left join total_costs on triggers.person_id = total_costs.person_id
)

select
    person_id,
    trigger_date,
    {{ first_true(cad_exclusions()) }} is null as is_included,
    {{ first_true(cad_exclusions()) }} as exclusion_reason,
    {{ cad_exclusions() | join(', ') }},
    age_years,
    prior_start,
    trigger_end,
    measurement_start,
    measurement_end,
    gap_caused_by_death
from flagged
