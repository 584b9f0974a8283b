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
        {% set first_day = '1850-01-01' if column.kind == 'birth_date' else '1900-01-02' %}
        {% set last_day = '9999-12-31' if column.kind == 'end_date' else '2200-12-31' %}
        {% set is_filler = 'year(' ~ day ~ ') in (1, 1000, 9999)' %}
        {% set value = 'case when not ' ~ is_filler ~ ' then ' ~ day ~ ' end' %}
        {% set is_bad = 'coalesce(not ' ~ is_filler ~ ' and ' ~ day ~ " not between date '" ~ first_day ~ "' and date '" ~ last_day ~ "', true)" %}
        {% set complaint = 'with a value that is not a date from ' ~ first_day ~ ' to ' ~ last_day
            ~ ', written YYYY-MM-DD or YYYYMMDD' %}
    {% elif column.type != 'string' %}
        {#- By way of its shortest text, a 32-bit 21.06 stays 21.06. -#}
        {% set number = given.sql if given.type.startswith(('decimal', 'double')) else text %}
        {% set value = 'try_cast(' ~ number ~ ' as decimal(18, 4))' %}
        {% set least, greatest = column.get('range', [-(10 ** 12), 10 ** 12]) %}
        {% set fraction = ' or ' ~ value ~ ' % 1 <> 0' if column.type == 'int' %}
        {% set is_bad = 'coalesce(' ~ value ~ ' not between ' ~ least ~ ' and ' ~ greatest ~ fraction ~ ', true)' %}
        {% set nouns = {'amount': 'an amount', 'quantity': 'a number', 'year': 'a year', 'integer': 'a whole number'} %}
        {% set complaint = 'with a value that is not ' ~ nouns[column.kind] %}
    {% else %}
        {% set value = text %}
        {% set has_decimals = is_float or modules.re.match('decimal.*, ?[1-9]', given.type) %}
        {% set is_bad = 'true' if has_decimals else text ~ " like '%+%' and " ~ matches(text, '-?[0-9]([.,][0-9]+)?[eE][+][0-9]+') %}
        {% set complaint = 'stored as ' ~ given.type ~ ', which loses digits. Supply the column as text' if has_decimals
            else 'in scientific notation: the digits are lost' %}
    {% endif %}
    {% do return({'text': text, 'value': value, 'is_bad': text ~ ' is not null and ' ~ is_bad, 'complaint': complaint}) %}
{% endmacro %}
