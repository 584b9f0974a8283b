version: 2

seeds:
  - name: gem__specialty_codes
    description: >
      One row per CMS specialty code that counts towards a medical group. The published rows are the 55 of Appendix
      B (rule G1). The current rows are later physician codes, model-labelled; one that split from an Appendix B
      code names it in published_code and takes its specialty.
    config:
      column_types:
        specialty_code: string
        specialty: string
        is_physician: boolean
        code_list: string
        published_code: string
        source: string
    columns:
      - name: specialty_code
        data_tests: [unique]

  - name: gem__specialties
    description: >
      One row per value of gem_rules and specialty that beneficiaries are attributed to (GEM II steps 4-10), with the
      months before the measurement year in which its visits also count and the visits that it takes (rules G6 and U3).
    config:
      column_types:
        rules: string
        specialty: string
        lookback_months: int
        min_visits: int
        source: string

  - name: gem__visit_codes
    description: >
      One row per range of CPT or HCPCS codes that make a line a visit. The published rows are GEM's (GEM II step 3).
      The current rules add the others, most of which are the Shared Savings Program's primary care services (rule U1).
    config:
      column_types:
        code_from: string
        code_to: string
        code_list: string
        source: string

  - name: gem__uncounted_places
    description: >
      One row per value of gem_rules and place of service in which a professional line is no visit (rule U1). People do
      not choose a regular clinician there. The published rules have no such place.
    config:
      column_types:
        rules: string
        place_of_service_code: string
        place: string

  - name: gem__measures
    description: >
      One row per quality measure. Appendix C gives the numbers and names of 1 to 12. Measures 13 to 15 and the other
      columns are this project's. gem__measure_rules says which measures apply under which rules.
    config:
      column_types:
        measure_id: int
        measure_name: string
        source: string
        lookback_months: int
        numerator_months: int
        needs_drugs: boolean
        has_own_window: boolean
        what_would_meet_it: string
        can_be_met_later: boolean
        care_needed: string
    columns:
      - name: measure_id
        data_tests: [unique]
      - name: lookback_months
        description: The months that the measure reads, ending with the measurement year.
      - name: numerator_months
        description: Those of them in which care can meet it (rule R3).
      - name: needs_drugs
        description: True when it rests on fills, so that its rates are withheld if too few are usable (rule Q8).
      - name: has_own_window
        description: True when each person's window starts with an event, and so may outlast the claims (rule Q8).
      - name: can_be_met_later
        description: >
          True when a service after the period can still close a gap (rule W1). gem__measure_services then lists those
          services.
      - name: care_needed
        description: What a worklist asks for, in a few words.

  - name: gem__specialty_measures
    description: >
      One row per specialty and measure that it answers for (Appendix C; rule U5). A row counts only under rules that
      have its measure in gem__measure_rules. Only measure 9 has a medication_scope.
      is_met_by_attribution marks a measure that the specialty's own visits meet (rule R2).
    config:
      column_types:
        specialty: string
        measure_id: int
        medication_scope: string
        is_met_by_attribution: boolean
        source: string
