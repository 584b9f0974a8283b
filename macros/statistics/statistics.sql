{#- An aggregate: a percentile, interpolated linearly (rule E10). -#}
{% macro percentile(value, fraction) -%}
    percentile_cont({{ fraction }}) within group (order by cast({{ value }} as double))
{%- endmacro %}


{#- An aggregate: a sum of doubles, made in decimals so that it does not change with the order of the rows. -#}
{% macro exact_sum(value) -%}
    cast(sum(cast({{ value }} as decimal(36, 12))) as double)
{%- endmacro %}


{#- One end of Wilson's 95% interval for a share: sign is '-' or '+'. Null when the total is zero. -#}
{% macro wilson_limit(count, total, sign) -%}
    {%- set z = 'cast(1.959963984540054 as double)' -%}
    case
        when {{ total }} = 0 then null
        when {{ count }} = {{ 0 if sign == '-' else total }} then cast({{ 0 if sign == '-' else 1 }} as double)
        else (
            {{ count }} + power({{ z }}, 2) / 2
            {{ sign }} {{ z }} * sqrt(
                cast({{ count }} as double) * ({{ total }} - {{ count }}) / {{ total }} + power({{ z }}, 2) / 4
            )
        ) / ({{ total }} + power({{ z }}, 2))
    end
{%- endmacro %}
