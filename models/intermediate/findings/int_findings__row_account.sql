with spans as (select * from {{ ref('stg_profiling__enrollment_spans') }}),

reviewed as (select * from {{ ref('int_claims__reviewed_rows') }}),

span_copies as (
    select
        source_file,
        set_aside_reason,
        row_number() over (
            partition by
                set_aside_reason, person_id, start_date, end_date, birth_date, death_date, death_flag, gender,
                medicare_start_date, payer_type, has_medical_benefit, has_pharmacy_benefit, managed_care_flag,
                hospice_flag, buy_in_code, primary_payer_code, ssa_state_code, dual_status_code,
                original_reason_entitlement_code, medicare_status_code, long_term_institutional_flag
            order by source_file
        ) as copy_number
    from spans
),

-- Every row that was read, with the fate that staging gave it.
rows_read as (
    {% for table_name, staged in [
        ('medical_claim', ref('stg_profiling__medical_lines')), ('pharmacy_claim', ref('stg_profiling__pharmacy_lines'))
    ] %}
        select
            '{{ table_name }}' as table_name, source_file, set_aside_reason as fate, count(*) as row_count,
            sum(amount) as amount
        from {{ staged }}
        group by source_file, set_aside_reason
        union all
    {% endfor %}
    select table_name, source_file, null as fate, row_count, null as amount
    from {{ ref('stg_profiling__optional_row_counts') }}
    union all
    select
        'eligibility' as table_name, source_file,
        coalesce(set_aside_reason, case when copy_number > 1 then 'repeated' end) as fate, 1 as row_count,
        null as amount
    from span_copies
),

-- What was then removed from the rest. A line in use can lose dollars: a credit, or its copy of a claim's total.
removed as (
    select
        table_name, source_file, disposition as fate, 1 as row_count, amount_read as amount,
        least(amount_read, 0) as negative_amount
    from reviewed
    where disposition != 'used'
    union all
    select
        table_name, source_file, 'credited' as fate, 0 as row_count, amount_read - amount as amount,
        0 as negative_amount
    from reviewed
    where disposition = 'used' and amount_read != amount
    union all
    select
        'medical_claim' as table_name, source_file, 'repeated' as fate, 0 as row_count, amount, 0 as negative_amount
    from {{ ref('int_claims__services') }}
    where amount != {{ itemized_amount() }}
    union all
    select
        'medical_claim' as table_name, source_file, 'repeated' as fate, 0 as row_count,
        itemized_amount - amount as amount, 0 as negative_amount
    from {{ ref('int_claims__whole_payment_lines') }}
),

entries as (
    select table_name, source_file, coalesce(fate, 'used') as fate, row_count, amount, 0 as negative_amount
    from rows_read
    union all
    select table_name, source_file, fate, row_count, amount, negative_amount
    from removed
    union all
    select table_name, source_file, 'used' as fate, -row_count as row_count, -amount as amount, 0 as negative_amount
    from removed
)

select
    table_name,
    source_file,
    fate,
    cast(sum(row_count) as bigint) as row_count,
    cast(sum(amount) as decimal(28, 4)) as amount,
    cast(sum(negative_amount) as decimal(18, 2)) as negative_amount
from entries
group by table_name, source_file, fate
