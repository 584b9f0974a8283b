{% set findings = [
    ref('int_findings__account'), ref('int_findings__claims'), ref('int_findings__facility_totals'),
    ref('int_findings__enrollment'), ref('int_findings__volume'), ref('int_findings__stays'),
    ref('int_findings__codes'), ref('int_findings__double_payments'), ref('int_findings__verdicts'),
] %}
{% do findings.extend([
    ref('int_gem__findings'), ref('int_gem__cost_findings'), ref('int_gem__population_findings'),
    ref('int_gem__rules_findings'), ref('int_gem__risk_findings'),
]) if setting('gem_enabled') %}
{% do findings.append(ref('int_cad__findings')) if setting('cad_enabled') %}

{% for relation in findings %}
    select check_name, table_name, source_file, severity, row_count, amount, message, counts, message_without_counts
    from {{ relation }}
    union all
{% endfor %}
select
    check_name, table_name, source_file, severity, row_count, cast(null as decimal(18, 2)) as amount, message, counts,
    message_without_counts
from {{ ref('stg_profiling__input_notes') }}
