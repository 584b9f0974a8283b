{{ reader_table('input_notes', {
    'check_name': 'string',
    'severity': 'string',
    'table_name': 'string',
    'source_file': 'string',
    'row_count': 'bigint',
    'message': 'string',
}) }}
{{- warehouse_notes() }}
