models:
  - name: int_settings__input
    description: >
      One row per variable that governs how claims are read. A model that reads a variable depends on the settings model
      of that variable's stage. Selecting a settings model with `+` therefore rebuilds everything that its variables can
      change.

  - name: int_settings__periods
    description: One row per variable that chooses the methods and their periods.
