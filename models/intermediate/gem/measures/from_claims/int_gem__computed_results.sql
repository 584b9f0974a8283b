{% set parts = {'denominator': 'included_by', 'exclusion': 'removed_by', 'numerator': 'met_by'} %}

with evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

history as (select max(last_day) as last_day from {{ ref('int_gem__covered_months') }}),

measures as (select * from {{ ref('int_gem__all_measures') }}),

observed as (
    select
        measures.*,
        case
            when measures.window_end > history.last_day then 'window_outlasts_data'
            when not measures.is_covered then 'enrollment_gap'
        end as unseen_because
    from measures
    cross join history
),

judged as (
    select
        *,
        case
            when unseen_because is null then coalesce(excluded_by, case when met_by is null then excused_by end)
        end as removed_by
    from observed
),

citations as (
    {% for number in parts.values() %}
        select person_id, {{ number }} as evidence_number from judged
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
),

-- Little of the evidence is cited, and each of the three joins below holds its side in memory.
cited as (
    select evidence.* from evidence
    inner join citations using (person_id, evidence_number)
)

select
    judged.person_id,
    judged.measure_id,
    judged.medication_class,
    judged.unseen_because is null and judged.removed_by is null as in_denominator,
    judged.unseen_because is null and judged.removed_by is null and judged.met_by is not null as in_numerator,
    coalesce(judged.unseen_because, exclusion.code_set) as exclusion_reason,
    coalesce(denominator.code_set, 'age') as denominator_reason,
    numerator.code_set as numerator_reason,
    {% for part in parts %}
        {{ part }}.event_date as {{ part }}_date,
        nullif({{ part }}.data_source, '') as {{ part }}_data_source,
        {{ part }}.claim_id as {{ part }}_claim_id,
        {{ part }}.code as {{ part }}_code,
    {% endfor %}
    judged.days_supplied
from judged
{% for part, number in parts.items() %}
    left join cited as {{ part }}
        on judged.person_id = {{ part }}.person_id and judged.{{ number }} = {{ part }}.evidence_number
{% endfor %}
