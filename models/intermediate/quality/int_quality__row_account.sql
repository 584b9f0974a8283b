{% set optional_tables = [
    'provider', 'person_crosswalk', 'drug', 'drg_price', 'adsc_price', 'adsc_map', 'major_surgery', 'measure_result'
] %}

with input_files as (select * from {{ ref('stg_profiling__input_files') }}),

spans as (select * from {{ ref('stg_profiling__enrollment_spans') }}),

span_copies as (
    select
        source_file,
        set_aside_reason,
        row_number() over (
            partition by
                set_aside_reason, person_id, start_date, end_date, birth_date, death_date, gender, medicare_start_date,
                is_medicare, has_medical_benefit, has_pharmacy_benefit, is_managed_care, is_hospice, buy_in_code,
                primary_payer_code, ssa_state_code
            order by source_file
        ) as copy_number
    from spans
),

rows_without_amounts as (
    select
        'eligibility' as table_name, source_file, 1 as row_count, set_aside_reason,
        case when set_aside_reason is not null then 'set_aside' when copy_number > 1 then 'repeated' end as outcome
    from span_copies
    {% for table_name in optional_tables %}
        union all
        select '{{ table_name }}' as table_name, source_file, 1 as row_count, null as set_aside_reason, null as outcome
        from {{ layout_table(table_name) }}
    {% endfor %}
    union all
    -- So that a file with a header and no rows is listed too.
    select table_name, source_file, 0 as row_count, null as set_aside_reason, null as outcome
    from input_files
),

-- What was read, and what was then taken out of it.
entries as (
    {% for table_name, staged, reviewed in [
        ('medical_claim', ref('stg_profiling__medical_lines'), ref('int_claims__medical_lines_reviewed')),
        ('pharmacy_claim', ref('stg_profiling__pharmacy_lines'), ref('int_claims__pharmacy_lines_reviewed')),
    ] %}
        select
            '{{ table_name }}' as table_name,
            source_file,
            true as is_read,
            case when set_aside_reason is not null then 'set_aside' end as outcome,
            set_aside_reason,
            count(*) as row_count,
            sum(amount) as amount
        from {{ staged }}
        group by source_file, set_aside_reason
        union all
        select
            '{{ table_name }}' as table_name,
            source_file,
            false as is_read,
            -- A line in use can still lose dollars: its share of a claim total repeated on every line.
            case when disposition = 'used' then 'repeated' else disposition end as outcome,
            null as set_aside_reason,
            count(*) filter (where disposition != 'used') as row_count,
            sum(case when disposition = 'used' then amount_read - amount else amount_read end) as amount
        from {{ reviewed }}
        group by source_file, disposition
        union all
    {% endfor %}
    select
        table_name,
        source_file,
        true as is_read,
        outcome,
        set_aside_reason,
        row_count,
        null as amount
    from rows_without_amounts
),

totals as (
    select
        table_name,
        source_file,
        {{ sorted_list('set_aside_reason') }} as set_aside_reasons,
        {% for outcome in ['set_aside', 'repeated', 'reversed'] %}
            sum(case when outcome = '{{ outcome }}' then row_count else 0 end) as rows_{{ outcome }},
            sum(case when outcome = '{{ outcome }}' then amount else 0 * amount end) as amount_{{ outcome }},
        {% endfor %}
        sum(case when is_read then row_count else 0 end) as rows_read,
        sum(case when is_read then amount end) as amount_read
    from entries
    group by table_name, source_file
)

select
    *,
    rows_read - rows_set_aside - rows_repeated - rows_reversed as rows_used,
    amount_read - amount_set_aside - amount_repeated - amount_reversed as amount_used
from totals
