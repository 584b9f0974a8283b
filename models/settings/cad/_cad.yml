models:
  - name: int_settings__cohort
    description: One row per variable of the CAD population (section 1).

  - name: int_settings__pricing
    description: One row per variable of CAD related events and prices (sections 2 and 3).

  - name: int_settings__risk
    description: One row per variable of CAD risk adjustment (section 6).

  - name: int_settings__attribution
    description: One row per variable of CAD attribution and provider results (sections 7 and 8).
