{#- run_status, beside the marts: one row that says whether they all come from one complete run.
    It is a view of constants, because replacing a view is atomic on every engine. -#}

{% macro run_status_relation() %}
    {% set mart = physician_profiling.relation_of('run_parameters') %}
    {% if mart is none %}
        {% do exceptions.raise_compiler_error(
            'The models of physician_profiling need its run_parameters. Enable that model, or disable them all.'
        ) %}
    {% endif %}
    {% do return(mart.incorporate(path={'identifier': 'run_status'}, type='view')) %}
{% endmacro %}


{% macro read_run_status() %}
    {% set relation = physician_profiling.run_status_relation() %}
    {% set exists = physician_profiling.relation_exists(relation) %}
    {#- The view of an earlier release has fewer columns. -#}
    {% set row = run_query('select * from ' ~ relation)[0].dict() if exists else {} %}
    {% do return({
        'is_complete': row.get('is_complete', false),
        'was_complete': row.get('was_complete', false),
        'last_run': row.get('last_run'),
        'current_models': (row.get('current_models') or '').split(),
        'unfinished_command': row.get('unfinished_command'),
        'invocation_id': row.get('invocation_id'),
    }) %}
{% endmacro %}


{#- `command` is the one that leaves work undone, for planned_nodes. An unfinished run also records its invocation, by
    which end_run knows that start_run checked it. -#}
{% macro write_run_status(last_run, is_complete, current_models, command=none, was_complete=false) %}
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
            {{ physician_profiling.text_literal(kept if has_earlier_marts else none) }} as earlier_marts_schema,
            {{ was_complete }} as was_complete,
            {{ physician_profiling.text_literal(command) }} as unfinished_command,
            {{ physician_profiling.text_literal(invocation_id if last_run == 'unfinished' else none) }} as invocation_id
    {% endcall %}
    {% do adapter.cache_added(relation) %}
{% endmacro %}
