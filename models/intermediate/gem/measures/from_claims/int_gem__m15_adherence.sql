{% set to_this_fill = 'partition by person_id, drug_class, ingredient order by evidence_number' %}

with people as (
    {{ people_of_measures([15]) }}
),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

-- Days are numbered back from the period's end, so that its last day is 0 and its first is about -364.
fills as (
    select
        person_id,
        evidence.evidence_number,
        case when evidence.code_set = 'non_insulin' then 'diabetes' else evidence.code_set end as drug_class,
        {{ days_between(period_month_end(12), 'event_date') }} as fill_day,
        {{ days_between('event_date', 'end_date') }} + 1 as supply,
        {{ each_word('coalesce(combination, code)') }} as ingredient
    from evidence
    inner join people using (person_id)
    where evidence.code_set in ('ace_arb', 'statin', 'non_insulin') and evidence.years_before = 0
),

totals as (
    select *, sum(supply) over ({{ to_this_fill }}) as supply_so_far from fills
),

-- An early refill waits for the fills before it. So a fill runs out on the latest day that can be reached by starting
-- on the day of any fill up to it, and taking every supply from that one to this without a break.
runs as (
    select
        *,
        supply_so_far + max(fill_day - (supply_so_far - supply)) over ({{ to_this_fill }}) - supply as first_day
    from totals
),

-- A day that two ingredients cover counts for the run that starts first.
spans as (
    select
        *,
        least(first_day + supply - 1, 0) as last_day,
        max(first_day + supply) over (
            partition by person_id, drug_class
            order by first_day, evidence_number, ingredient
            rows between unbounded preceding and 1 preceding
        ) as first_free_day
    from runs
),

classes as (
    select
        person_id,
        drug_class,
        min(evidence_number) as first_fill,
        max(evidence_number) as last_fill,
        1 - min(fill_day) as days_treated,
        sum(greatest(last_day - greatest(first_day, coalesce(first_free_day, first_day)) + 1, 0)) as days_covered
    from spans
    group by person_id, drug_class
    having max(fill_day) > min(fill_day)
),

findings as (
    select
        person_id,
        {{ first_evidence('diabetes', 'years_before <= 1') }} as diabetes,
        {{ first_evidence('kidney_failure') }} as kidney_failure,
        {{ first_evidence('insulin', 'years_before = 0') }} as insulin,
        {{ first_evidence('sacubitril', 'years_before = 0') }} as sacubitril
    from evidence
    inner join people using (person_id)
    group by person_id
)

select
    {{ measure_columns(
        15, included_by='first_fill', met_by='case when 5 * days_covered >= 4 * days_treated then last_fill end',
        is_covered='is_covered_with_drugs', days_supplied='days_covered', medication_class='drug_class',
        excluded_by="coalesce(kidney_failure, case drug_class when 'diabetes' then insulin when 'ace_arb' then sacubitril end)"
    ) }}
from classes
inner join people using (person_id)
inner join findings using (person_id)
where classes.days_treated >= 91 and (classes.drug_class != 'diabetes' or findings.diabetes is not null)
