{% for table_name in table_names() if table_name not in ['eligibility', 'medical_claim', 'pharmacy_claim'] %}
    select '{{ table_name }}' as table_name, source_file, count(*) as row_count
    from {{ input_table(table_name) }}
    group by source_file
    {{ 'union all' if not loop.last }}
{% endfor %}
