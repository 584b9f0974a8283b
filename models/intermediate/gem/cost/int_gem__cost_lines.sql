-- Stored, so that the joins which follow know its size. Planned from the view of all lines, they take far more memory.
{% set claim = 'claim_hash, data_source, person_id, claim_id, claim_type' %}

with stay_claims as (select {{ claim }} from {{ ref('int_stays__claims') }}),

year_lines as (
    select line.*
    from {{ ref('int_claims__medical_lines') }} as line
    anti join stay_claims using ({{ claim }})
    inner join {{ ref('int_claims__price_windows') }} as windows
        on line.service_date between windows.first_day and windows.last_day
    where windows.price_window = 'total_cost'
)

select
    person_id, data_source, claim_id, claim_line_number, claim_type, service_date, hcpcs_code, modifier, revenue_code,
    betos_code, procedure_system, procedure_codes, is_whole_payment, amount, other_amount, other_modifiers, units,
    place_of_service_code, specialty_code, claim_start_date, claim_end_date
from year_lines
where {{ either_amount() }} >= 0
