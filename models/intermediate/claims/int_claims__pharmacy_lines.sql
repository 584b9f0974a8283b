{{ lines_in_use('pharmacy_claim', ref('stg_profiling__pharmacy_lines'), pharmacy_line_columns()) }}
