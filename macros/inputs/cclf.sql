{#- For a from clause: a CCLF table with each person's current id, each claim's id as a key (a CSV copy may have lost
    its zeros), and `delivery`, which orders the files. As a subquery, each use reads only its own columns. -#}
{% macro cclf_rows(table_name) -%}
    (
        select
            given.*,
            coalesce(aliases.person_id, given.bene_mbi_id) as person_id,
            {% if table_name != 'cclf_beneficiary' %}ltrim(given.cur_clm_uniq_id, '0') as claim_key,{% endif %}
            (coalesce(given.delivery_date, date '1900-01-01'), given.source_file) as delivery
        from {{ source('profiling_cclf', table_name) }} as given
        left join {{ ref('stg_profiling__person_aliases') }} as aliases on given.bene_mbi_id = aliases.alias_id
    )
{%- endmacro %}


{#- A query: the cancellations among `claims`, and the claims that they remove. Each removes one original or
    adjustment of its person, `bill` and amount: originals first, then the earliest. Which month either came in does
    not matter. -#}
{% macro cancelled_claims(claims) -%}
    select claim_key, clm_adjsmt_type_cd
    from {{ claims }}
    window alike as (partition by person_id, bill, abs(amount))
    qualify row_number() over (
        partition by person_id, bill, abs(amount), clm_adjsmt_type_cd = 1
        order by clm_adjsmt_type_cd, clm_efctv_dt nulls first, length(claim_key), claim_key
    ) <= least(
        count(*) filter (clm_adjsmt_type_cd = 1) over alike, count(*) filter (clm_adjsmt_type_cd != 1) over alike
    )
{%- endmacro %}


{#- A query: what CCLFA or CCLFB says was withheld from each claim_key, and each of `other_keys`, as last delivered. -#}
{% macro withheld_amounts(table_name, other_keys=[]) -%}
    select
        ltrim(cur_clm_uniq_id, '0') as claim_key,
        {% for column in other_keys %}{{ column }}, {% endfor %}
        max_by(abs(clm_pbp_rdctn_amt), (coalesce(delivery_date, date '1900-01-01'), source_file, clm_pbp_rdctn_amt))
            as withheld
    from {{ source('profiling_cclf', table_name) }}
    group by all
{%- endmacro %}


{#- A query: the adjustments among `claims` whose bill has another debit, and fewer cancellations than adjustments. -#}
{% macro uncancelled_adjustments(claims) -%}
    select claim_key, clm_adjsmt_type_cd, 'adjustment_without_cancellation' as remark
    from {{ claims }}
    window same_bill as (partition by person_id, bill)
    qualify
        clm_adjsmt_type_cd = 2
        and count(*) filter (clm_adjsmt_type_cd = 2) over same_bill
            > count(*) filter (clm_adjsmt_type_cd = 1) over same_bill
        and sum(if(clm_adjsmt_type_cd = 1, -1, 1)) over same_bill > 1
{%- endmacro %}


{#- From 2022 an NPI or CCN comes twice, from CMS's enrollment system and from the claim, and either may be blank. -#}
{% macro either_id(enrolled, billed) -%}
    coalesce({{ unless_filler_id(enrolled) }}, {{ unless_filler_id(billed) }})
{%- endmacro %}


{#- CCLF's amounts carry no sign. A cancellation that removes no claim stays as a credit, which rule C4 takes up. -#}
{% macro signed(amount) -%}
    case when clm_adjsmt_type_cd = 1 then -abs({{ amount }}) else {{ amount }} end
{%- endmacro %}
