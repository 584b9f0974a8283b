{{ lines_in_use(
    ref('stg_profiling__pharmacy_lines'), ref('int_claims__pharmacy_lines_reviewed'), pharmacy_line_columns()
) }}
