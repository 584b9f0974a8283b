{#- For select lists over int_ratings__ratings, whose words fit any measure. -#}

{#- Rule R7: the best estimate and its interval, as fractions above the peers' figure. `prefix` qualifies the columns,
    as in 'ratings.'. -#}
{% macro gap_columns(prefix='', estimate='shrunken_ratio', peers='peer_ratio') -%}
    {%- for name, figure in {'gap': estimate, 'gap_low': 'shrunken_ci_low', 'gap_high': 'shrunken_ci_high'}.items() %}
    {{ prefix ~ figure }} / nullif({{ prefix ~ peers }}, 0) - 1 as {{ name }}{{ ',' if not loop.last }}
    {%- endfor %}
{%- endmacro %}


{#- Rule R6: no_different stands only when the interval rules out a gap of over a tenth. -#}
{% macro conclusion_of(verdict, prefix='', peers='peer_ratio') -%}
    case
        when {{ verdict }} != 'no_different' then {{ verdict }}
        when {{ prefix }}shrunken_ci_low >= 0.9 * {{ prefix ~ peers }}
            and {{ prefix }}shrunken_ci_high <= 1.1 * {{ prefix ~ peers }} then 'no_different'
        else 'cannot_tell'
    end
{%- endmacro %}


{#- Rule P5. A pool is several subjects rated as one, such as an organization's groups, and its cases are those that are
    `is_pooled`. A query: `cases` with a `pool` column. The subjects' own cases come once with none, and again for each
    pool that lacks that person, as its peers. `peer_key` lists the columns that cases must share to be compared. -#}
{% macro with_peers_of_pools(cases, peer_key) -%}
    select *, case when is_pooled then subject_id end as pool from {{ cases }}
    union all
    select single.*, pools.pool
    from {{ cases }} as single
    inner join (
        select distinct {{ peer_key | join(', ') }}, subject_id as pool from {{ cases }} where is_pooled
    ) as pools
        on not single.is_pooled
        {%- for column in peer_key %} and single.{{ column }} = pools.{{ column }}{% endfor %}
    anti join (select * from {{ cases }} where is_pooled) as members
        on pools.pool = members.subject_id and single.person_id = members.person_id
        {%- for column in peer_key %} and single.{{ column }} = members.{{ column }}{% endfor %}
{%- endmacro %}
