{#- The select list of one input_quality row. The caller's text is the message, with SQL in [brackets].
    [#SQL] declares a count of people, claims or rows, which the public report may have to hide. [~SQL] is a detail
    that would give such a count away, and goes with it.
    `severity` is info, warning, or a condition under which the row is a warning. -#}
{% macro finding(check_name, table_name, severity, rows='null', amount='null') -%}
    select
        '{{ check_name }}' as check_name,
        '{{ table_name }}' as table_name,
        cast(null as string) as source_file,
        {% if severity in ['info', 'warning'] -%}
        '{{ severity }}' as severity,
        {%- else -%}
        case when {{ severity }} then 'warning' else 'info' end as severity,
        {%- endif %}
        cast({{ rows }} as bigint) as row_count,
        cast({{ amount }} as decimal(18, 2)) as amount,
        {{ message_columns(caller()) }}
{%- endmacro %}


{#- For a select list: message, counts and message_without_counts, from a text marked as for `finding`. -#}
{% macro message_columns(text) -%}
    {%- set whole, without_counts, counts = [], [], [] -%}
    {%- for piece in modules.re.split('\\[(.*?)\\]', text.split() | join(' ')) -%}
        {%- set is_sql = loop.index is even -%}
        {%- set value = 'cast(' ~ piece.lstrip('#~') ~ ' as string)' if is_sql else text_literal(piece) -%}
        {%- do whole.append(value) if piece -%}
        {%- if is_sql and piece.startswith('#') -%}
            {%- do counts.append(value) -%}
            {%- do without_counts.append('case ' ~ value ~ " when '0' then '0' else '[hidden]' end") -%}
        {%- elif piece and not (is_sql and piece.startswith('~')) -%}
            {%- do without_counts.append(value) -%}
        {%- endif -%}
    {%- endfor -%}
    concat_ws('', {{ whole | join(', ') }}) as message,
    {% if counts -%}
    concat_ws(' ', {{ counts | join(', ') }}) as counts,
    concat_ws('', {{ without_counts | join(', ') }}) as message_without_counts
    {%- else -%}
    cast(null as string) as counts,
    cast(null as string) as message_without_counts
    {%- endif %}
{%- endmacro %}


{#- In a finding's text: "3 of 40 (7.5%)" -#}
{% macro share_text(part, whole) -%}
    {%- set percent = 'cast(100 * cast(' ~ part ~ ' as double) / nullif(' ~ whole ~ ', 0) as decimal(5, 1))' -%}
    [#{{ part }}] of [#{{ whole }}][~' (' || cast({{ percent }} as string) || '%)']
{%- endmacro %}


{#- A query: each month from the one with first_day to the one with last_day, columns of the one-row `periods`,
    in which `days` (service_date) has no claim. -#}
{% macro months_without_claims(periods, days, first_day, last_day) -%}
    select {{ month_name('month_index') }} as month_name
    from (
        select {{ each_integer(month_index(first_day), month_index(last_day)) }} as month_index from {{ periods }}
    ) as months
    where month_index not in (select {{ month_index('service_date') }} from {{ days }})
{%- endmacro %}


{#- A query: a warning when the claims miss any month that a method reads. -#}
{% macro period_not_covered(method, first_day, last_day) -%}
    {% call finding(method | lower ~ '_period_not_covered', 'medical_claim', 'warning', rows='empty_months.months') %}
        {{ method }} reads claims from [{{ first_day }}] to [{{ last_day }}], but [empty_months.months] of those months
        have none, so care in them is missing from its results. The claims run from
        [coalesce(cast(first_claim_date as string), 'no date')] to
        [coalesce(cast(last_claim_date as string), 'no date')]. Supply the missing months, or choose a period that the
        claims cover.
    {% endcall %}
    from periods
    cross join (
        select count(*) as months from ({{ months_without_claims('periods', 'days', first_day, last_day) }}) as missing
    ) as empty_months
    where empty_months.months > 0
{%- endmacro %}


{#- A value for a message. One that is or may be a person's id, as after a swap of headings, is given by its shape.
    `is_word` says that the column should hold words, so that digits alone are suspect. -#}
{% macro quotable(value, is_word=false) -%}
    {%- set padding = '^0+|[^0-9A-Z]' -%}
    case
        when
            {{ replace_pattern('upper(' ~ value ~ ')', padding, '') }} in (
                select {{ replace_pattern('upper(enrolled.person_id)', padding, '') }}
                from {{ ref('stg_profiling__enrollment_spans') }} as enrolled
            )
            or ({{ is_word }} and length({{ value }}) > 3 and {{ matches_pattern(value, '[^ ]*[0-9][^ ]*') }})
            then 'shaped like ' || {{ replace_pattern(replace_pattern(value, '[A-Za-z]', 'A'), '[0-9]', '9') }}
        else {{ value }}
    end
{%- endmacro %}
