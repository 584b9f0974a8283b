{#- For a from clause: the input in use as this standard table, with every column present and typed. -#}
{% macro layout_table(table_name) %}
    {% set mappings = {
        'eligibility': {
            'desynpuf': ['stg_desynpuf__eligibility'],
            'rif': ['stg_rif__eligibility'],
        },
        'medical_claim': {
            'desynpuf': ['stg_desynpuf__carrier', 'stg_desynpuf__inpatient', 'stg_desynpuf__outpatient'],
            'rif': ['stg_rif__carrier', 'stg_rif__institutional'],
        },
        'pharmacy_claim': {
            'desynpuf': ['stg_desynpuf__drug_events'],
            'rif': ['stg_rif__drug_events'],
        },
    } %}
    {% if table_name not in mappings %}
        {% do return(physician_profiling.input_table(table_name)) %}
    {% endif %}

    {% set standard = ref('stg_standard__' ~ table_name) %}
    {% if not physician_profiling.reads_files() or table_name in physician_profiling.warehouse_tables() %}
        {% do return(standard) %}
    {% endif %}

    {#- The lineage shows every layout; the SQL that runs holds only the one in use. -#}
    {% set layouts = [physician_profiling.layout_in_use()] if execute else mappings[table_name] %}
    {% set selects = [] %}
    {% for layout in layouts %}
        {% for model in mappings[table_name].get(layout, []) %}
            {% do selects.append('select * from ' ~ ref(model)) %}
        {% endfor %}
    {% endfor %}
    {% if not selects %}
        {% do return(standard) %}
    {% endif %}
    {#- The standard table, which has no rows now, lends its columns to mappings that lack some. -#}
    {% do return('(select * from ' ~ standard ~ ' union all by name ' ~ selects | join(' union all by name ') ~ ')') %}
{% endmacro %}


{#- For a from clause: a standard-layout table as the user supplies it, typed, from the warehouse or from files. -#}
{% macro input_table(table_name) %}
    {% if not execute %}
        {% do ref('stg_profiling__input_files') %}
    {% endif %}
    {% if table_name in physician_profiling.warehouse_tables() %}
        {% set relation, label = physician_profiling.warehouse_relation(table_name), physician_profiling.warehouse_tables()[table_name] %}
        {% do return('(' ~ physician_profiling.typed_warehouse_table(table_name, relation, label) ~ ')') %}
    {% elif physician_profiling.reads_files() %}
        {% do return(source('profiling_standard', table_name)) %}
    {% endif %}
    {% do return('(' ~ physician_profiling.empty_table(table_name) ~ ')') %}
{% endmacro %}


{% macro empty_table(table_name) %}
    {% set types = {} %}
    {% for name, column in physician_profiling.standard_columns(table_name).items() %}
        {% do types.update({name: column.type}) %}
    {% endfor %}
    {% do return(physician_profiling.select_no_rows(dict(types, source_file='string'))) %}
{% endmacro %}


{#- A query for one of the file reader's accounts, which has no rows when no files are read. -#}
{% macro reader_table(name, types) %}
    {% do physician_profiling.setting('input_dir') %}
    {% if physician_profiling.reads_files() %}
        {% do return('select ' ~ types | join(', ') ~ ' from ' ~ source('profiling_reader', name)) %}
    {% endif %}
    {% do return(physician_profiling.select_no_rows(types)) %}
{% endmacro %}


{% macro select_no_rows(types) -%}
    select {% for name, type in types.items() %}cast(null as {{ type }}) as {{ name }}{{ ',' if not loop.last }} {% endfor -%}
    where false
{%- endmacro %}


{#- The layout of the files last read; standard before any have been. -#}
{% macro layout_in_use() %}
    {% set schema = physician_profiling.input_schema() %}
    {% set has_been_read = target.type == 'duckdb' and run_query(
        "select 1 from duckdb_views() where database_name = current_database() and view_name = 'input_files'"
        ~ ' and schema_name = ' ~ physician_profiling.text_literal(schema)
    ).rows %}
    {% if not has_been_read %}
        {% do return('standard') %}
    {% endif %}
    {% do return(run_query('select min(input_layout) from ' ~ adapter.quote(schema) ~ '.input_files').rows[0][0]) %}
{% endmacro %}
