seeds:
  - name: gem__measure_rules
    description: >
      One row per value of `gem_rules` and quality measure that applies under it, with the ages that the measure covers
      (rule U5). A measure with no row for the rules in force is not computed, and no group is accountable for it.
    config:
      column_types: {gem_rules: string, measure_id: int, min_age: int, max_age: int}
    columns:
      - name: min_age
        description: >
          The youngest age covered, as of the period's last day. Measure 10 takes the age at the end of the period's
          fourth month.
      - name: max_age
        description: The oldest age covered. It is empty when there is no limit.

  - name: gem__measure_codes
    description: >
      One row per entry in the code sets of the quality measures. An entry is a code or a range of codes, and is matched
      by rule C2. The sets are model-labelled and have had no clinical review. They are not the value sets of the
      Healthcare Effectiveness Data and Information Set (HEDIS).
    config:
      column_types: {code_set: string, code_system: string, code_from: string, code_to: string}

  - name: gem__measure_drugs
    description: >
      One row per drug set of the quality measures and ingredient in that set. An ingredient matches a whole word of a
      drug's generic name (rule Q5). The sets are model-labelled.
    config:
      column_types: {drug_set: string, ingredient: string}

  - name: gem__measure_services
    description: >
      One row per service that can meet a quality measure after its period has ended (rules W1 and W2). The worklists
      use it. It restates each measure's numerator for any calendar year, and a test checks that the two agree. This
      seed is this project's addition.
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
        description: For measure 9, the drug classes that the service is for. It is empty for any other measure.
      - name: way
        description: >
          A name for one way of meeting the measure. Any one way is enough, but it requires all the services in its
          rows.
      - name: code_set
        description: A set in gem__code_sets that is found by claim, specialty or fill.
      - name: years_counted
        description: >
          The number of calendar years for which the service counts, starting with the year in which it was given. All
          rows of one way have the same number.
      - name: paired_with
        description: Another code set, which must be on record at most days_apart days before or after this service.
      - name: only_with_drug
        description: >
          A set of drugs. The service is required only of people who were supplied those drugs for days_of_drug days in
          the period.

  - name: gem__code_sets
    description: >
      One row per kind of evidence that the quality measures read, such as a mammogram, with how it is found and how far
      back it is read (rules Q2, Q3 and Q5). The codes themselves are in gem__measure_codes and gem__measure_drugs. A
      list of codes or drugs that has no row here is gathered for everyone, from all of their history.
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
          How the evidence is found. `claim` is a code on a line or on its claim. `visit` is a code that only says what
          kind of visit a line is. `specialty` is any professional line of the set's specialties. `stay` is any stay of
          the set's kind. `principal_diagnosis` is a hospital stay with that principal diagnosis. `fill` is a
          prescription fill.
        data_tests:
          - accepted_values:
              arguments: {values: [claim, visit, specialty, stay, principal_diagnosis, fill]}
      - name: codes_of
        description: The list in gem__measure_codes that the set uses, when that list has a different name.
      - name: years_read
        description: >
          The number of years for which any measure reads the set, ending with the measurement year. Older evidence is
          never gathered. An empty value means all history. It must be empty for a set that is found by claim and is
          named in gem__measure_services.
      - name: days_read_after
        description: >
          The number of days after the measurement year for which the set is also read, if any. Measure 10 needs this,
          because its last window runs for 245 days from the end of the fourth month. That window ends on the last day
          of a calendar year, but up to three days after the end of other periods (rule P1).
      - name: specialty_codes
        description: >
          Specialty codes, separated by spaces. If any are given, a line's code counts only when the line has one of
          these specialties.
      - name: only_with_stay
        description: >
          The name of another set, which is found by principal diagnosis. This row's set is gathered only for people who
          ever had such a stay, because no measure reads it for anyone else.
      - name: only_under
        description: >
          A value of gem_rules. The set is gathered only under those rules, because no measure of the other rules reads
          it (rule U5). It is empty for a set that is gathered under both.
      - name: title
        description: What `explain` calls the evidence. A prescription fill is named by its ingredient instead.
