version: 2

# The keys of these two are tested in tests/claims/quality_marts_have_keys.sql, which says why.

models:
  - name: input_quality
    description: >
      One row per check and table, or file: the account of every row and dollar read (rule C4), and each thing about the
      input that limits the results. Findings with nothing to report have no row.
    columns:
      - name: check_name
        data_type: string
        description: >
          rows_read, rows_set_aside, rows_repeated, rows_reversed and rows_used for each file; otherwise the name of a
          finding.
      - name: table_name
        data_type: string
        description: The input table, or the mart, that the row is about.
      - name: source_file
        data_type: string
        description: The file or relation, for checks made per file.
      - name: severity
        data_type: string
        description: "{{ doc('profiling_severity') }}"
      - name: row_count
        data_type: bigint
        description: How many rows, or of whatever the message counts.
      - name: amount
        data_type: decimal(18, 2)
        description: Their dollars, where they have any.
      - name: message
        data_type: string
        description: The finding in words, with what to do about it.

  - name: run_parameters
    description: >
      One row per variable, with the value that the marts were built with, and the range of the claims (rules G1 to E15
      name the variables).
    columns:
      - name: name
        data_type: string
        description: The variable, or first_claim_date or last_claim_date.
      - name: value
        data_type: string
        description: >
          Its value as resolved. Null when it is unset and has no default; a null input_dir is the bundled sample.
      - name: stage
        data_type: string
        description: The settings model, int_settings__STAGE, to select with `+` after changing it.
