version: 2

# The first two keys are tested in tests/claims/marts_with_common_names_have_keys.sql, which says why.

models:
  - name: input_quality
    description: >
      One row per check and table, or file: the account of every row and dollar read (rule C4), and each thing about the
      input that limits the results. Findings with nothing to report have no row.
    config:
      meta:
        key: [check_name, table_name, source_file, message]
        dollars: [amount]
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
      - name: counts
        data_type: string
        description: >
          The counts of people, claims or rows that the message gives, separated by spaces. Null when it gives none.
      - name: message_without_counts
        data_type: string
        description: The message as the public report gives it when one of those counts must be hidden.

  - name: run_parameters
    description: >
      One row per variable, with the value that the marts were built with, and the range of the claims (rules G1 to E15
      name the variables).
    config:
      meta:
        key: [name]
    columns:
      - name: name
        data_type: string
        description: The variable; or first_claim_date, last_claim_date, or data_sources (the first five).
      - name: value
        data_type: string
        description: >
          Its value as resolved. Null when it is unset and has no default; a null input_dir is the bundled sample.
      - name: stage
        data_type: string
        description: The settings model, int_settings__STAGE, to select with `+` after changing it.

  - name: rating_coverage
    description: >
      One row per level at which verdicts are given: how many subjects these claims can rate, and what pooling years
      would add. This project's addition.
    data_tests:
      - physician_profiling.unique_key:
          name: rating_coverage_key
          arguments: {columns: [level]}
    columns:
      - name: level
        data_type: string
        description: gem_cost, gem_composite, gem_cost_clinician, gem_composite_clinician, cad_group or cad_provider.
      - name: title
        data_type: string
        description: The level in words.
      - name: mart
        data_type: string
        description: The table that has its verdicts.
      - name: case_name
        data_type: string
        description: What its cases are, patients or episodes.
      - name: subjects
        data_type: bigint
        description: Physicians or groups with any case. For total cost, a group counts once in each specialty.
      - name: subjects_rated
        data_type: bigint
        description: Those with enough cases and peers to be compared, whatever the conclusion.
      - name: subjects_reliable
        data_type: bigint
        description: Those of them whose reliability is 0.7 or more.
      - name: cases
        data_type: bigint
        description: Patients or episodes, once for each subject who answers for them.
      - name: cases_rated
        data_type: bigint
        description: Those whose subject has a verdict.
      - name: cases_without_peers
        data_type: bigint
        description: Those whose subject has enough cases, but too few peers.
      - name: share_rated
        data_type: double
        description: cases_rated over cases, or 0. Under a half, the build warns.
      - name: most_cases
        data_type: bigint
        description: The cases of the busiest subject.
      - name: min_cases
        data_type: bigint
        description: >
          The cases that a verdict takes: gem_min_patients or cad_min_episodes.
      - name: pooled_months
        data_type: int
        description: >
          For CAD: the fewest months, in whole years and above cad_identification_months, that should put half of the
          episodes with a subject who has min_cases. It is 60 when none should, and null when 60 are pooled already.
      - name: pooled_share_rated
        data_type: double
        description: The share that those months should put there. It is rough, and overstates a small share.
      - name: subjects_higher
        data_type: bigint
        description: Those of subjects_rated whose conclusion is higher.
      - name: subjects_lower
        data_type: bigint
        description: Those of subjects_rated whose conclusion is lower.
      - name: subjects_no_different
        data_type: bigint
        description: Those of subjects_rated whose conclusion is no_different.
      - name: subjects_cannot_tell
        data_type: bigint
        description: Those of subjects_rated whose conclusion is cannot_tell. That is no answer (rule R6).
