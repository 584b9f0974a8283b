{#- The steps of rules C4 and C7 that rows_set_aside sums: the tables that list each even when it found nothing,
    and what it says of their rows. -#}
{% set medical, both = ['medical_claim'], ['medical_claim', 'pharmacy_claim'] %}
{% set steps = {
    'denied': (both, 'were denied, or were paid and then denied (rule C4 step 1)'),
    'credited': (medical, 'are credits, and were subtracted from a payment for the same service (rule C4 step 4)'),
    'replaced': (medical, 'are on facility claims that a later version replaces (rule C4 step 5)'),
    'voided': (medical, 'are on void claims, or on the claims that they cancel (rule C4 step 5)'),
    'restated': (both, 'were replaced by a later or more complete row for the same claim line (rule C4 step 6)'),
    'unpaid_twin': (medical, 'are unpaid lines for a service that was paid on another claim (rule C4 step 7)'),
    'corrected': (['eligibility'], 'were replaced by the same enrollment in a later roster (rule C7)'),
    'roster_stands': ([], 'of CCLF8 are not used for coverage, because the roster supplies it'),
    'not_in_cclf': ([], 'are of people who are in no CCLF file'),
} %}

-- The reader itself counts a file whose rows only add to another's, such as a base file.
with joined_files as (
    select source_file from {{ ref('stg_profiling__input_notes') }}
    where check_name = 'rows_joined'
),

input_files as (
    select given.* from {{ ref('stg_profiling__input_files') }} as given
    anti join joined_files using (source_file)
),

account as (select * from {{ ref('int_findings__row_account') }}),

steps as (
    {% for fate, (table_names, wording) in steps.items() %}
        select
            {{ each_word(text_literal(table_names | join(' ') or 'none')) }} as table_name,
            '{{ fate }}' as fate,
            '{{ wording }}' as wording
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

wordings as (select distinct fate, wording from steps),

-- So that a step that found nothing is listed, and so is a file with a header and no rows.
entries as (
    select table_name, source_file, fate, row_count, amount, negative_amount from account
    union all
    select
        input_files.table_name, input_files.source_file, steps.fate, 0 as row_count,
        case when steps.table_name != 'eligibility' then 0 end as amount, 0 as negative_amount
    from input_files
    left join steps on input_files.table_name = steps.table_name
),

fates as (
    select
        entries.table_name,
        entries.source_file,
        entries.fate,
        case when entries.fate in ('used', 'repeated', 'reversed') then entries.fate else 'set_aside' end as outcome,
        wordings.wording,
        sum(entries.row_count) as row_count,
        sum(entries.amount) as amount,
        sum(entries.negative_amount) as negative_amount
    from entries
    left join wordings on entries.fate = wordings.fate
    group by entries.table_name, entries.source_file, entries.fate, wordings.wording
),

files as (
    select
        table_name,
        source_file,
        {% for outcome in ['set_aside', 'repeated', 'reversed', 'used'] %}
            sum(case when outcome = '{{ outcome }}' then row_count else 0 end) as rows_{{ outcome }},
            sum(case when outcome = '{{ outcome }}' then amount else 0 * amount end) as amount_{{ outcome }},
        {% endfor %}
        sum(row_count) as rows_read,
        sum(amount) as amount_read,
        sum(case when outcome = 'reversed' then negative_amount else 0 end) as reversals,
        sum(case when outcome = 'set_aside' and wording is null then row_count else 0 end) as rows_unusable,
        -- Every monthly roster but the last is set aside, and nothing is amiss.
        sum(case when fate in ('corrected', 'roster_stands') then row_count else 0 end) as rows_superseded,
        {{ sorted_list("case when outcome = 'set_aside' and row_count > 0 then fate end") }} as reasons
    from fates
    group by table_name, source_file
)

{% for outcome, message in {
    'read': 'rows read.',
    'set_aside': "rows set aside[' (reasons: ' || reasons || ')']. Of these, [#rows_unusable] could not be used."
        ~ "[case when reasons is not null then ' The table input_quality counts the rows for each reason.' end]",
    'repeated': "rows repeat another row, which is counted once."
        ~ "[case when table_name = 'medical_claim' then ' The amount includes any repeated claim totals.' end]",
    'reversed': "rows are reversals or were cancelled by one."
        ~ "[~case when reversals < 0 then ' The reversals take back $' || cast(-reversals as string) || '.' end]",
    'used': 'rows used.',
}.items() %}
    select
        'rows_{{ outcome }}' as check_name,
        table_name,
        source_file,
        case
            when {{ outcome != 'set_aside' }} then 'info'
            when rows_unusable > 0 or 2 * (rows_set_aside - rows_superseded) > rows_read then 'warning'
            else 'info'
        end as severity,
        cast(rows_{{ outcome }} as bigint) as row_count,
        cast(amount_{{ outcome }} as decimal(18, 2)) as amount,
        {{ message_columns('[#rows_' ~ outcome ~ '] ' ~ message) }}
    from files
    union all
{% endfor %}
select
    'set_aside_' || fate as check_name,
    table_name,
    source_file,
    'info' as severity,
    cast(row_count as bigint) as row_count,
    cast(amount as decimal(18, 2)) as amount,
    {{ message_columns(
        "[#row_count] rows [coalesce(wording, 'could not be used (reason: ' || fate || ')')]."
        ~ "[~case when fate = 'credited' and row_count > 0"
        ~ " then ' They take back $' || cast(-negative_amount as string) || '.' end]"
    ) }}
from fates
where outcome = 'set_aside' and fate is not null
