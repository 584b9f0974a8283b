sources:
  - name: profiling_history
    description: >
      The results of earlier builds, which no build can make again (rule P2). A hook adds to these tables after each
      successful run, and nothing drops them. docs/how-to/refresh-each-month.md says how to back them up.
    schema: "{{ target.schema }}_profiling_history"
    tables:
      - name: entries
        description: One row per stored period and settings, with its entry_number and the history's format_version.
      - name: scorecards
        description: One row per entry and group or organization.
      - name: rates
        description: One row per entry, group or organization, and measure.
      - name: patients
        description: One row per entry and primary care patient.

models:
  - name: stg_history__entries
    description: One row per stored period and settings. Like the other three, it has none before the first build.
  - name: stg_history__scorecards
    description: The stored scorecards. Only those whose entry_number is in stg_history__entries count.
  - name: stg_history__rates
    description: The stored rates. Only those whose entry_number is in stg_history__entries count.
  - name: stg_history__patients
    description: The stored patients. Only those whose entry_number is in stg_history__entries count.
