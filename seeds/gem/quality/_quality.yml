seeds:
  - name: gem__measure_rules
    description: >
      One row per value of gem_rules and quality measure that applies under it, with the ages that it covers (rule U5).
      A measure with no row for the rules in force is not computed, and no group answers for it.
    config:
      column_types: {gem_rules: string, measure_id: int, min_age: int, max_age: int}
    columns:
      - name: min_age
        description: The youngest age covered, on the period's last day. Measure 10 takes it at the end of the fourth month.
      - name: max_age
        description: The oldest age covered. Empty for no limit.

  - name: gem__measure_codes
    description: >
      One row per entry of the code sets of the quality measures, matched by rule C2. The sets are model-labelled,
      have had no clinical review, and are not HEDIS value sets.
    config:
      column_types: {code_set: string, code_system: string, code_from: string, code_to: string}

  - name: gem__measure_drugs
    description: One row per drug set and ingredient, matched by whole word (rule Q5). Model-labelled.
    config:
      column_types: {drug_set: string, ingredient: string}

  - name: gem__code_sets
    description: >
      One row per kind of evidence that the quality measures read, with all that is known of it but its codes (rules Q2,
      Q3 and Q5). A list of codes or drugs that has no row here is gathered for everyone, from all history.
    config:
      column_types:
        code_set: string
        found_by: string
        codes_of: string
        years_read: int
        days_read_after: int
        specialty_codes: string
        only_with_stay: string
        only_under: string
        title: string
    columns:
      - name: code_set
        data_tests: [unique]
      - name: found_by
        description: >
          `claim` for a code on a line or its claim; `visit` for a code that only says what kind of visit a line is;
          `specialty` for any professional line of its specialties; `stay` for any stay of its kind;
          `principal_diagnosis` for a hospital stay with that diagnosis; and `fill` for a drug.
        data_tests:
          - accepted_values:
              arguments: {values: [claim, visit, specialty, stay, principal_diagnosis, fill]}
      - name: codes_of
        description: The list in gem__measure_codes that it uses, when that has another name.
      - name: years_read
        description: >
          The years that any measure reads it for, ending with the measurement year. Older evidence is never gathered.
          Empty for all history.
      - name: days_read_after
        description: >
          The days after the year that it is read for, if any. Measure 10's last window runs 245 days from the end of the
          fourth month. That ends with a calendar year, but up to three days after other periods (rule P1).
      - name: specialty_codes
        description: A line's code counts only when the line is of one of these specialties, separated by spaces.
      - name: only_with_stay
        description: >
          A set found by principal diagnosis. This one is gathered only for people who ever had such a stay, since no
          measure reads it for anyone else.
      - name: only_under
        description: >
          A value of gem_rules. The set is gathered only under those rules, since no measure of the others reads it (rule
          U5). Empty for both.
      - name: title
        description: What `explain` calls it. A fill is named by its ingredient.
