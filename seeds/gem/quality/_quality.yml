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

  - name: gem__measure_services
    description: >
      One row per service that can meet a measure after its period (rules W1 and W2). It restates each measure's
      numerator for any calendar year, and a test holds the two together. This project's addition.
    config:
      column_types:
        measure_id: int
        medication_scope: string
        way: string
        code_set: string
        years_counted: int
        paired_with: string
        days_apart: int
        only_with_drug: string
        days_of_drug: int
    columns:
      - name: medication_scope
        description: For measure 9, the classes that the service is for. Empty for any other measure.
      - name: way
        description: A name for one way of meeting the measure. Any one way is enough, and it takes all of its rows.
      - name: code_set
        description: A set of gem__code_sets that is found by claim, specialty or fill.
      - name: years_counted
        description: The calendar years that the service counts for, starting with its own. A way's rows have the same.
      - name: paired_with
        description: Another set, which must be on record at most days_apart days before or after it.
      - name: only_with_drug
        description: A set of drugs. The service is asked only of those with days_of_drug days of it supplied in the period.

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
          Empty for all history, as it must be for a set found by claim that gem__measure_services names.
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
