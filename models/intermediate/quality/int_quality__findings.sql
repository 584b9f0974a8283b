{% set findings = [
    ref('int_quality__account'), ref('int_quality__claims'), ref('int_quality__facility_totals'),
    ref('int_quality__enrollment'), ref('int_quality__volume'), ref('int_quality__stays'),
] %}
{% do findings.append(ref('int_gem__quality')) if setting('gem_enabled') %}
{% do findings.extend([ref('int_quality__codes'), ref('int_cad__quality')]) if setting('cad_enabled') %}

{% for relation in findings %}
    select check_name, table_name, source_file, severity, row_count, amount, message from {{ relation }}
    union all
{% endfor %}
select check_name, table_name, source_file, severity, row_count, cast(null as decimal(18, 2)) as amount, message
from {{ ref('stg_profiling__input_notes') }}
