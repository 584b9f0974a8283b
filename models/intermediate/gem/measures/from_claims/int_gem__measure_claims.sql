{% set claim = 'claim_hash, data_source, person_id, claim_id' %}

with codes as (
    select * from {{ ref('int_gem__measure_codes') }}
    where found_by = 'claim'
),

people as (select * from {{ ref('int_gem__measure_people') }}),

icd_codes as (
    {% for kind in ['diagnosis', 'procedure'] %}
        select {{ claim }}, {{ kind }}_system as code_system, {{ each_word(kind ~ '_codes', '|') }} as code
        from {{ ref('int_claims__medical_lines') }}
        where {{ kind }}_codes is not null {{ 'and not ' ~ is_laboratory_line() if kind == 'diagnosis' }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    {{ claim }}, codes.code_set, codes.read_from, min(codes.code) as code,
    bool_or(codes.code_system like '%pcs') as is_procedure
from icd_codes
inner join codes using (code_system, code)
inner join people using (person_id)
where people.had_named_stay or codes.only_with_stay is null
group by {{ claim }}, codes.code_set, codes.read_from
