with all_spans as (select * from {{ ref('int_claims__spans') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

spans as (
    select
        all_spans.*,
        periods.year_start,
        greatest(all_spans.start_date, periods.year_start) as first_day,
        least(all_spans.end_date, periods.year_end) as last_day,
        (all_spans.is_medicare or {{ setting('gem_payers') == 'all' }}) and all_spans.has_medical_benefit
            as gives_coverage
    from all_spans
    inner join periods on all_spans.start_date <= periods.year_end and all_spans.end_date >= periods.year_start
),

span_months as (
    select
        person_id,
        gives_coverage,
        coalesce(buy_in_code not in ('3', 'C'), false) as lacks_part_a_or_b,
        {{ each_integer(month_index('first_day'), month_index('last_day')) }} as month_number
    from spans
),

covered_months as (
    select person_id
    from span_months
    group by person_id, month_number
    having bool_or(gives_coverage) and not bool_or(lacks_part_a_or_b)
),

month_counts as (
    select
        person_id,
        count(*) as part_a_b_months
    from covered_months
    group by person_id
)

select
    spans.person_id,
    cast(coalesce(min(month_counts.part_a_b_months), 0) as int) as part_a_b_months,
    bool_or(spans.medicare_start_date > spans.year_start) as late_entitlement,
    bool_or(spans.is_managed_care) as managed_care,
    bool_or(spans.primary_payer_code in ('A', 'B', 'G')) as secondary_payer,
    bool_or(try_cast(spans.ssa_state_code as int) > 53) as outside_us,
    bool_or(spans.hospice_flag) as hospice,
    -- Rule P6. A drug plan, or Medicaid beside Medicare, is not the payer of someone's medical care.
    nullif(max_by(
        coalesce(spans.payer_type, ''),
        (
            spans.has_medical_benefit, spans.last_day, spans.gives_coverage, spans.start_date,
            coalesce(spans.payer_type, '')
        )
    ), '') as payer_type
from spans
left join month_counts on spans.person_id = month_counts.person_id
group by spans.person_id
