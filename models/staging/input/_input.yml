models:
  - name: stg_profiling__input_files
    description: >
      One row per file, worksheet or warehouse table read, with the standard table that it feeds and the input's layout.
      Building it checks warehouse input, so every model that reads the input waits for it.
    data_tests:
      - physician_profiling.unique_key: {arguments: {columns: [source_file, table_name]}}
  - name: stg_profiling__input_columns
    description: One row per standard column that the input supplies, so that a rule can tell absent from empty (G5).
    data_tests:
      - physician_profiling.unique_key: {arguments: {columns: [table_name, column_name]}}
  - name: stg_profiling__input_notes
    description: One row per remark of the file reader, on something that it skipped, assumed or distrusts.
    data_tests:
      - unique: {arguments: {column_name: message}}
  - name: stg_profiling__optional_row_counts
    description: One row per file of an optional table, with its rows as read.
