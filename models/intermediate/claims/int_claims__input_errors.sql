with key_conflicts as (select * from {{ ref('int_claims__key_conflicts') }}),

aliases as (select * from {{ ref('stg_profiling__person_aliases') }}),

providers as (select * from {{ ref('stg_profiling__providers') }}),

drugs as (select * from {{ ref('stg_profiling__drugs') }}),

stay_prices as (select * from {{ ref('stg_profiling__stay_prices') }}),

stay_groupers as (select * from {{ ref('stg_profiling__stay_groupers') }}),

list_rows as (select * from {{ ref('stg_profiling__attributions') }}),

los_groups as (select * from {{ ref('claims__length_of_stay_groups') }}),

input_files as (select * from {{ ref('stg_profiling__input_files') }}),

allowed_columns as (
    select column_name from {{ ref('stg_profiling__input_columns') }}
    where table_name = 'medical_claim' and column_name = 'allowed_amount'
),

-- One row per offending key. An example must never be a person's id: the messages go to the log.
faults as (
    select
        table_name,
        source_file,
        'claim ' || {{ quotable('claim_id') }} || ' line ' || cast(claim_line_number as string) as example,
        'claim_id and claim_line_number are shared by rows that differ, and no date shows which row is final. Supply '
        || 'paid_date or file_date, or keep only the final version. The table int_claims__key_conflicts lists '
        || 'them' as cause
    from key_conflicts
    union all
    select
        'person_crosswalk' as table_name, null as source_file, null as example,
        'an alias_id leads to more than one person_id. Keep one for each. The table stg_profiling__person_aliases '
        || 'marks them as is_ambiguous' as cause
    from aliases
    where is_ambiguous
    union all
    select
        'person_crosswalk' as table_name, null as source_file, null as example,
        'alias_id and person_id form a loop, or a chain of over 32 links. Map each alias_id directly to its final '
        || 'person_id' as cause
    from aliases
    where is_circular
    union all
    select
        'provider' as table_name, null as source_file, {{ quotable('provider_id') }} as example,
        'a provider_id has more than one specialty. Keep the primary one' as cause
    from providers
    where is_ambiguous
    union all
    select
        'drug' as table_name, null as source_file, ndc_code as example,
        'an ndc_code has more than one generic_name or therapeutic_class. Keep one row for each ndc_code' as cause
    from drugs
    group by ndc_code
    having count(*) > 1
    union all
    select
        price_table as table_name, null as source_file, code as example,
        'one code, los_group and price_year has more than one per_diem. Keep one price for each' as cause
    from stay_prices
    group by price_table, code_system, code, los_group, has_major_surgery, price_year
    having count(*) > 1
    union all
    select
        price_table as table_name, null as source_file, code as example,
        'per_diem is not above zero. Correct the price, or remove the row' as cause
    from stay_prices
    where per_diem <= 0
    union all
    select
        price_table as table_name, null as source_file, los_group as example,
        'los_group (the length-of-stay group) is not one of A to G. Correct it, or remove the row' as cause
    from stay_prices
    where los_group not in (select los_groups.los_group from los_groups)
    union all
    select
        grouper_table as table_name, null as source_file, code as example,
        'a diagnosis_code has more than one adsc (diagnosis category). Keep one row for each diagnosis_code' as cause
    from stay_groupers
    group by grouper_table, code
    having count(*) > 1
    union all
    select
        'medical_claim' as table_name, null as source_file, null as example,
        'cost_basis is allowed, but there is no allowed_amount column. Supply it, or set cost_basis to paid' as cause
    from allowed_columns
    having {{ setting('cost_basis') == 'allowed' }} and count(*) = 0
    union all
    select
        'attribution' as table_name, source_file, null as example,
        'a tin (MASTER_ID in an assignment list) is a placeholder, such as all zeros or all nines. Give the real '
        || 'TIN, or leave the row out. The table stg_profiling__attributions has these rows, with an empty tin' as cause
    from list_rows
    where tin is null
    union all
    select
        'attribution' as table_name, source_file,
        cast(start_date as string) || ' to ' || cast(end_date as string) as example,
        'end_date is before start_date. Correct the dates' as cause
    from list_rows
    where end_date < start_date
    union all
    select
        'attribution' as table_name, null as source_file, null as example,
        'gem_attribution is supplied, but there is no patient list, or it has no rows. Supply one in input_dir or as '
        || 'attribution_table, or set gem_attribution to claims' as cause
    from list_rows
    having {{ setting('gem_attribution') == 'supplied' }} and count(*) = 0
),

files as (
    select
        table_name,
        {{ sorted_list('source_file') }} as source_files
    from input_files
    group by table_name
)

select
    faults.table_name || coalesce(' (' || coalesce(min(faults.source_file), min(files.source_files)) || ')', '')
    || ': ' || faults.cause || '. Cases: ' || cast(count(*) as string)
    || coalesce(', such as ' || min_by(faults.example, (faults.source_file, faults.example)), '') || '.' as message
from faults
left join files on faults.table_name = files.table_name
group by faults.table_name, faults.cause
