{#- What the build read and found, and its warnings. -#}
{% macro print_digest() %}
    {% set lines = [''] %}
    {% do lines.extend(physician_profiling.digest_of_input()) %}
    {% do lines.extend(physician_profiling.digest_of_methods()) %}
    {% do lines.extend(physician_profiling.digest_of_ratings()) %}
    {% do lines.append('') %}
    {% do lines.extend(physician_profiling.digest_of_warnings()) %}
    {% do log(lines | join('\n  '), info=true) %}
{% endmacro %}


{% macro digest_of_input() %}
    {% set query %}
        select
            table_name,
            sum(case when check_name = 'rows_read' then row_count end),
            sum(case when check_name = 'rows_used' then row_count end)
        from {{ physician_profiling.relation_of('input_quality') }}
        where
            table_name in ('eligibility', 'medical_claim', 'pharmacy_claim')
            and check_name in ('rows_read', 'rows_used')
        group by table_name
        order by table_name
    {% endset %}
    {% set lines = [] %}
    {% for table_name, read, used in run_query(query) %}
        {% do lines.append('{}: {:,} rows read, {:,} used.'.format(table_name, read | int, used | int)) %}
    {% endfor %}
    {% do return(lines) %}
{% endmacro %}


{#- A method that has the variable METHOD_enabled joins the digest with a macro METHOD_digest in its own folder. That
    gives a `summary` line, and `details`: lines that follow the summaries of all methods. -#}
{% macro digest_of_methods() %}
    {% set summaries, details = [], [] %}
    {% for switch in physician_profiling.variables() if switch.endswith('_enabled') %}
        {% set method = switch.removesuffix('_enabled') %}
        {% set method_digest = physician_profiling.get(method ~ '_digest') %}
        {% if method_digest and physician_profiling.variable_value(switch) %}
            {% set digest = method_digest() %}
            {% do summaries.append(digest.summary) %}
            {% do details.extend(digest.details) %}
        {% elif method_digest %}
            {% do summaries.append(
                '{} is off. Any {}_* rows in the database are from an earlier run.'.format(method | upper, method)
            ) %}
        {% endif %}
    {% endfor %}
    {% do return(summaries + details) %}
{% endmacro %}


{% macro digest_of_ratings() %}
    {% set coverage = physician_profiling.relation_of('rating_coverage') %}
    {% set lines = [] %}
    {% for row in run_query('select * from ' ~ coverage ~ ' order by mart desc, level desc') %}
        {% set compared = 'Compared with peers on {}: {:,} of {:,}, covering {:.0%} of the {}.'.format(
            row.title, row.subjects_rated | int, row.subjects | int, row.share_rated, row.case_name
        ) %}
        {% set outcomes = ' Of those, {:,} came out higher, {:,} lower and {:,} no different;'.format(
            row.subjects_higher | int, row.subjects_lower | int, row.subjects_no_different | int
        ) %}
        {% set doubts = ' we cannot tell for {:,}.'.format(row.subjects_cannot_tell | int) %}
        {% do lines.append(compared ~ outcomes ~ doubts if row.subjects_rated else compared) %}
    {% endfor %}
    {% do return(lines) %}
{% endmacro %}


{% macro digest_of_warnings() %}
    {% set query %}
        select check_name, table_name, source_file, message
        from {{ physician_profiling.relation_of('input_quality') }}
        where severity = 'warning'
        order by check_name, table_name, source_file, message
    {% endset %}
    {% set warnings = run_query(query).rows %}
    {% set lines = [] %}
    {% for check_name, rows in warnings | groupby('check_name') %}
        {% for row in rows[:3] %}
            {% set place = row.source_file or row.table_name %}
            {% do lines.append('WARNING ' ~ check_name ~ ' (' ~ place ~ '): ' ~ row.message) %}
        {% endfor %}
        {% do lines.append('  and ' ~ (rows | length - 3) ~ ' more of this kind.') if rows | length > 3 %}
    {% endfor %}
    {% if modules.re.search('[(]rule [A-Z][0-9]', lines | join(' ')) %}
        {% do lines.append('A numbered rule, such as rule C4, is explained in docs/reference/rulings.md.') %}
    {% endif %}
    {% set pointer = 'The table input_quality lists every finding about the input, with its row count and dollars.' %}
    {% do lines.append(('' if warnings else 'No warnings. ') ~ pointer) %}
    {% do return(lines) %}
{% endmacro %}


{#- For a method's digest: the people at the `first` step of its funnel, those who are `included` after the last of its
    exclusions, and those at the `last` step. -#}
{% macro funnel_counts(mart, exclusions) %}
    {% set funnel = physician_profiling.relation_of(mart) %}
    {% set steps = run_query('select step, people_remaining from ' ~ funnel ~ ' order by step_number').rows %}
    {% set last_exclusion = steps | selectattr('step', 'eq', exclusions[-1]) | first %}
    {% do return({
        'first': steps[0].people_remaining | int,
        'included': last_exclusion.people_remaining | int,
        'last': steps[-1].people_remaining | int,
    }) %}
{% endmacro %}


{#- For a method's digest: a date or year as the run resolved it. -#}
{% macro resolved_period(variable) %}
    {% set parameters = physician_profiling.relation_of('run_parameters') %}
    {% set value = run_query('select value from ' ~ parameters ~ " where name = '" ~ variable ~ "'").rows[0][0] %}
    {% do return(value or 'no date') %}
{% endmacro %}
