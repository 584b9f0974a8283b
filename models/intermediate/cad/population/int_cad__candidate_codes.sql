{% set claim = 'person_id, data_source, claim_id' %}

with candidate_lines as (select * from {{ ref('int_cad__candidate_lines') }}),

triggers as (select * from {{ ref('int_cad__triggers') }}),

period_lines as (
    select candidate_lines.*
    from candidate_lines
    inner join triggers using (person_id)
    where candidate_lines.event_date between triggers.prior_start and triggers.measurement_end
),

claim_days as (select distinct {{ claim }}, event_date, is_inpatient from period_lines),

-- Rule C3: a claim's ICD codes are those of all its lines, and hold on each of its days.
claim_codes as (
    {% for kind in ['diagnosis', 'procedure'] %}
        select
            {{ claim }},
            {{ kind }}_system as code_system,
            {{ each_word(kind ~ '_codes', '|') }} as code
        from candidate_lines
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
)

select
    claim_days.person_id,
    claim_days.data_source,
    claim_days.claim_id,
    claim_days.event_date,
    claim_days.is_inpatient,
    cast(null as string) as place_of_service_code,
    claim_codes.code_system,
    claim_codes.code
from claim_days
inner join claim_codes using ({{ claim }})
{% for code_system in ['hcpcs', 'revenue', 'bill_type', 'place_of_service'] %}
    union all
    select distinct
        {{ claim }},
        event_date,
        is_inpatient,
        place_of_service_code,
        '{{ code_system }}' as code_system,
        {{ code_system }}_code as code
    from period_lines
    where {{ code_system }}_code is not null
{% endfor %}
