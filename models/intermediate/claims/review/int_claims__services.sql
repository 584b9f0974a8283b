{{ lines_in_use('medical_claim', ref('stg_profiling__medical_lines'), medical_line_columns()) }}
