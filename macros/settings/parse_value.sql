{#- {'value': the typed value} or, for a bad one, {'allowed': what would do}. -#}
{% macro parse_value(given, definition) %}
    {% if given is none %}
        {% do return({'value': definition.default}) %}
    {% endif %}
    {% set text = given | string | trim %}
    {% set matches = modules.re.fullmatch %}

    {% if 'choices' in definition %}
        {% set value, is_valid = text, text in definition.choices %}
        {% set allowed = definition.choices | join(', ') %}

    {% elif 'range' in definition %}
        {% set low, high = definition.range %}
        {% set value = text | int if matches('[0-9]+', text) else none %}
        {% set is_valid = value is not none and low <= value <= high %}
        {% set allowed = 'a whole number from ' ~ low ~ ' to ' ~ high %}

    {% elif definition.kind == 'flag' %}
        {% set value, is_valid = text | lower == 'true', text | lower in ['true', 'false'] %}
        {% set allowed = 'true, false' %}

    {% elif definition.kind == 'date' %}
        {% set value, is_valid = text, physician_profiling.is_iso_date(text) %}
        {% set allowed = 'a date written YYYY-MM-DD' %}

    {% elif definition.kind == 'period_end' %}
        {% set value, is_valid = text, text == 'latest' or physician_profiling.is_month_end(text) %}
        {% set allowed = 'the last day of a month, written YYYY-MM-DD, or latest' %}

    {% elif definition.kind == 'quantiles' %}
        {% set parts = matches('[\\[(]? *([0-9]*\\.?[0-9]+) *, *([0-9]*\\.?[0-9]+) *[\\])]?', text) %}
        {% set value = [parts[1] | float, parts[2] | float] if parts %}
        {% set is_valid = parts and 0 <= value[0] < value[1] <= 1 %}
        {% set allowed = 'two rising fractions from 0 to 1, such as [0.02, 0.98]' %}

    {% elif definition.kind == 'table' %}
        {#- The name enters SQL, so it may hold nothing that could end it. False leaves it unset. -#}
        {% set is_name = given is string and matches('\\w+:\\w+|[\\w$ -]+([.][\\w$ -]+){0,2}', text) %}
        {% set value, is_valid = text if is_name else none, is_name or given is false %}
        {% set allowed = 'the name of a dbt model, package:model, schema.table or database.schema.table, '
            ~ 'in letters, digits, spaces, _, $ and -, without quotes' %}

    {% else %}
        {% set value, is_valid = given | string, text != '' %}
        {% set allowed = 'text that is not empty' %}
    {% endif %}
    {% do return({'value': value} if is_valid else {'allowed': allowed}) %}
{% endmacro %}


{% macro is_iso_date(text) %}
    {% set parts = modules.re.fullmatch('((?:19|20|21)[0-9]{2})-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])', text) %}
    {% if not parts %}
        {% do return(false) %}
    {% endif %}
    {#- Jinja cannot catch the error that 30 February raises. Counting from the first of the month gives March. -#}
    {% set first_of_month = modules.datetime.date(parts[1] | int, parts[2] | int, 1) %}
    {% set day = first_of_month + modules.datetime.timedelta(parts[3] | int - 1) %}
    {% do return(day | string == text) %}
{% endmacro %}


{% macro is_month_end(text) %}
    {% if not physician_profiling.is_iso_date(text) %}
        {% do return(false) %}
    {% endif %}
    {% set next_day = modules.datetime.date.fromisoformat(text) + modules.datetime.timedelta(1) %}
    {% do return(next_day.day == 1) %}
{% endmacro %}
