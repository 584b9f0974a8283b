{#- Input from tables or dbt models. Plain Jinja and portable SQL: it needs neither the plugin nor DuckDB. -#}

{#- {standard table: the name in its variable}, for the variables that are set. -#}
{% macro warehouse_tables() %}
    {% set names = {} %}
    {% for table_name in physician_profiling.table_names() if var(table_name ~ '_table', none) %}
        {% set name = var(table_name ~ '_table') | string | trim %}
        {% if not modules.re.fullmatch('\\w+:\\w+|[\\w$ -]+([.][\\w$ -]+){0,2}', name) %}
            {% do exceptions.raise_compiler_error(
                table_name ~ '_table is ' ~ tojson(name) ~ '. Allowed: the name of a dbt model, package:model, schema.table or '
                ~ 'database.schema.table, in letters, digits, spaces, _, $ and -, without quotes.'
            ) %}
        {% endif %}
        {% do names.update({table_name: name}) %}
    {% endfor %}
    {% do return(names) %}
{% endmacro %}


{#- {standard table: {label, relation}} for those tables, and on Spark for the Parquet in input_dir too. -#}
{% macro warehouse_inputs() %}
    {% set inputs = {} %}
    {% if target.type == 'profilingspark' and physician_profiling.reads_files() and physician_profiling.is_writing() %}
        {% do inputs.update(adapter.input_views(
            physician_profiling.variable_value('input_dir'), physician_profiling.variable_value('input_layout'), physician_profiling.table_names()
        )) %}
    {% endif %}
    {% for table_name, label in physician_profiling.warehouse_tables().items() %}
        {% set parts = label.split('.') %}
        {#- Naming the host project keeps dbt from warning; package:model reaches into another package. -#}
        {% set relation = ref(*([project_name] + label.split(':'))[-2:]) if parts | length == 1 else api.Relation.create(
            database=parts[0] if parts | length == 3 else (target.database if target.type == 'duckdb' else none),
            schema=parts[-2], identifier=parts[-1],
        ).quote(database=true, schema=true, identifier=true) %}
        {% do inputs.update({table_name: {'label': label, 'relation': relation}}) %}
    {% endfor %}
    {% do return(inputs) %}
{% endmacro %}


{#- A table's specification from models/staging/standard/_sources.yml. -#}
{% macro standard_table(table_name) %}
    {% do return(graph.sources['source.physician_profiling.profiling_standard.' ~ table_name].config.meta) %}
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


{#- {standard column: {sql, type}} for those that the relation has. Case, spaces and underscores do not matter. -#}
{% macro warehouse_columns(table_name, relation) %}
    {% set present, found = {}, {} %}
    {% for column in (adapter.get_columns_in_relation(relation) if execute else []) %}
        {% if modules.re.fullmatch('[A-Za-z0-9_ ]+', column.name) %}
            {% do present.update({
                modules.re.sub('[_ ]', '', column.name | lower): {'sql': adapter.quote(column.name), 'type': column.dtype | lower}
            }) %}
        {% endif %}
    {% endfor %}
    {% for name, column in physician_profiling.standard_columns(table_name).items() %}
        {% for heading in ([name] + column.aliases) | map('replace', '_', '') if heading in present %}
            {% do found.setdefault(name, present[heading]) %}
        {% endfor %}
    {% endfor %}
    {% do return(found) %}
{% endmacro %}
