models:
  - name: int_gem__period_entry
    description: |
      One row, which identifies this build's period and settings in the history (rule P2). The model is empty when the
      period has no claims. At the end of a successful run, a hook stores this row together with the rows of
      `int_gem__period_scorecards`, `int_gem__period_rates` and `int_gem__period_patients`.

      The history is stored in the tables `entries`, `scorecards`, `rates` and `patients` of the schema
      `main_profiling_history`. The column `entries.format_version` gives the version of its format, which is 1, and a
      build refuses a history whose version is newer than it knows. To remove a period that was built by mistake, delete
      its row from `entries`. The next build deletes that period's other rows.
    columns:
      - name: is_sample
        description: >
          True when the input is the bundled sample. The first build of any other input removes the sample's entries.

  - name: int_gem__period_scorecards
    description: >
      One row per medical group or organization, with this period's scorecard, the cost of its primary care patients,
      and what was paid for them. The history stores these rows (rules P2 and S1).

  - name: int_gem__period_patients
    description: >
      One row per primary care patient, with their group and their observed cost in each category. The history stores
      these rows so that a later period can be compared with them (rule P7).

  - name: int_gem__history_entries
    description: >
      One row per period and settings in the history (rule P2). The rows are this build's own entry and every stored
      entry that it does not replace.
    columns:
      - name: entry_number
        description: >
          The number that identifies the entry's rows in the stored tables. Null for this build's own entry, which is
          not stored yet.

  - name: int_gem__scorecard_history
    description: >
      One row per period, settings and group or organization, with its scorecard for that period (rule P2). The marts
      `gem_group_history` and `gem_organization_history` publish these rows.

  - name: int_gem__earlier_entry
    description: >
      One row, for the latest earlier period in the history that was built with the same settings (rule P7). The model
      is empty when the history has no such period.

  - name: int_gem__change_parts
    description: >
      One row per medical group and part of the change in its cost per patient, for groups that have primary care
      patients in both this period and the earlier one (rule P7). The mart `gem_group_changes` explains the parts.

  - name: int_gem__period_rates
    description: >
      One row per group or organization and quality measure, with this period's rate. The history stores these rows
      (rule P2). It does not store clinicians' rates.
    config: {materialized: view}
