{#- How to read a warehouse column as a standard one: {text, value, is_bad, complaint}, the first three as SQL. -#}
{% macro warehouse_value(column, given) %}
    {% set matches = physician_profiling.matches_pattern %}
    {% set text = "nullif(trim(cast(" ~ given.sql ~ " as string)), '')" %}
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
        {% set value -%}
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
        {% set is_bad = 'coalesce(' ~ value ~ " not between date '" ~ first_day ~ "' and date '" ~ last_day ~ "', true)" %}
        {% set complaint = 'with a value that is not a date from ' ~ first_day ~ ' to ' ~ last_day
            ~ ', written YYYY-MM-DD or YYYYMMDD' %}
    {% elif column.type != 'string' %}
        {#- By way of its shortest text, a 32-bit 21.06 stays 21.06. -#}
        {% set number = given.sql if given.type.startswith(('decimal', 'double')) else text %}
        {% set value = 'try_cast(' ~ number ~ ' as decimal(18, 4))' %}
        {% set is_whole = column.type == 'int' %}
        {% set is_bad = 'coalesce(abs(' ~ value ~ ') >= ' ~ ('1e9 or ' ~ value ~ ' % 1 <> 0' if is_whole else '1e12') ~ ', true)' %}
        {% set complaint = 'with a value that is not ' ~ ('a whole number' if is_whole else 'an amount') %}
    {% else %}
        {% set value = text %}
        {% set has_decimals = is_float or modules.re.match('decimal.*, ?[1-9]', given.type) %}
        {% set is_bad = 'true' if has_decimals else text ~ " like '%+%' and " ~ matches(text, '-?[0-9]([.,][0-9]+)?[eE][+][0-9]+') %}
        {% set complaint = 'stored as ' ~ given.type ~ ', which loses digits. Supply the column as text' if has_decimals
            else 'in scientific notation: the digits are lost' %}
    {% endif %}
    {% do return({'text': text, 'value': value, 'is_bad': text ~ ' is not null and ' ~ is_bad, 'complaint': complaint}) %}
{% endmacro %}


{#- Stops the run with every problem of every warehouse table. It runs in a model, not in a hook,
    because a table may be a dbt model that this very run builds. -#}
{% macro check_warehouse_tables() %}
    {% set problems = [] %}
    {% for table_name in physician_profiling.warehouse_tables() %}
        {% set relation = physician_profiling.warehouse_relation(table_name) %}
        {% if physician_profiling.is_building() %}
            {% do problems.extend(physician_profiling.warehouse_problems(table_name, relation)) %}
        {% endif %}
    {% endfor %}
    {% if problems %}
        {% do exceptions.raise_compiler_error('The input has problems:\n- ' ~ problems | join('\n- ')) %}
    {% endif %}
{% endmacro %}


{% macro warehouse_problems(table_name, relation) %}
    {% set label = physician_profiling.warehouse_tables()[table_name] %}
    {% set table = physician_profiling.standard_table(table_name) %}
    {% set columns = physician_profiling.standard_columns(table_name) %}
    {% set found = physician_profiling.warehouse_columns(table_name) %}
    {% if not found %}
        {% do return([table_name ~ '_table is ' ~ label ~ ', which is not a table or view with any column of ' ~ table_name ~ '.']) %}
    {% endif %}

    {% set problems = [] %}
    {% set missing = table.required | reject('in', found) | list %}
    {% if table.get('one_of') and not table.one_of | select('in', found) | list %}
        {% do missing.append(table.one_of | join(' or ')) %}
    {% endif %}
    {% if missing %}
        {% do problems.append(label ~ ': lacks required columns of ' ~ table_name ~ ': ' ~ missing | join(', ') ~ '.') %}
    {% endif %}

    {% set checks = [] %}
    {% for name, given in found.items() %}
        {% set reading = physician_profiling.warehouse_value(columns[name], given) %}
        {% do checks.append(dict(reading, name=name, example='null' if 'private' in columns[name] else reading.text)) %}
        {% if name in table.filled %}
            {% do checks.append({
                'name': name, 'is_bad': reading.text ~ ' is null', 'example': 'null',
                'complaint': 'with no value, where every row needs one',
            }) %}
        {% endif %}
    {% endfor %}
    {% set query %}
        select
            {%- for check in checks %}
            count(case when {{ check.is_bad }} then 1 end) as count_{{ loop.index }},
            min(case when {{ check.is_bad }} then concat('"', substr({{ check.example }}, 1, 40), '"') end)
                as example_{{ loop.index }}{{ ',' if not loop.last }}
            {%- endfor %}
        from {{ relation }}
    {% endset %}
    {% set results = run_query(query).rows[0] %}
    {% for check in checks %}
        {% set count = results['count_' ~ loop.index] | int %}
        {% set example = ' (such as ' ~ results['example_' ~ loop.index] ~ ')' if check.example != 'null' %}
        {% if count %}
            {% do problems.append(
                label ~ ', column ' ~ check.name ~ ': ' ~ count ~ (' row' if count == 1 else ' rows') ~ example ~ ' ' ~ check.complaint ~ '.'
            ) %}
        {% endif %}
    {% endfor %}
    {% do return(problems) %}
{% endmacro %}
