{#- The columns of a staged line. Two rows that agree on all of them are identical (rule C4). file_date is not among
    them, because a line that a later file merely lists again is the same line. -#}

{% macro medical_line_columns() %}
    {% do return([
        'claim_hash', 'data_source', 'person_id', 'claim_id', 'claim_line_number', 'claim_type', 'service_date',
        'has_line_date', 'claim_start_date', 'claim_end_date', 'admission_date', 'discharge_date', 'stay_type',
        'paid_days', 'bill_type_code', 'place_of_service_code', 'drg_code_type', 'drg_code', 'revenue_code',
        'hcpcs_code', 'modifier', 'betos_code', 'provider_id', 'specialty_code', 'has_own_specialty', 'tin',
        'facility_id', 'diagnosis_system', 'principal_diagnosis_code', 'diagnosis_codes', 'procedure_system',
        'procedure_codes', 'is_final_version', 'is_paid_whole', 'paid_date', 'lacks_amount', 'other_amount', 'amount',
        'other_modifiers', 'units', 'is_post_acute_hospital', 'patient_status',
    ]) %}
{% endmacro %}


{% macro pharmacy_line_columns() %}
    {% do return([
        'claim_hash', 'data_source', 'person_id', 'claim_id', 'claim_line_number', 'service_date',
        'ndc_code', 'generic_name', 'days_supply', 'paid_date', 'lacks_amount', 'other_amount', 'amount',
    ]) %}
{% endmacro %}


{% macro reviewed_columns() %}
    {% do return((medical_line_columns() + pharmacy_line_columns()) | unique | list) %}
{% endmacro %}


{#- Rule C3. A stay that has no other date still has its admission or discharge. -#}
{% macro service_date() -%}
    coalesce(claim_line_start_date, claim_start_date, claim_end_date, admission_date, discharge_date)
{%- endmacro %}


{#- The amount that the rules read, by cost_basis. The other one matters only where that is not positive, to tell a
    visit that went to the deductible from an unpaid one. -#}
{% macro amount_columns() -%}
    {%- set zero = 'cast(0 as decimal(18, 4))' -%}
    {%- if setting('cost_basis') == 'allowed' -%}
        {#- Some payers reverse a line by its paid amount alone. -#}
        {%- set given = 'case when paid_amount < 0 then -abs(allowed_amount) else allowed_amount end' -%}
        {%- set other = 'paid_amount' -%}
        {%- set amount = 'coalesce(' ~ given ~ ', paid_amount, ' ~ zero ~ ')' -%}
    {%- else -%}
        {%- set given, other = 'paid_amount', 'allowed_amount' -%}
        {%- set amount = 'coalesce(paid_amount, ' ~ zero ~ ')' -%}
    {%- endif -%}
    {{ given }} is null as lacks_amount,
    case when {{ amount }} <= 0 and {{ other }} != 0 then {{ other }} end as other_amount,
    {{ amount }} as amount
{%- endmacro %}


{#- Above zero for a service that was paid or allowed, below for a credit, and zero when there is neither. -#}
{% macro either_amount() -%}
    coalesce(nullif(amount, 0), other_amount, 0)
{%- endmacro %}


{#- Rule C4 step 8: CPT's evaluation and management codes. -#}
{% macro is_visit_code(code) -%}
    ({{ code }} between '99200' and '99499')
{%- endmacro %}


{#- Rule C9: revenue code 0001 is the claim's total, not a service. -#}
{% macro itemized_amount() -%}
    case when revenue_code = '0001' and claim_type = 'institutional' then cast(0 as decimal(18, 4)) else amount end
{%- endmacro %}


{#- True when the line has the modifier in any position. -#}
{% macro has_modifier(wanted) -%}
    coalesce(modifier = '{{ wanted }}' or contains('|' || other_modifiers || '|', '|{{ wanted }}|'), false)
{%- endmacro %}


{#- Rule T4. A certification number (CCN) is a state's two characters and four more, which say what the facility is:
    2000-2299 is a long-term care hospital, 3025-3099 a rehabilitation hospital, and R or T a rehabilitation unit. -#}
{% macro is_post_acute_hospital(revenue_code, ccn) -%}
    {%- set pattern = '[0-9A-Z][0-9](2[0-2][0-9]{2}|302[5-9]|30[3-9][0-9]|[RT][0-9]{3})' -%}
    coalesce({{ revenue_code }} = '0024' or {{ matches_pattern('upper(' ~ ccn ~ ')', pattern) }}, false)
{%- endmacro %}


{#- Rule C4 step 1, on a tidied claim_status. The numbers here and below are those of the 835 remittance advice. -#}
{% macro is_denial(status) -%}
    {{ matches_pattern(status, '(DENI|DENY|REJECT).*|0?4') }}
{%- endmacro %}


{#- Rule C4 step 3. -#}
{% macro is_reversal(status) -%}
    {{ matches_pattern(status, '(REVERS|VOID).*|22') }}
{%- endmacro %}


{% macro is_payment(status) -%}
    {{ matches_pattern(status, '(PAID|APPROVED|ACCEPTED|ALLOWED|ADJUST|PARTIAL|FINAL).*|0?[1-3]|19|2[01]') }}
{%- endmacro %}


{#- Rule C4 step 5: the provider's replacement of a facility bill, or the payer's own adjustment of it. -#}
{% macro is_replacement(bill_type) -%}
    substr({{ bill_type }}, 3) in ('7', 'F', 'G', 'H', 'I', 'J', 'K', 'M', 'P', 'Q')
{%- endmacro %}


{#- What was withheld under capitation is part of the cost. Empty only when both are. -#}
{% macro plus_withheld(paid, withheld) -%}
    cast(coalesce({{ paid }} + {{ withheld }}, {{ paid }}, {{ withheld }}) as decimal(18, 4))
{%- endmacro %}


{#- Rule C4 step 1, in CMS's files, from a carrier line's processing indicator and its claim's denial code. Codes 1
    to 9, A and B say who was paid. 0, D and P are denials, and the rest leave the claim to another insurer that pays
    first. -#}
{% macro carrier_claim_status(processing_code, denial_code='cast(null as string)') -%}
    {%- set denials = '0+|[D-HJKPQT-VXY]|1[2-9]|[2-4][0-9]|[!@#$*()+<>%&]' -%}
    case
        when upper({{ processing_code }}) not in ('A', 'R', 'S', 'Z') then 'denied'
        when {{ matches_pattern('upper(' ~ denial_code ~ ')', denials) }} then 'denied'
    end
{%- endmacro %}
