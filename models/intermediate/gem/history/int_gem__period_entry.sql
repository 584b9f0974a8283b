{% set compared_settings = [
    'gem_rules', 'gem_attribution', 'gem_payers', 'gem_specialty_list', 'managed_care', 'denied_lines',
    'claim_versions', 'cost_basis', 'gem_quality_enabled', 'gem_cost_enabled',
] %}

with periods as (select * from {{ ref('int_claims__periods') }}),

-- From the tables, so that a rebuild of one period need not give the input's variables again.
variables as (
    {% for stage in ['input', 'periods', 'gem'] %}
        select name, value from {{ ref('int_settings__' ~ stage) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

run as (
    select
        concat_ws(
            ' ',
            {% for name in compared_settings %}
                '{{ name }}=' || min(value) filter (where name = '{{ name }}'){{ ',' if not loop.last }}
            {% endfor %}
        ) as settings,
        count(value) filter (where name = 'input_dir' or right(name, 6) = '_table') = 0 as is_sample
    from variables
),

-- A period that the input has no claims for must not replace what an earlier input showed of it.
measured as (
    select count(*) as months from {{ ref('int_gem__covered_months') }}
    where months_before between 0 and 11
)

select
    {{ history_format_version() }} as format_version,
    periods.year_end as period_end,
    run.settings,
    run.is_sample,
    {{ text_literal(project_version()) }} as project_version,
    periods.runout_months,
    prior_year.prior_year_share
from periods
cross join run
cross join measured
cross join {{ ref('int_gem__prior_year') }} as prior_year
where measured.months > 0
