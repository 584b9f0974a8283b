{#- Each column that only some kinds of event have: its type, and its value for those kinds. -#}
{% set specific_columns = {
    'claim_line_number': ('int', {'line': 'claim_line_number', 'fill': 'claim_line_number'}),
    'code_system': ('string', {'stay': 'code_system', 'line': 'code_system', 'fill': "'ndc'"}),
    'stay_type': ('string', {'stay': 'stay_type'}),
    'modifier': ('string', {'line': 'modifier'}),
    'provider_id': ('string', {'line': 'provider_id'}),
    'principal_diagnosis_system': ('string', {'stay': 'principal_diagnosis_system'}),
    'principal_diagnosis_code': ('string', {'stay': 'principal_diagnosis_code'}),
    'generic_name': ('string', {'fill': 'generic_name'}),
    'therapeutic_class': ('string', {'fill': 'therapeutic_class'}),
    'category': ('string', {'stay': "'inpatient_facility'", 'line': 'category', 'fill': "'pharmacy'"}),
    'units': ('int', {'stay': 'units', 'line': '1', 'fill': 'units'}),
} %}

with candidates as (select * from {{ ref('int_cad__candidates') }}),

priced_events as (
    {% for event_type, events in [
        ('stay', ref('int_cad__stay_events')), ('line', ref('int_cad__line_events')), ('fill', ref('int_cad__fill_events'))
    ] %}
        select
            '{{ event_type }}' as event_type,
            {% for name, (data_type, values) in specific_columns.items() %}
                cast({{ values.get(event_type, 'null') }} as {{ data_type }}) as {{ name }},
            {% endfor %}
            person_id, data_source, claim_id, event_date, code, related_reason, related_code,
            amount, price_source, unit_price, standard_cost
        from {{ events }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    person_id,
    event_type,
    nullif(data_source, '') as data_source,
    claim_id,
    claim_line_number,
    event_date,
    code_system,
    code,
    modifier,
    provider_id,
    principal_diagnosis_system,
    principal_diagnosis_code,
    generic_name,
    therapeutic_class,
    related_reason is not null as is_related,
    related_reason,
    related_code,
    category,
    cast(amount as decimal(18, 4)) as amount,
    price_source,
    unit_price,
    units,
    standard_cost,
    stay_type
from priced_events
where person_id in (select candidates.person_id from candidates where candidates.is_included)
