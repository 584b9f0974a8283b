{#- In a select list: a rate with its Wilson interval, all null when the measure is withheld (rule Q8). -#}
{% macro rate_columns(counts) -%}
    {%- set numerator = counts ~ '.numerator' -%}
    {%- set denominator -%}
        case when {{ counts }}.withheld_reason is null then {{ counts }}.denominator else 0 end
    {%- endset -%}
    cast({{ numerator }} as double) / nullif({{ denominator }}, 0) as rate,
    round({{ wilson_limit(numerator, denominator, '-') }}, 6) as rate_ci_low,
    round({{ wilson_limit(numerator, denominator, '+') }}, 6) as rate_ci_high
{%- endmacro %}


{#- The verdict of a row of int_ratings__ratings, in words that fit a group. -#}
{% macro group_verdict(ratings) -%}
    case {{ ratings }}.no_verdict_reason
        when 'too_few_own_cases' then 'too_few_patients'
        when 'too_few_peer_cases' then 'too_few_groups'
        when 'nobody_outside' then 'nobody_outside'
        else {{ ratings }}.verdict
    end
{%- endmacro %}


{#- In a select list over groups: the observed over the expected total of the other groups that share `peer_key`. -#}
{% macro ratio_of_others(observed, expected, peer_key) -%}
    {%- for value in [observed, expected] -%}
        {%- set exact = 'cast(' ~ value ~ ' as decimal(27, 9))' -%}
        {%- set others = 'cast(sum(' ~ exact ~ ') over (partition by ' ~ peer_key ~ ') - ' ~ exact ~ ' as double)' -%}
        {{ others if loop.first else ' / nullif(' ~ others ~ ', 0)' }}
    {%- endfor -%}
{%- endmacro %}
