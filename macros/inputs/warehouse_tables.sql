{#- Input from tables or dbt models. Plain Jinja and portable SQL: it needs neither the plugin nor DuckDB. -#}

{#- {standard table: the name in its variable}, for the variables that are set, less a list that is not wanted. -#}
{% macro warehouse_tables() %}
    {% set names = {} %}
    {% set written = physician_profiling.written_variables() %}
    {% for table_name in physician_profiling.table_names() %}
        {% set variable = table_name ~ '_table' %}
        {#- Many models ask, and most of these are unset, so those are not looked into. -#}
        {% if variable in written.command_line or variable in written.scoped or variable in written.unscoped %}
            {% set name = physician_profiling.variable_value(variable) %}
            {% set is_wanted = table_name != 'attribution' or physician_profiling.reads_patient_list() %}
            {% do names.update({table_name: name}) if name and is_wanted %}
        {% endif %}
    {% endfor %}
    {% do return(names) %}
{% endmacro %}


{#- {standard table: {label, relation}} for those tables, and on Spark for the Parquet in input_dir too. -#}
{% macro warehouse_inputs() %}
    {% set inputs = {} %}
    {% if physician_profiling.reads_spark_folder() %}
        {% set folder = physician_profiling.variable_value('input_dir') %}
        {% set layout = physician_profiling.variable_value('input_layout') %}
        {% set unwanted = [] if physician_profiling.reads_patient_list() else ['attribution'] %}
        {% set wanted = physician_profiling.table_names() | reject('in', unwanted) | list %}
        {% do inputs.update(adapter.input_views(folder, layout, wanted)) %}
    {% endif %}
    {% for table_name, label in physician_profiling.warehouse_tables().items() %}
        {% do inputs.update({table_name: {'label': label, 'relation': physician_profiling.relation_named(label)}}) %}
    {% endfor %}
    {% do return(inputs) %}
{% endmacro %}


{#- The relation for model, package:model, schema.table or database.schema.table. -#}
{% macro relation_named(label) %}
    {% if ':' in label %}
        {% do return(ref(*label.split(':'))) %}
    {% elif '.' not in label %}
        {#- Naming the host project keeps dbt from warning. -#}
        {% do return(ref(project_name, label)) %}
    {% endif %}
    {% set parts = label.split('.') %}
    {% set usual_database = target.database if target.type == 'duckdb' else none %}
    {% set relation = api.Relation.create(
        database=parts[0] if parts | length == 3 else usual_database, schema=parts[-2], identifier=parts[-1]
    ) %}
    {% do return(relation.quote(database=true, schema=true, identifier=true)) %}
{% endmacro %}


{#- A table's specification from models/staging/standard/_sources.yml. -#}
{% macro standard_table(table_name) %}
    {% do return(graph.sources['source.physician_profiling.profiling_standard.' ~ table_name].config.meta) %}
{% endmacro %}


{#- The names of a table's start and end columns. Both are none if it has no spans, and while dbt parses. -#}
{% macro span_columns(table_name) %}
    {% set table = physician_profiling.standard_table(table_name) if execute else {} %}
    {% do return(table.get('span', [none, none])) %}
{% endmacro %}


{#- {column: its kind's definition, with `kind` and `aliases`}. Empty while dbt parses. -#}
{% macro standard_columns(table_name) %}
    {% set columns = {} %}
    {% if execute %}
        {% set table = physician_profiling.standard_table(table_name) %}
        {% for entry, kind in table.columns.items() %}
            {% set stem, is_numbered, last = entry.partition('1..') %}
            {% for number in (range(1, last | int + 1) if is_numbered else ['']) %}
                {% set aliases = table.get('aliases', {}).get(entry, []) %}
                {% do columns.update({stem ~ number: dict(table.kinds[kind], kind=kind, aliases=aliases)}) %}
            {% endfor %}
        {% endfor %}
    {% endif %}
    {% do return(columns) %}
{% endmacro %}


{#- {standard column: {sql, type}} for those that the relation has and the build reads. Case, spaces and underscores
    do not matter. -#}
{% macro warehouse_columns(table_name, relation) %}
    {% set present, found = {}, {} %}
    {% for column in (adapter.get_columns_in_relation(relation) if execute else []) %}
        {% if modules.re.fullmatch('[A-Za-z0-9_ ]+', column.name) %}
            {% set heading = modules.re.sub('[_ ]', '', column.name | lower) %}
            {% do present.update({heading: {'sql': adapter.quote(column.name), 'type': column.dtype | lower}}) %}
        {% endif %}
    {% endfor %}
    {% set risk_columns = physician_profiling.standard_table(table_name).get('risk_columns') if execute %}
    {% set unread = risk_columns if risk_columns and not physician_profiling.reads_risk_columns() else [] %}
    {% for name, column in physician_profiling.standard_columns(table_name).items() if name not in unread %}
        {% for heading in ([name] + column.aliases) | map('replace', '_', '') if heading in present %}
            {% do found.setdefault(name, present[heading]) %}
        {% endfor %}
    {% endfor %}
    {% do return(found) %}
{% endmacro %}
