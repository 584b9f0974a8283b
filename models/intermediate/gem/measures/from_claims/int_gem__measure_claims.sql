{% set claim = 'claim_hash, data_source, person_id, claim_id' %}

with codes as (select * from {{ ref('int_gem__measure_codes') }}),

people as (select person_id from {{ ref('int_gem__measure_people') }}),

icd_codes as (
    {% for kind in ['diagnosis', 'procedure'] %}
        select {{ claim }}, {{ kind }}_system as code_system, {{ each_word(kind ~ '_codes', '|') }} as code
        from {{ ref('int_claims__medical_lines') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select {{ claim }}, codes.code_set, min(codes.code) as code
from icd_codes
inner join codes using (code_system, code)
where icd_codes.person_id in (select people.person_id from people)
group by {{ claim }}, codes.code_set
