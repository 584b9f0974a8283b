sources:
  - name: profiling_reader
    description: The file reader's account of the input folder, written at the start of the run.
    schema: "{{ target.schema }}_profiling_input"
    tables:
      - name: input_files
        description: One row per file or worksheet read.
      - name: input_columns
        description: One row per standard column that some file supplies.
      - name: input_notes
        description: One row per remark.
