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


{% macro episode_rating_columns() -%}
    {%- set verdict = "replace(verdict, 'cases', 'episodes')" -%}
    cases as episodes,
    cases_left_out as episodes_left_out,
    observed_total,
    expected_total,
    observed_to_expected,
    signal_variance,
    noise_variance,
    reliability,
    shrunken_ratio,
    shrunken_ci_low,
    shrunken_ci_high,
    {{ gap_columns() }},
    {{ verdict }} as verdict,
    {{ conclusion_of(verdict) }} as conclusion,
    replace(no_verdict_reason, 'cases', 'episodes') as no_verdict_reason
{%- endmacro %}


{% macro group_verdict(ratings) -%}
    case {{ ratings }}.no_verdict_reason
        when 'too_few_own_cases' then 'too_few_patients'
        when 'too_few_peer_cases' then 'too_few_groups'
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
