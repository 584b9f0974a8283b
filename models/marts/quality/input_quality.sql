{% set findings = [
    ref('int_quality__account'), ref('int_quality__claims'), ref('int_quality__facility_totals'),
    ref('int_quality__enrollment'), ref('int_quality__volume'), ref('int_quality__stays'),
    ref('int_quality__codes'), ref('int_quality__double_payments'), ref('int_quality__verdicts'),
] %}
{% do findings.extend([ref('int_gem__quality'), ref('int_gem__cost_quality')]) if setting('gem_enabled') %}
{% do findings.append(ref('int_cad__quality')) if setting('cad_enabled') %}

{% for relation in findings %}
    select check_name, table_name, source_file, severity, row_count, amount, message, counts, message_without_counts
    from {{ relation }}
    union all
{% endfor %}
select
    check_name, table_name, source_file, severity, row_count, cast(null as decimal(18, 2)) as amount, message, counts,
    message_without_counts
from {{ ref('stg_profiling__input_notes') }}
