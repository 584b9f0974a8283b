seeds:
  - name: gem__measure_codes
    description: >
      One row per entry of the code sets of the twelve quality measures, matched by rule C2. The sets are model-labelled,
      have had no clinical review, and are not HEDIS value sets.
    config:
      column_types: {code_set: string, code_system: string, code_from: string, code_to: string}

  - name: gem__measure_drugs
    description: One row per drug set and ingredient, matched by whole word (rule Q5). Model-labelled.
    config:
      column_types: {drug_set: string, ingredient: string}

  - name: gem__measure_definitions
    description: >
      One row per measure: the months that it reads, ending with the measurement year; those in which care can meet it
      (rule R3); whether it rests on fills (rule Q8); and the care that meets it.
    config:
      column_types:
        {measure_id: int, lookback_months: int, numerator_months: int, needs_drugs: boolean, what_would_meet_it: string}
