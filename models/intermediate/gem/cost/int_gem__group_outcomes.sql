with attributions as (select * from {{ ref('int_gem__attributions') }}),

costs as (select * from {{ ref('int_gem__beneficiary_costs') }}),

-- Rule P5: an organization's cost is its primary care patients'. Those outside any have a row too, to serve as peers.
patients as (
    select 'group' as level, tin as subject_id, specialty, person_id from attributions
    union all
    select 'organization' as level, organizations.organization, attributions.specialty, attributions.person_id
    from attributions
    left join {{ ref('stg_profiling__organizations') }} as organizations on attributions.tin = organizations.tin
    where attributions.specialty = 'primary_care'
    union all
    select 'clinician' as level, subject_id, specialty, person_id from {{ ref('int_gem__panels') }}
)

select
    patients.level,
    patients.subject_id,
    patients.specialty,
    {% for outcome in cost_outcomes() %}
        {{ exact_sum('costs.observed_' ~ outcome) }} as observed_{{ outcome }},
        {{ exact_sum('costs.expected_' ~ outcome) }} as expected_{{ outcome }},
    {% endfor %}
    count(*) as patients
from patients
inner join costs on patients.person_id = costs.person_id
group by patients.level, patients.subject_id, patients.specialty
