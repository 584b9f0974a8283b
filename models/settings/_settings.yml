models:
  - name: int_settings__input
    description: >
      One row per variable that governs how claims are read. Each model that reads a variable depends on the settings
      model of its stage, so selecting one with `+` rebuilds all that it can change.

  - name: int_settings__periods
    description: One row per variable that chooses the methods and their periods.

  - name: int_settings__gem
    description: One row per GEM variable.

  - name: int_settings__cohort
    description: One row per variable of the CAD population (section 1).

  - name: int_settings__pricing
    description: One row per variable of CAD related events and prices (sections 2 and 3).

  - name: int_settings__risk
    description: One row per variable of CAD risk adjustment (section 6).

  - name: int_settings__attribution
    description: One row per variable of CAD attribution and provider results (sections 7 and 8).
