{#- Before any model: a history that a later release wrote may hold what this one would lose. -#}
{% macro check_history() %}
    {% set entries = physician_profiling.history_relation('entries') %}
    {% if entries and physician_profiling.relation_exists(entries) %}
        {% set stored = run_query('select max(format_version) from ' ~ entries)[0][0] %}
        {% set known = physician_profiling.history_format_version() %}
        {% if stored and stored > known %}
            {% do exceptions.raise_compiler_error(
                'The history in ' ~ entries.schema ~ ' has format version ' ~ stored ~ ', and this release knows only '
                ~ known ~ '. Upgrade physician_profiling, or build in another database.'
            ) %}
        {% endif %}
    {% endif %}
{% endmacro %}


{#- After a run with no failure: stores the period, if this run made its results or completed the run that did.
    `built` names the models that this run built, and `current` all that are up to date. -#}
{% macro record_period(built, current, is_complete) %}
    {% set tables = physician_profiling.history_tables() %}
    {% set models = tables.values() | map(attribute='model') | list %}
    {% set sound = current if is_complete else built | select('in', current) | list %}
    {% if models | reject('in', sound) | list %}
        {% do return('') %}
    {% endif %}
    {% set entry_query = 'select * from ' ~ physician_profiling.relation_of(tables.entries.model) %}
    {% for entry in run_query(entry_query) %}
        {% do physician_profiling.store_history() %}
        {% do log(physician_profiling.history_line(entry), info=true) if not is_complete %}
    {% endfor %}
{% endmacro %}


{#- Adds the new entry before it removes those that it replaces. So even without transactions, a reader finds a whole
    entry for every period wherever this is stopped, and the next build clears what was left. -#}
{% macro store_history() %}
    {% set tables = physician_profiling.history_tables() %}
    {% set entries = physician_profiling.history_relation('entries') %}
    {% set own_entry = physician_profiling.relation_of(tables.entries.model) %}
    {% do adapter.create_schema(entries) %}
    {% for name, table in tables.items() %}
        {% do physician_profiling.create_numbered_table(physician_profiling.history_relation(name), table.columns) %}
    {% endfor %}

    {% set stored_query %}
        select
            stored.entry_number,
            case
                when stored.is_sample != own.is_sample then stored.is_sample
                else stored.period_end = own.period_end and stored.settings = own.settings
            end as is_replaced
        from {{ entries }} as stored
        cross join {{ own_entry }} as own
    {% endset %}
    {% set stored = run_query(stored_query).rows %}
    {% set number = (stored | map(attribute='entry_number') | map('int') | list + [0]) | max + 1 %}
    {% set standing = stored | rejectattr('is_replaced') | map(attribute='entry_number') | map('int') | list %}

    {% set statements = [] %}
    {% for name, table in tables.items() %}
        {% set relation = physician_profiling.history_relation(name) %}
        {% set rows = physician_profiling.relation_of(table.model) %}
        {% do statements.extend(physician_profiling.write_numbered_rows(relation, number, table.columns, rows)) %}
    {% endfor %}
    {% for name in tables | list | reverse %}
        {% set relation = physician_profiling.history_relation(name) %}
        {% do statements.extend(physician_profiling.keep_numbered_rows(relation, standing + [number])) %}
    {% endfor %}
    {% do physician_profiling.run_together(statements) %}
{% endmacro %}


{#- A run that builds no marts prints no digest, so this is all that it says of its period. -#}
{% macro history_line(entry) %}
    {% set line = 'The period ending ' ~ entry.period_end ~ ' is in the history.' %}
    {% if entry.prior_year_share < 1 %}
        {% set covered = ' The claims cover {:.0%} of the year before it,'.format(entry.prior_year_share) %}
        {% do return(line ~ covered ~ ' so its risk adjustment and measures miss some conditions and care.') %}
    {% endif %}
    {% do return(line) %}
{% endmacro %}
