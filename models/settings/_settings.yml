models:
  - name: int_settings__input
    description: >
      One row per variable that governs how claims are read. Each model that reads a variable depends on the settings
      model of its stage, so selecting one with `+` rebuilds all that it can change.

  - name: int_settings__periods
    description: One row per variable that chooses the methods and their periods.
