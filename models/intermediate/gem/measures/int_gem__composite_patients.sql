with patients as (select * from {{ ref('int_gem__group_patients') }}),

counts as (select * from {{ ref('int_gem__group_counts') }}),

-- Decimals, so that the sums are the same in any order.
usual_rates as (
    select measure_id, cast(cast(sum(numerator) as double) / sum(denominator) as decimal(18, 9)) as rate
    from counts
    where withheld_reason is null and denominator > 0
    group by measure_id
)

select
    patients.tin,
    patients.person_id,
    count(*) as opportunities,
    count(*) filter (where patients.is_met) as opportunities_met,
    cast(sum(usual_rates.rate) as double) as expected_met
from patients
inner join usual_rates on patients.measure_id = usual_rates.measure_id
where patients.is_counted
group by patients.tin, patients.person_id
