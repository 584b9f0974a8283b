{#- Rule C4, for medical and pharmacy lines alike. Few claims have a repeated key or a possible reversal.
    Hashes find those claims cheaply, and only their lines get the exact review; a collision merely adds a claim to it. -#}

{#- A query: the claim_hash of each claim that needs review. -#}
{% macro claims_to_review(lines, date_column) -%}
    {%- set reversal_hash = quick_hash(['person_id', date_column, 'abs(amount)']) -%}
    select min(claim_hash) as claim_hash
    from {{ lines }}
    group by {{ quick_hash(['claim_hash', 'claim_line_number']) }}
    having count(*) > 1
    union all
    select claim_hash
    from {{ lines }}
    where amount != 0 and {{ reversal_hash }} in (select {{ reversal_hash }} from {{ lines }} where amount < 0)
{%- endmacro %}


{#- A query: each of `lines` with its disposition: used, repeated or reversed. -#}
{% macro review_lines(lines, columns, reversal_key) -%}
    {%- set claim = 'data_source, person_id, claim_id' -%}
    with copies as (
        select
            *,
            row_number() over (partition by {{ columns | join(', ') }} order by source_file) > 1 as is_repeat
        from {{ lines }}
    ),

    -- The nth negative line cancels the nth positive one.
    paired as (
        select
            *,
            amount != 0 and row_number() over (
                partition by is_repeat, {{ reversal_key | join(', ') }}, amount
                order by claim_id, claim_line_number, {{ columns | join(' nulls last, ') }} nulls last
            ) <= least(
                sum(case when amount > 0 then 1 else 0 end) over same_service,
                sum(case when amount < 0 then 1 else 0 end) over same_service
            ) as is_cancelled
        from copies
        window same_service as (partition by is_repeat, {{ reversal_key | join(', ') }}, abs(amount))
    )

    select
        source_file,
        {{ columns | join(', ') }},
        case
            when is_repeat then 'repeated'
            when is_cancelled then 'reversed'
            when min(case when amount != 0 then is_cancelled end) over (partition by is_repeat, {{ claim }}) then 'reversed'
            else 'used'
        end as disposition
    from paired
{%- endmacro %}


{#- A query: the lines that count, which are those that needed no review and those that passed it. -#}
{% macro lines_in_use(lines, reviewed, columns) -%}
    select {{ columns | join(', ') }}
    from {{ lines }} as staged
    anti join (select claim_hash from {{ reviewed }}) as reviewed using (claim_hash)
    where set_aside_reason is null
    union all
    select {{ columns | join(', ') }}
    from {{ reviewed }}
    where disposition = 'used'
{%- endmacro %}
