models:
  - name: stg_profiling__input_files
    description: >
      One row per file, worksheet or warehouse table that was read, with the standard table that it feeds and the layout
      of the input. Warehouse tables are checked when this model is built, so every model that reads the input waits for
      it. [profiling_reader](#!/source_list/profiling_reader) gives the rules for finding and reading files.
    data_tests:
      - physician_profiling.unique_key: {arguments: {columns: [source_file, table_name]}}
  - name: stg_profiling__input_columns
    description: >
      One row per standard column that the input supplies. It lets a rule distinguish a column that is absent from one
      that is empty (rule G5).
    data_tests:
      - physician_profiling.unique_key: {arguments: {columns: [table_name, column_name]}}
  - name: stg_profiling__input_notes
    description: >
      One row per note or warning about something that was skipped, assumed or distrusted when the input was read. These
      rows become part of `input_quality`. Examples are an empty paid amount (`empty_amount`), a date with no day
      (`date_without_day`), an enrollment month with no end (`month_without_end`), and a delivery from CMS that lacks a
      file (`cclf_file_absent`) or whose record counts could not be read (`cclf_counts_unread`).
    data_tests:
      - unique: {arguments: {column_name: message}}
  - name: stg_profiling__optional_row_counts
    description: One row per file of an optional table, with the number of rows that were read from it.
