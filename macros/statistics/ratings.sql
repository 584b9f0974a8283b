{#- For select lists over int_ratings__ratings, whose words fit any measure. -#}

{#- Rule R7: the best estimate and its interval, as fractions above the peers' figure. `prefix` qualifies the columns,
    as in 'ratings.'. -#}
{% macro gap_columns(prefix='', estimate='shrunken_ratio', peers='peer_ratio') -%}
    {%- for name, figure in {'gap': estimate, 'gap_low': 'shrunken_ci_low', 'gap_high': 'shrunken_ci_high'}.items() %}
    {{ prefix ~ figure }} / nullif({{ prefix ~ peers }}, 0) - 1 as {{ name }}{{ ',' if not loop.last }}
    {%- endfor %}
{%- endmacro %}


{#- Rule R6: no_different is kept only when the interval rules out a gap of over a tenth. -#}
{% macro conclusion_of(verdict, prefix='', peers='peer_ratio') -%}
    case
        when {{ verdict }} != 'no_different' then {{ verdict }}
        when {{ prefix }}shrunken_ci_low >= 0.9 * {{ prefix ~ peers }}
            and {{ prefix }}shrunken_ci_high <= 1.1 * {{ prefix ~ peers }} then 'no_different'
        else 'cannot_tell'
    end
{%- endmacro %}


{#- Rule P5. A pool is several subjects rated as one, such as an organization's groups, and its cases are those that are
    `is_pooled`. A query: `cases` with a `pool` column, which is empty for the single subjects. Each pool gains one
    peer, whose subject_id is '' and whose cases are those of everyone outside it. `peer_key` lists the columns that
    cases must share to be compared, and `values` the other columns that are wanted. -#}
{% macro with_peers_of_pools(cases, peer_key, values) -%}
    {%- set columns = peer_key + ['person_id'] + values -%}
    select {{ columns | join(', ') }}, subject_id, is_pooled, case when is_pooled then subject_id end as pool
    from {{ cases }}
    union all
    select single.{{ columns | join(', single.') }}, '' as subject_id, false as is_pooled, pools.pool
    from (select distinct {{ columns | join(', ') }} from {{ cases }} where not is_pooled) as single
    inner join (
        select distinct {{ peer_key | join(', ') }}, subject_id as pool from {{ cases }} where is_pooled
    ) as pools
        on {% for column in peer_key -%}
            single.{{ column }} = pools.{{ column }}{{ ' and ' if not loop.last }}
        {%- endfor %}
    anti join (select * from {{ cases }} where is_pooled) as members
        on pools.pool = members.subject_id and single.person_id = members.person_id
        {%- for column in peer_key %} and single.{{ column }} = members.{{ column }}{% endfor %}
{%- endmacro %}
