{#- Rule E4. A query: each run of uncovered days in `periods` (person_id, period, first_day, last_day).
    A day needs the medical benefit and, with_drugs, the pharmacy benefit too.
    Coverage can change only where a span starts or ends or after a death, so only those days are tested. -#}
{% macro enrollment_gaps(periods, with_drugs=true) -%}
    with living_spans as (
        select
            span.person_id,
            span.start_date,
            least(span.end_date, coalesce(person.death_date, span.end_date)) as end_date,
            span.has_medical_benefit,
            span.has_pharmacy_benefit
        from {{ ref('int_claims__spans') }} as span
        inner join {{ ref('int_claims__people') }} as person on span.person_id = person.person_id
        where not span.is_managed_care
            and span.person_id in (select person_id from {{ periods }})
    ),

    turning_days as (
        select person_id, first_day as turning_day from {{ periods }}
        union distinct
        select person_id, start_date from living_spans
        union distinct
        select person_id, end_date + 1 from living_spans
    ),

    coverage as (
        select
            wanted.person_id,
            wanted.period,
            wanted.last_day,
            turning.turning_day,
            coalesce(
                bool_or(span.has_medical_benefit) and bool_or(span.has_pharmacy_benefit or {{ not with_drugs }}), false
            ) as is_covered
        from {{ periods }} as wanted
        inner join turning_days as turning
            on wanted.person_id = turning.person_id and turning.turning_day between wanted.first_day and wanted.last_day
        left join living_spans as span
            on wanted.person_id = span.person_id and turning.turning_day between span.start_date and span.end_date
        group by wanted.person_id, wanted.period, wanted.last_day, turning.turning_day
    ),

    changes as (
        select *, lag(is_covered) over (partition by person_id, period order by turning_day) as was_covered
        from coverage
    ),

    runs as (
        select
            person_id,
            period,
            is_covered,
            turning_day as gap_start,
            coalesce(lead(turning_day) over (partition by person_id, period order by turning_day) - 1, last_day)
                as gap_end
        from changes
        where is_covered is distinct from was_covered
    )

    select person_id, period, gap_start, gap_end, {{ days_between('gap_start', 'gap_end') }} + 1 as gap_days
    from runs
    where not is_covered
{%- endmacro %}


{#- Rule Q4. A query: each person of `periods`, and is_covered: whether they have at most one gap, of at most
    longest_gap days. -#}
{% macro coverage_of(periods, with_drugs, longest_gap=45) -%}
    with named_periods as (select person_id, 'only' as period, first_day, last_day from {{ periods }}),

    gaps as ({{ enrollment_gaps('named_periods', with_drugs) }})

    select
        wanted.person_id,
        count(gaps.gap_days) <= 1 and coalesce(max(gaps.gap_days), 0) <= {{ longest_gap }} as is_covered
    from named_periods as wanted
    left join gaps on wanted.person_id = gaps.person_id
    group by wanted.person_id
{%- endmacro %}
