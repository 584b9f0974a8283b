{#- run_status, beside the marts: one row that says whether they all come from one complete run.
    It is a view of constants, because replacing a view is atomic on every engine. -#}

{% macro run_status_relation() %}
    {% do return(physician_profiling.relation_of('run_parameters').incorporate(path={'identifier': 'run_status'}, type='view')) %}
{% endmacro %}


{% macro read_run_status() %}
    {% set relation = physician_profiling.run_status_relation() %}
    {% if not physician_profiling.relation_exists(relation) %}
        {% do return({'is_complete': false, 'last_run': none, 'current_models': []}) %}
    {% endif %}
    {% set row = run_query('select is_complete, last_run, current_models from ' ~ relation).rows[0] %}
    {% do return({'is_complete': row[0], 'last_run': row[1], 'current_models': (row[2] or '').split()}) %}
{% endmacro %}


{% macro write_run_status(last_run, is_complete, current_models) %}
    {% set relation = physician_profiling.run_status_relation() %}
    {% set message = {
        ('succeeded', true): 'The marts come from one complete run.',
        ('succeeded', false): 'Only part of the project or of the claims was built. Run dbt build in full.',
        ('failed', true): 'The last run failed. The marts are those of the complete run before it.',
        ('failed', false): 'The last run failed, and the marts are incomplete. Fix the cause and build again.',
        ('unfinished', false): 'A run is under way or was stopped, so the marts may mix two runs. Build again.',
    }[(last_run, is_complete)] %}
    {% set kept = physician_profiling.side_schema('kept') %}
    {% set has_earlier_marts = not is_complete and physician_profiling.tables_in(kept) %}
    {% do adapter.create_schema(relation) %}
    {% call statement('run_status', auto_begin=false) %}
        create or replace view {{ relation }} as
        select
            {{ is_complete }} as is_complete,
            '{{ last_run }}' as last_run,
            '{{ message }}' as message,
            '{{ current_models | sort | join(" ") }}' as current_models,
            {{ physician_profiling.text_literal(kept if has_earlier_marts else none) }} as earlier_marts_schema
    {% endcall %}
    {% do adapter.cache_added(relation) %}
{% endmacro %}
