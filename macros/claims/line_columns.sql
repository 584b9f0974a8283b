{#- The columns of a staged line. Two rows that agree on all of them are identical (rule C4). -#}

{% macro medical_line_columns() %}
    {% do return([
        'claim_hash', 'data_source', 'person_id', 'claim_id', 'claim_line_number', 'claim_type', 'service_date',
        'inpatient_start_date', 'inpatient_end_date', 'paid_days', 'bill_type_code', 'place_of_service_code',
        'drg_code_type', 'drg_code', 'revenue_code', 'hcpcs_code', 'modifier', 'betos_code',
        'provider_id', 'specialty_code', 'tin', 'diagnosis_system', 'principal_diagnosis_code', 'diagnosis_codes',
        'procedure_system', 'procedure_codes', 'lacks_allowed_amount', 'amount',
    ]) %}
{% endmacro %}


{% macro pharmacy_line_columns() %}
    {% do return([
        'claim_hash', 'data_source', 'person_id', 'claim_id', 'claim_line_number', 'dispensing_date',
        'ndc_code', 'generic_name', 'days_supply', 'lacks_allowed_amount', 'amount',
    ]) %}
{% endmacro %}


{#- The amount that the rules read, by cost_basis. -#}
{% macro amount_columns() -%}
    {%- if setting('cost_basis') == 'allowed' -%}
    allowed_amount is null as lacks_allowed_amount,
    coalesce(allowed_amount, paid_amount) as amount
    {%- else -%}
    false as lacks_allowed_amount,
    paid_amount as amount
    {%- endif -%}
{%- endmacro %}
