{#- What only a result computed from claims can say. -#}
{% set evidence_columns = {'days_supplied': 'int'} %}
{% for part in ['denominator', 'exclusion', 'numerator'] %}
    {% do evidence_columns.update({
        part ~ '_reason': 'string', part ~ '_date': 'date', part ~ '_data_source': 'string',
        part ~ '_claim_id': 'string', part ~ '_code': 'string',
    }) %}
{% endfor %}

with supplied as (select * from {{ ref('stg_profiling__measure_results') }}),

beneficiaries as (select * from {{ ref('int_gem__beneficiaries') }})

select
    person_id,
    supplied.measure_id,
    supplied.medication_class,
    bool_or(supplied.in_denominator) as in_denominator,
    coalesce(bool_and(coalesce(supplied.in_numerator, false)) filter (where supplied.in_denominator), false)
        as in_numerator,
    {% for name, data_type in evidence_columns.items() %}
        cast(null as {{ data_type }}) as {{ name }},
    {% endfor %}
    'supplied' as result_source
from supplied
inner join beneficiaries using (person_id)
where beneficiaries.is_eligible
group by person_id, supplied.measure_id, supplied.medication_class
{% if setting('gem_quality_enabled') %}
    union all
    select
        person_id, measure_id, medication_class, in_denominator, in_numerator, {{ evidence_columns | join(', ') }},
        'claims' as result_source
    from {{ ref('int_gem__computed_results') }}
    where measure_id not in (select supplied.measure_id from supplied)
{% endif %}
