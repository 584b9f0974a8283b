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
