{#- How to read a warehouse column as a standard one: {text, value, is_bad, complaint}, the first three as SQL. -#}
{% macro warehouse_value(column, given) %}
    {% set matches = physician_profiling.matches_pattern %}
    {% set text = "nullif(nullif(trim(cast(" ~ given.sql ~ " as string)), ''), '~')" %}
    {% set is_float = given.type in ['float', 'double', 'real'] %}

    {% if 'values' in column %}
        {% set word = physician_profiling.replace_pattern('lower(' ~ text ~ ')', '[.]0+$|[ _-]', '') %}
        {% set value -%}
            case {{ word }}
                {%- for meaning, words in column['values'].items() %}{% for spelling in words %}
                when '{{ spelling }}' then '{{ meaning }}'
                {%- endfor %}{% endfor %}
            end
        {%- endset %}
        {% set known = column['values'].values() | sum(start=column.get('unknown', [])) %}
        {% set is_bad = word ~ " not in ('" ~ known | join("', '") ~ "')" %}
        {% set complaint = 'with a value other than ' ~ column['values'] | join(', ') %}
    {% elif column.type == 'date' %}
        {% set day -%}
            {%- if given.type.startswith(('date', 'timestamp')) -%} cast({{ given.sql }} as date)
            {%- else -%} try_cast(case
                when {{ matches(text, '[0-9]{4}-[0-9]{2}-[0-9]{2}([ T].*)?') }} then substr({{ text }}, 1, 10)
                when {{ matches(text, '[0-9]{8}') }}
                    then concat_ws('-', substr({{ text }}, 1, 4), substr({{ text }}, 5, 2), substr({{ text }}, 7, 2))
            end as date)
            {%- endif -%}
        {%- endset %}
        {% if column.kind != 'date' and not given.type.startswith(('date', 'timestamp')) %}
            {% set day = 'coalesce(' ~ day ~ ', ' ~ physician_profiling.date_without_day(text, column.kind) ~ ')' %}
        {% endif %}
        {% set first_day = '1850-01-01' if column.kind == 'birth_date' else '1900-01-02' %}
        {% set last_day = '9999-12-31' if column.kind == 'end_date' else '2200-12-31' %}
        {% set is_filler = 'year(' ~ day ~ ') in (1, 1000, 9999)' %}
        {% set value = 'case when not ' ~ is_filler ~ ' then ' ~ day ~ ' end' %}
        {% set is_out_of_range = day ~ " not between date '" ~ first_day ~ "' and date '" ~ last_day ~ "'" %}
        {% set is_bad = 'coalesce(not ' ~ is_filler ~ ' and ' ~ is_out_of_range ~ ', true)' %}
        {% set complaint = 'with a value that is not a date from ' ~ first_day ~ ' to ' ~ last_day
            ~ ', written YYYY-MM-DD or YYYYMMDD' %}
    {% elif column.type != 'string' %}
        {#- By way of its shortest text, a 32-bit 21.06 stays 21.06. -#}
        {% set number = given.sql if given.type.startswith(('decimal', 'double')) else text %}
        {% set value = 'try_cast(' ~ number ~ ' as decimal(18, 4))' %}
        {% set value = 'sign(' ~ value ~ ') * ceil(abs(' ~ value ~ '))' if column.kind == 'days' else value %}
        {% set least, greatest = column.get('range', [-(10 ** 12), 10 ** 12]) %}
        {% set fraction = ' or ' ~ value ~ ' % 1 <> 0' if column.type == 'int' %}
        {% set is_bad = 'coalesce(' ~ value ~ ' not between ' ~ least ~ ' and ' ~ greatest ~ fraction ~ ', true)' %}
        {% set nouns = {
            'amount': 'an amount', 'quantity': 'a number', 'year': 'a year', 'integer': 'a whole number',
            'days': 'a number', 'count': 'a whole number from ' ~ least ~ ' to ' ~ greatest,
        } %}
        {% set complaint = 'with a value that is not ' ~ nouns[column.kind] %}
    {% else %}
        {% set value = text %}
        {% if is_float or modules.re.match('decimal.*, ?[1-9]', given.type) %}
            {% set is_bad = 'true' %}
            {% set complaint = 'stored as ' ~ given.type ~ ', which loses digits. Supply the column as text' %}
        {% else %}
            {% set is_bad = text ~ " like '%+%' and " ~ matches(text, '-?[0-9]([.,][0-9]+)?[eE][+][0-9]+') %}
            {% set complaint = 'in scientific notation: the digits are lost. Supply the column as text' %}
        {% endif %}
    {% endif %}
    {% set is_given_and_bad = text ~ ' is not null and ' ~ is_bad %}
    {% do return({'text': text, 'value': value, 'is_bad': is_given_and_bad, 'complaint': complaint}) %}
{% endmacro %}


{#- True of text that gives a month and no day: 201801, 2018-01, 20180100 or 2018-01-00. -#}
{% macro is_month(text) -%}
    {{ physician_profiling.matches_pattern(text, '[0-9]{4}-?(0[1-9]|1[0-2])(-?00)?') }}
{%- endmacro %}


{% macro is_year(text) -%}
    {{ physician_profiling.matches_pattern(text, '[0-9]{4}(-?00){0,2}') }}
{%- endmacro %}


{#- Rules C1 and C7. A month is its first day, or for an end its last. A birth year alone is 15 June. -#}
{% macro date_without_day(text, kind) -%}
    {%- set year = 'substr(' ~ text ~ ', 1, 4)' -%}
    {%- set month = 'substr(replace(' ~ text ~ ", '-', ''), 5, 2)" -%}
    {%- set first_day = "try_cast(concat_ws('-', " ~ year ~ ', ' ~ month ~ ", '01') as date)" -%}
    {%- set day = 'last_day(' ~ first_day ~ ')' if kind == 'end_date' else first_day -%}
    case
        when {{ physician_profiling.is_month(text) }} then {{ day }}
        {%- if kind == 'birth_date' %}
        when {{ physician_profiling.is_year(text) }} then try_cast({{ year }} || '-06-15' as date)
        {%- endif %}
    end
{%- endmacro %}


{#- {standard column: SQL for its value}, for those that are `found` in a warehouse table. -#}
{% macro warehouse_values(table_name, found) %}
    {% set columns, readings, values = physician_profiling.standard_columns(table_name), {}, {} %}
    {% for name, given in found.items() %}
        {% do readings.update({name: physician_profiling.warehouse_value(columns[name], given)}) %}
        {% do values.update({name: readings[name].value}) %}
    {% endfor %}
    {% set start, end = physician_profiling.span_columns(table_name) %}
    {% if start in found %}
        {% set has_no_end = readings[end].text ~ ' is null' if end in found else 'true' %}
        {% set is_one_month = has_no_end ~ ' and ' ~ physician_profiling.is_month(readings[start].text) %}
        {% set month_end, given_end = 'last_day(' ~ values[start] ~ ')', values.get(end, 'null') %}
        {% set end_value = 'case when ' ~ is_one_month ~ ' then ' ~ month_end ~ ' else ' ~ given_end ~ ' end' %}
        {% do values.update({end: end_value}) %}
    {% endif %}
    {% do return(values) %}
{% endmacro %}
