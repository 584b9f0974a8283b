version: 2

# The first two keys are tested in tests/claims/marts_with_common_names_have_keys.sql, which says why.

models:
  - name: input_quality
    description: >
      One row per check and input table or file. It accounts for every row and dollar that was read (rule C4), and lists
      each thing about the input that limits the results. A check that finds nothing has no row, except in the account
      of rows. In dbt docs, the `int_findings__` models list the checks of the claims and say what each means.
    config:
      meta:
        key: [check_name, table_name, source_file, message]
        dollars: [amount]
    columns:
      - name: check_name
        data_type: string
        description: >
          The name of the check. Each file has rows_read, rows_set_aside, rows_repeated, rows_reversed and rows_used,
          and the last four add up to the first. A file that only adds to the rows of other files has rows_joined
          instead.
      - name: table_name
        data_type: string
        description: The input table, or the mart, that the row is about.
      - name: source_file
        data_type: string
        description: The file or warehouse table, for a check that is made per file.
      - name: severity
        data_type: string
        description: "{{ doc('profiling_severity') }}"
      - name: row_count
        data_type: bigint
        description: The number of rows, or of whatever else the message counts.
      - name: amount
        data_type: decimal(18, 2)
        description: The dollars on those rows, if they have any.
      - name: message
        data_type: string
        description: The finding in words, with what to do about it.
      - name: counts
        data_type: string
        description: >
          The counts of people, claims or rows that appear in the message, separated by spaces. Null when there are
          none.
      - name: message_without_counts
        data_type: string
        description: The message as the public report shows it when one of its counts must be hidden.

  - name: run_parameters
    description: >
      One row per variable, with the value that the marts were built with. Further rows give the range of dates and the
      data sources of the claims. docs/reference/variables.md explains each variable.
    config:
      meta:
        key: [name]
    columns:
      - name: name
        data_type: string
        description: >
          The variable's name, or one of first_claim_date, last_claim_date and data_sources. The last of these lists the
          first five data sources.
      - name: value
        data_type: string
        description: >
          The value that the build used. Null when the variable is not set and has no default. A null input_dir means
          the bundled sample.
      - name: stage
        data_type: string
        description: >
          The variable's stage. After changing the variable, select `int_settings__STAGE+` to rebuild everything that it
          affects.

  - name: rating_coverage
    description: >
      One row per level at which verdicts are given, such as total cost by group. It shows how many subjects (physicians
      or groups) these claims can rate, and what pooling several years would add. This table is this project's addition.
    data_tests:
      - physician_profiling.unique_key:
          name: rating_coverage_key
          arguments: {columns: [level]}
    columns:
      - name: level
        data_type: string
        description: >
          One of gem_cost, gem_composite, gem_cost_clinician, gem_composite_clinician, cad_group and cad_provider.
      - name: title
        data_type: string
        description: The name of the level in words.
      - name: mart
        data_type: string
        description: The table that has the level's verdicts.
      - name: case_name
        data_type: string
        description: What the level counts as its cases, which is either patients or episodes.
      - name: subjects
        data_type: bigint
        description: >
          The number of physicians or groups with at least one case. For total cost, a group counts once in each
          specialty.
      - name: subjects_rated
        data_type: bigint
        description: The number of subjects with enough cases and peers to be compared, whatever the conclusion.
      - name: subjects_reliable
        data_type: bigint
        description: The number of rated subjects whose reliability is 0.7 or more.
      - name: cases
        data_type: bigint
        description: The number of patients or episodes, each counted once for every subject that is accountable for it.
      - name: cases_rated
        data_type: bigint
        description: The number of cases whose subject has a verdict.
      - name: cases_without_peers
        data_type: bigint
        description: The number of cases whose subject has enough cases, but too few peers.
      - name: share_rated
        data_type: double
        description: >
          cases_rated divided by cases, or 0 when there are no cases. The build warns when it is under one half.
      - name: most_cases
        data_type: bigint
        description: The number of cases of the subject that has the most.
      - name: min_cases
        data_type: bigint
        description: >
          The number of cases that a subject needs for a verdict, which is gem_min_patients or cad_min_episodes.
      - name: pooled_months
        data_type: int
        description: >
          For coronary artery disease (CAD) episodes, the number of months to pool so that half of the episodes should
          belong to a subject with at least min_cases. It is the smallest such number that is a whole number of years
          and is above cad_identification_months. It is 60 when no number should be enough, and null when 60 months are
          already pooled.
      - name: pooled_share_rated
        data_type: double
        description: >
          The share of episodes that should belong to such a subject if pooled_months were pooled. It is a rough
          estimate, and overstates a small share.
      - name: subjects_higher
        data_type: bigint
        description: The number of rated subjects whose conclusion is higher.
      - name: subjects_lower
        data_type: bigint
        description: The number of rated subjects whose conclusion is lower.
      - name: subjects_no_different
        data_type: bigint
        description: The number of rated subjects whose conclusion is no_different.
      - name: subjects_cannot_tell
        data_type: bigint
        description: >
          The number of rated subjects whose conclusion is cannot_tell, which does not count as an answer (rule R6).
