{% set findings = [ref('int_quality__claims')] %}
{% do findings.append(ref('int_gem__quality')) if setting('gem_enabled') %}
{% do findings.extend([ref('int_codes__quality'), ref('int_cad__quality')]) if setting('cad_enabled') %}

with reader_notes as (select * from {{ ref('stg_profiling__input_notes') }}),

account as (select * from {{ ref('int_quality__row_account') }})

{% for outcome, message in {
    'read': "' rows read.'",
    'set_aside': "' rows set aside' || coalesce(': ' || set_aside_reasons, '') || '.'",
    'repeated': "' rows repeat another row.'",
    'reversed': "' rows are reversals or were cancelled by one.'",
    'used': "' rows used.'",
}.items() %}
    select
        'rows_{{ outcome }}' as check_name,
        table_name,
        source_file,
        case when {{ outcome == 'set_aside' }} and rows_set_aside > 0 then 'warning' else 'info' end as severity,
        cast(rows_{{ outcome }} as bigint) as row_count,
        cast(amount_{{ outcome }} as decimal(18, 2)) as amount,
        cast(rows_{{ outcome }} as string) || {{ message }} as message
    from account
    union all
{% endfor %}
{% for relation in findings %}
    select check_name, table_name, source_file, severity, row_count, amount, message from {{ relation }}
    union all
{% endfor %}
select check_name, table_name, source_file, severity, row_count, cast(null as decimal(18, 2)) as amount, message
from reader_notes
