sources:
  - name: profiling_history
    description: >
      The results of earlier builds (rule P2). A later build cannot reproduce them, because the claims behind them are
      restated or dropped. A hook adds to these tables after each successful run, and nothing drops them.
      docs/how-to/refresh-each-month.md says how to back them up.
    schema: "{{ target.schema }}_profiling_history"
    tables:
      - name: entries
        description: >
          One row per stored period and combination of settings, with its entry_number and the history's format_version.
      - name: scorecards
        description: One row per history entry and group or organization.
      - name: rates
        description: One row per history entry, group or organization, and quality measure.
      - name: patients
        description: One row per history entry and primary care patient.

models:
  - name: stg_history__entries
    description: >
      One row per stored period and combination of settings (rule P2). Like the other history models, it is empty before
      the first build.
  - name: stg_history__scorecards
    description: >
      One row per history entry and group or organization, with its stored scorecard (rule P2). A row counts only if its
      entry_number is in stg_history__entries.
  - name: stg_history__rates
    description: >
      One row per history entry, group or organization, and quality measure, with its stored rate (rule P2). A row
      counts only if its entry_number is in stg_history__entries.
  - name: stg_history__patients
    description: >
      One row per history entry and primary care patient (rule P2). A row counts only if its entry_number is in
      stg_history__entries.
