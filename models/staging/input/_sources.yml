sources:
  - name: profiling_reader
    description: "{{ doc('profiling_reading_files') }}"
    schema: "{{ target.schema }}_profiling_input"
    tables:
      - name: input_files
        description: >
          One row per file or worksheet that was read. [profiling_reader](#!/source_list/profiling_reader) gives the
          rules for finding and reading files.
      - name: input_columns
        description: One row per standard column that at least one file supplies.
      - name: input_notes
        description: One row per note or warning about something that the file reader skipped, assumed or distrusts.
