{% for table_name, reviewed in [
    ('medical_claim', ref('int_claims__medical_lines_reviewed')),
    ('pharmacy_claim', ref('int_claims__pharmacy_lines_reviewed')),
] %}
    select
        '{{ table_name }}' as table_name,
        data_source,
        person_id,
        claim_id,
        claim_line_number,
        min(source_file) as source_file,
        count(*) as different_rows
    from {{ reviewed }}
    where disposition = 'used'
    group by data_source, person_id, claim_id, claim_line_number
    having count(*) > 1
    {{ 'union all' if not loop.last }}
{% endfor %}
