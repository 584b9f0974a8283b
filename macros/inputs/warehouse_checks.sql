{#- Stops the run with every problem of every warehouse table. It runs in a model, not in a hook,
    because a table may be a dbt model that this very run builds. -#}
{% macro check_warehouse_tables() %}
    {% set inputs, problems = physician_profiling.warehouse_inputs(), [] %}
    {% if physician_profiling.is_writing() %}
        {% set needed = [] if physician_profiling.uses_reader() else ['eligibility', 'medical_claim'] %}
        {% for name in needed if name not in inputs %}
            {% do problems.append(
                name ~ '_table is not set, and no input_dir has ' ~ name ~ '. Name the table in that variable, or '
                ~ 'supply it as a file in input_dir.'
            ) %}
        {% endfor %}
        {% for table_name, given in inputs.items() %}
            {% do problems.extend(physician_profiling.warehouse_problems(table_name, given.relation, given.label)) %}
        {% endfor %}
    {% endif %}
    {% if problems %}
        {% do exceptions.raise_compiler_error('The input has problems:\n- ' ~ problems | join('\n- ')) %}
    {% endif %}
{% endmacro %}


{% macro warehouse_problems(table_name, relation, label) %}
    {% set table = physician_profiling.standard_table(table_name) %}
    {% set columns = physician_profiling.standard_columns(table_name) %}
    {% set found = physician_profiling.warehouse_columns(table_name, relation) %}
    {% if not found %}
        {% set problem = '{0}_table is {1}, which is not a table or view with any column of {0}. Check the name.' %}
        {% do return([problem.format(table_name, label)]) %}
    {% endif %}

    {% set problems = [] %}
    {% set missing = table.required | reject('in', found) | list %}
    {% if table.get('one_of') and not table.one_of | select('in', found) | list %}
        {% do missing.append(table.one_of | join(' or ')) %}
    {% endif %}
    {% if missing %}
        {% set missing_names = missing | join(', ') %}
        {% do problems.append(label ~ ': lacks required columns of ' ~ table_name ~ ': ' ~ missing_names ~ '.') %}
    {% endif %}

    {#- A name or a phone may have slipped into any column of a table that has them. -#}
    {% set has_contacts = found | select('in', ['first_name', 'last_name', 'phone']) | list %}
    {% set checks = [] %}
    {% for name, given in found.items() if name not in table.get('dispensable', []) %}
        {% set reading = physician_profiling.warehouse_value(columns[name], given) %}
        {% set example = 'null' if has_contacts or 'private' in columns[name] else reading.text %}
        {% do checks.append(dict(reading, name=name, example=example)) %}
        {% if name in table.filled %}
            {% do checks.append({
                'name': name, 'is_bad': reading.text ~ ' is null', 'example': 'null',
                'complaint': 'with no value, where every row needs one. Fill it in, or remove the rows',
            }) %}
        {% endif %}
    {% endfor %}
    {% set query %}
        select
            {%- for check in checks %}
            count(case when {{ check.is_bad }} then 1 end) as count_{{ loop.index }},
            min(case when {{ check.is_bad }} then cast({{ check.example }} as string) end)
                as example_{{ loop.index }}{{ ',' if not loop.last }}
            {%- endfor %}
        from {{ relation }}
    {% endset %}
    {% set results = run_query(query).rows[0] %}
    {% for check in checks %}
        {% set count = results['count_' ~ loop.index] | int %}
        {% if count %}
            {% set example = physician_profiling.example_text(results['example_' ~ loop.index]) %}
            {% set rows = '1 row' if count == 1 else count ~ ' rows' %}
            {% set place = label ~ ', column ' ~ check.name %}
            {% do problems.append(place ~ ': ' ~ rows ~ example ~ ' ' ~ check.complaint ~ '.') %}
        {% endif %}
    {% endfor %}
    {% do return(problems) %}
{% endmacro %}


{#- A bad value for a message, by its shape alone if it may be a person's id, as after a swap of columns. -#}
{% macro example_text(value) %}
    {% do return('') if value is none %}
    {% set re, text = modules.re, value | string %}
    {% set is_date = re.fullmatch('(19|20)\\d{6}|\\d{4}-\\d\\d?-\\d\\d?|\\d\\d?-?[A-Za-z]{3}-?\\d{2,4}', text) %}
    {% set suspicions = [not is_date and re.fullmatch('(?=.*\\d)([\\w-]{6,}|(?=.*[A-Za-z])[\\w-]+)', text)] %}
    {% for table_name, given in physician_profiling.warehouse_inputs().items() %}
        {% set person = physician_profiling.warehouse_columns(table_name, given.relation).get('person_id') %}
        {% do suspicions.append(person and run_query(
            'select 1 from ' ~ given.relation ~ ' where trim(cast(' ~ person.sql ~ ' as string)) = '
            ~ physician_profiling.text_literal(text) ~ ' limit 1'
        ).rows) %}
    {% endfor %}
    {% if suspicions | select | list %}
        {% do return(' (one is shaped like "' ~ re.sub('\\d', '9', re.sub('[^\\W\\d_]', 'A', text[:40])) ~ '")') %}
    {% endif %}
    {% do return(' (such as "' ~ text[:40] ~ '")') %}
{% endmacro %}


{#- Rows for stg_profiling__input_notes, each beginning `union all`. -#}
{% macro table_notes(table_name, relation, label) %}
    {%- set columns = physician_profiling.standard_columns(table_name) %}
    {%- set found = physician_profiling.warehouse_columns(table_name, relation) %}
    {%- set notes = [] %}
    {%- for name, given in found.items() %}
        {%- set note = physician_profiling.column_note(name, columns[name], given) %}
        {%- do notes.append(dict(note, column=name)) if note %}
    {%- endfor %}

    {%- set start, end = physician_profiling.span_columns(table_name) %}
    {%- if start in found and end in found %}
        {%- set start_text = physician_profiling.warehouse_value(columns[start], found[start]).text %}
        {%- set end_text = physician_profiling.warehouse_value(columns[end], found[end]).text %}
        {%- do notes.append({
            'column': start, 'check_name': 'month_without_end', 'severity': 'warning',
            'condition': physician_profiling.is_month(start_text) ~ ' and ' ~ end_text ~ ' is null',
            'message': 'a start month with no end is read as that month alone. For anyone still enrolled, write '
                ~ '999912 as the end.',
        }) %}
    {%- endif %}

    {%- for note in notes %}
union all
select
    '{{ note.check_name }}', '{{ note.severity }}', '{{ table_name }}', {{ physician_profiling.text_literal(label) }},
    count(*), {{ physician_profiling.text_literal(label ~ ', column ' ~ note.column ~ ': ' ~ note.message) }},
    null, null
from {{ relation }}
where {{ note.condition }}
having count(*) > 0
    {%- endfor %}
{% endmacro %}


{#- What to remark on in a warehouse column, and the condition that its rows meet. None when nothing can be amiss. -#}
{% macro column_note(name, column, given) %}
    {% set text = physician_profiling.warehouse_value(column, given).text %}
    {% set zoned_type = 'timestamp with time zone' if target.type == 'duckdb' else 'timestamp' %}
    {% set is_typed_as_date = given.type.startswith(('date', 'timestamp')) %}
    {% if name == 'paid_amount' %}
        {% do return({
            'check_name': 'empty_amount', 'severity': 'warning',
            'condition': text ~ ' is null',
            'message': 'rows with no amount count as 0.',
        }) %}
    {% elif column.kind in ['diagnosis', 'procedure'] and 'int' in given.type %}
        {% do return({
            'check_name': 'icd_read_as_number', 'severity': 'warning',
            'condition': text ~ ' is not null',
            'message': 'the codes are stored as numbers, which lose leading zeros. Supply the column as text.',
        }) %}
    {% elif column.type == 'date' and given.type == zoned_type %}
        {% do return({
            'check_name': 'time_zone_assumed', 'severity': 'warning',
            'condition': given.sql ~ " != date_trunc('day', " ~ given.sql ~ ')',
            'message': 'the values have a time of day, so each date was taken in the time zone of the connection. '
                ~ 'If the care was given in another zone, supply the column as dates.',
        }) %}
    {% elif column.kind == 'days' and 'int' not in given.type %}
        {% do return({
            'check_name': 'days_rounded_up', 'severity': 'info',
            'condition': 'try_cast(' ~ text ~ ' as decimal(18, 4)) % 1 != 0',
            'message': 'parts of a day were rounded up.',
        }) %}
    {% elif column.kind in ['birth_date', 'start_date', 'end_date'] and not is_typed_as_date %}
        {% do return({
            'check_name': 'date_without_day', 'severity': 'info',
            'condition': physician_profiling.is_month(text) ~ ' or ' ~ physician_profiling.is_year(text),
            'message': 'some dates have no day. A month is read as its first day, or as its last day in an end date, '
                ~ 'and a birth year alone as 15 June (rules C1 and C7).',
        }) %}
    {% endif %}
    {% do return(none) %}
{% endmacro %}
