{{ lines_in_use(
    ref('stg_profiling__medical_lines'), ref('int_claims__medical_lines_reviewed'), medical_line_columns()
) }}
