with key_conflicts as (select * from {{ ref('int_claims__key_conflicts') }}),

aliases as (select * from {{ ref('stg_profiling__person_aliases') }}),

providers as (select * from {{ ref('stg_profiling__providers') }}),

drugs as (select * from {{ ref('stg_profiling__drugs') }}),

stay_prices as (select * from {{ ref('stg_profiling__stay_prices') }}),

stay_groupers as (select * from {{ ref('stg_profiling__stay_groupers') }}),

los_groups as (select * from {{ ref('claims__length_of_stay_groups') }}),

input_files as (select * from {{ ref('stg_profiling__input_files') }}),

input_columns as (select * from {{ ref('stg_profiling__input_columns') }}),

-- One row per offending key. An example must never be a person's id: the messages go to the log.
faults as (
    select
        table_name,
        source_file,
        'claim_id and claim_line_number are shared by rows that differ and are no reversal of each other. '
        || 'Keep only the final version of each line; int_claims__key_conflicts lists them' as cause,
        'claim ' || claim_id || ' line ' || cast(claim_line_number as string) as example
    from key_conflicts
    union all
    select 'person_crosswalk', null, 'an alias_id leads to more than one person_id; see stg_profiling__person_aliases', null
    from aliases
    where is_ambiguous
    union all
    select 'person_crosswalk', null, 'alias_id and person_id form a loop, or a chain of over 32 links', null
    from aliases
    where is_circular
    union all
    select 'provider', null, 'a provider_id has more than one specialty. Keep the primary one', provider_id
    from providers
    where is_ambiguous
    union all
    select 'drug', null, 'an ndc_code has more than one generic_name or therapeutic_class', ndc_code
    from drugs
    group by ndc_code
    having count(*) > 1
    union all
    select price_table, null, 'one code, los_group and price_year has more than one per_diem', code
    from stay_prices
    group by price_table, code_system, code, los_group, has_major_surgery, price_year
    having count(*) > 1
    union all
    select price_table, null, 'per_diem is not above zero', code
    from stay_prices
    where per_diem <= 0
    union all
    select price_table, null, 'los_group is not one of A to G', los_group
    from stay_prices
    where los_group not in (select los_groups.los_group from los_groups)
    union all
    select grouper_table, null, 'a diagnosis_code has more than one adsc', code
    from stay_groupers
    group by grouper_table, code
    having count(*) > 1
    {% if setting('cost_basis') == 'allowed' %}
        union all
        select 'medical_claim', null, 'cost_basis is allowed, but there is no allowed_amount column', null
        from input_columns
        having count(*) filter (where table_name = 'medical_claim' and column_name = 'allowed_amount') = 0
    {% endif %}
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
