with results as (select * from {{ ref('int_gem__rated_results') }}),

rates as (
    {{ rate_ratings_at_each_level() }}
),

-- What is usual is learned from the groups, or from a specialty's clinicians. Organizations only add groups up.
usual as (
    select
        peer_group,
        measure_id,
        classes,
        count(*) as group_patients,
        count(distinct person_id) as people,
        -- Half a patient on each side, so that a rate of all or none still varies by chance.
        (cast(sum(cast(is_met as int)) as double) + 0.5) / (count(*) + 1) as usual_rate
    from results
    where level != 'organization'
    group by peer_group, measure_id, classes
),

counted as (
    select
        results.*,
        cast(cast(results.is_met as int) as double) as met,
        cast(count(*) over (
            partition by results.measure_id, results.classes, results.level, results.subject_id
        ) as double) as own_patients,
        coalesce(case when results.level = 'group' then usual.group_patients else usual.people end, 0) as all_patients,
        -- No one group may have the mix of classes that an organization has for a patient.
        coalesce(usual.usual_rate, 0.5) as usual_rate
    from results
    left join usual
        on
            results.peer_group = usual.peer_group and results.measure_id = usual.measure_id
            and results.classes = usual.classes
),

deviations as (
    select
        level,
        subject_id,
        person_id,
        measure_id,
        met - usual_rate as residual,
        sqrt(usual_rate * (1 - usual_rate)) as deviation,
        -- The peers' rate varies by chance too, and more when they have few such patients.
        sqrt(1 + own_patients / greatest(all_patients - own_patients, 1)) as widening
    from counted
),

pairs as (
    select
        one.level,
        one.subject_id,
        one.person_id,
        one.measure_id,
        other.measure_id as other_measure_id,
        one.residual * other.residual as residuals,
        one.deviation * other.deviation as deviations,
        one.widening * other.widening as widening
    from deviations as one
    inner join deviations as other
        on one.level = other.level and one.subject_id = other.subject_id and one.person_id = other.person_id
),

-- Rule R4. One LDL test meets both measures 2 and 6, so a patient in both is one chance and not two.
correlations as (
    select
        measure_id,
        other_measure_id,
        case
            when measure_id = other_measure_id then 1
            else least(greatest({{ exact_sum('residuals') }} / {{ exact_sum('deviations') }}, 0), 1)
        end as correlation
    from pairs
    where level = 'group'
    group by measure_id, other_measure_id
),

noise as (
    select
        pairs.level,
        pairs.subject_id,
        pairs.person_id,
        {{ exact_sum('correlations.correlation * pairs.deviations * pairs.widening') }} as chance_variance
    from pairs
    inner join correlations using (measure_id, other_measure_id)
    group by pairs.level, pairs.subject_id, pairs.person_id
),

-- A measure that no other group has counts neither for the group nor against it.
patients as (
    select
        results.level,
        results.subject_id,
        results.peer_group,
        results.person_id,
        count(*) as opportunities,
        count(*) filter (where results.is_met) as opportunities_met,
        {{ exact_sum('coalesce(rates.peer_rate, cast(rates.numerator as double) / rates.denominator)') }} as expected
    from results
    inner join rates
        on
            results.level = rates.level and results.subject_id = rates.subject_id
            and results.measure_id = rates.measure_id
    group by results.level, results.subject_id, results.peer_group, results.person_id
)

select
    {{ comparison_at_level('gem_composite') }} as comparison,
    'all' as variant,
    patients.peer_group,
    level,
    subject_id,
    person_id,
    patients.opportunities,
    cast(patients.opportunities_met as double) as observed,
    patients.expected,
    noise.chance_variance,
    {{ setting('gem_min_patients') }} as min_cases
from patients
inner join noise using (level, subject_id, person_id)
