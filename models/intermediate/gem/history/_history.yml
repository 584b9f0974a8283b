models:
  - name: int_gem__period_entry
    description: >
      One row, which names this build's period and settings in the history (rule P2). It has none when the period has no
      claims. The run's last hook stores it, with the rows of int_gem__period_scorecards, int_gem__group_rates and
      int_gem__period_patients.
    columns:
      - name: is_sample
        description: The bundled sample was built. Its entries are removed by the first build of other input.

  - name: int_gem__period_scorecards
    description: >
      One row per medical group or organization: its scorecard, with its primary care patients' cost and what was paid
      for them (rules P2 and S1).

  - name: int_gem__period_patients
    description: >
      One row per primary care patient, with their group and their observed cost by category. A later period is compared
      with these (rule P7).

  - name: int_gem__history_entries
    description: >
      One row per period and settings in the history: this build's own, and the stored ones that it does not replace
      (rule P2).
    columns:
      - name: entry_number
        description: The number of its rows in the stored tables. Null for this build's own, which is not stored yet.

  - name: int_gem__scorecard_history
    description: >
      One row per period, settings and group or organization (rule P2). Published as gem_group_history and
      gem_organization_history.

  - name: int_gem__earlier_entry
    description: >
      One row for the latest earlier period of like settings, and none when the history has no such period (rule P7).

  - name: int_gem__change_parts
    description: >
      One row per group with primary care patients in both periods, and part of the change in their cost (rule P7). With
      no patient in both, joined is the mean now and left is minus the earlier mean.

  - name: int_gem__period_rates
    description: >
      One row per group or organization and measure: this period's rates, which the history stores (rule P2). It keeps
      none of clinicians'.
    config: {materialized: view}
