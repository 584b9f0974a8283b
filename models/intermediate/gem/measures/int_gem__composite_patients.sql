with results as (select * from {{ ref('int_gem__rated_results') }}),

rates as (
    select * from {{ ref('int_ratings__rate_ratings') }}
    where comparison = 'gem_measure'
),

counted as (
    select
        *,
        cast(cast(is_met as int) as double) as met,
        cast(count(*) over (partition by measure_id, classes, tin) as double) as own_patients,
        cast(count(*) over alike as double) as all_patients,
        -- Half a patient on each side, so that a rate of all or none still varies by chance.
        (cast(sum(cast(is_met as int)) over alike as double) + 0.5) / (count(*) over alike + 1) as usual_rate
    from results
    window alike as (partition by measure_id, classes)
),

deviations as (
    select
        tin,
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
        one.tin,
        one.person_id,
        one.measure_id,
        other.measure_id as other_measure_id,
        one.residual * other.residual as residuals,
        one.deviation * other.deviation as deviations,
        one.widening * other.widening as widening
    from deviations as one
    inner join deviations as other on one.tin = other.tin and one.person_id = other.person_id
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
    group by measure_id, other_measure_id
),

noise as (
    select
        pairs.tin,
        pairs.person_id,
        {{ exact_sum('correlations.correlation * pairs.deviations * pairs.widening') }} as chance_variance
    from pairs
    inner join correlations using (measure_id, other_measure_id)
    group by pairs.tin, pairs.person_id
),

-- A measure that no other group has counts neither for the group nor against it.
patients as (
    select
        results.tin,
        results.person_id,
        count(*) as opportunities,
        count(*) filter (where results.is_met) as opportunities_met,
        {{ exact_sum('coalesce(rates.peer_rate, cast(rates.numerator as double) / rates.denominator)') }} as expected
    from results
    inner join rates on results.tin = rates.subject_id and cast(results.measure_id as string) = rates.peer_group
    group by results.tin, results.person_id
)

select
    'gem_composite' as comparison,
    'all' as variant,
    'all' as peer_group,
    patients.tin as subject_id,
    patients.person_id,
    patients.opportunities,
    cast(patients.opportunities_met as double) as observed,
    patients.expected,
    noise.chance_variance,
    {{ setting('gem_min_patients') }} as min_cases
from patients
inner join noise on patients.tin = noise.tin and patients.person_id = noise.person_id
