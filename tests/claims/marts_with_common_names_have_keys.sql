-- A project that installs this one may well have models of these names. dbt would run a generic test on
-- those, so this test names the package.
{% for mart, key in [
    ('input_quality', 'check_name, table_name, source_file, message'), ('run_parameters', 'name'),
    ('provider_names', 'provider_id'),
] %}
    select '{{ mart }}' as mart
    from {{ ref('physician_profiling', mart) }}
    group by {{ key }}
    having count(*) > 1
    {{ 'union all' if not loop.last }}
{% endfor %}
