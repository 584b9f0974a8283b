models:
  - name: int_settings__cohort
    description: >
      One row per variable that defines the population of the coronary artery disease (CAD) measure (section 1).

  - name: int_settings__pricing
    description: >
      One row per variable that governs related events and prices in the coronary artery disease (CAD) measure (sections
      2 and 3).

  - name: int_settings__risk
    description: >
      One row per variable that governs risk adjustment in the coronary artery disease (CAD) measure (section 6).

  - name: int_settings__attribution
    description: >
      One row per variable that governs attribution and provider results in the coronary artery disease (CAD) measure
      (sections 7 and 8).
