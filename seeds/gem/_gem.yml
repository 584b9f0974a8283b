version: 2

seeds:
  - name: gem__specialty_codes
    description: |
      One row per CMS specialty code that counts toward a medical group in the CMS group attribution method (GEM). The
      rows whose code_list is `published` are the 55 codes of its Appendix B (rule G1).

      The `current` rows are physician codes that CMS added later. They are model-labelled, and are this project's
      addition. For example, an interventional cardiologist once billed as 06 and now bills as C3. With
      `gem_specialty_list: published`, such lines count as non-physician lines, and `input_quality` warns about them.
      Use `gem_specialty_list: current` for recent claims, so that they count as physicians' lines.

      A later code that split from an Appendix B code counts as that code, which published_code names:

      - Electrophysiology (21), interventional cardiology (C3), heart failure (C7) and adult congenital heart disease
        (D8) count as cardiology (06).
      - Epileptology (F6) counts as neurology (13), and geriatric psychiatry (27) counts as psychiatry (26).
      - Cell transplantation (C9) counts as hematology and oncology (83), and micrographic surgery (D7) counts as
        dermatology (07).
      - Hospice (17), sports medicine (23), sleep medicine (C0), hospitalist (C6), toxicology (C8), genetics (D3) and
        hyperbaric medicine (D4) each draw on several older specialties. They count as physicians in none of the seven
        attributed specialties. In particular, a hospitalist is not primary care.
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
      One row per value of `gem_rules` and specialty in which people are attributed, in part II steps 4 to 10 of the CMS
      group attribution method (GEM). It gives the number of months before the measurement year in which the specialty's
      visits also count, and the number of visits that an attribution requires (rules G6 and U3).
    config:
      column_types:
        rules: string
        specialty: string
        lookback_months: int
        min_visits: int
        source: string

  - name: gem__visit_codes
    description: >
      One row per range of procedure codes (CPT or HCPCS) that make a line a visit. The published rows are those in part
      II step 3 of the CMS group attribution method (GEM). The current rules add the other rows (rule U1). Most of those
      are the primary care services of the Medicare Shared Savings Program, from 42 CFR 425.400.
    config:
      column_types:
        code_from: string
        code_to: string
        code_list: string
        source: string

  - name: gem__uncounted_places
    description: >
      One row per value of `gem_rules` and place of service in which a professional line is not a visit (rule U1). These
      are places, such as urgent care, where people do not choose a regular clinician. The published rules have no such
      places.
    config:
      column_types:
        rules: string
        place_of_service_code: string
        place: string

  - name: gem__measures
    description: >
      One row per quality measure. Appendix C of the CMS group attribution method (GEM) gives the numbers and names of
      measures 1 to 12. Measures 13 to 15 and the other columns are this project's addition. gem__measure_rules says
      which measures apply under which rules.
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
        description: The number of months that the measure reads, ending with the measurement year.
      - name: numerator_months
        description: The number of those months in which care can meet the measure (rule R3).
      - name: needs_drugs
        description: >
          True when the measure depends on prescription fills, so that its rates are withheld if too few fills are
          usable (rule Q8).
      - name: has_own_window
        description: >
          True when each person's window starts with an event, such as a discharge, and so may end after the claims do
          (rule Q8).
      - name: can_be_met_later
        description: >
          True when a service after the period can still close a gap (rule W1). gem__measure_services then lists those
          services.
      - name: care_needed
        description: The care that a worklist asks for, in a few words.

  - name: gem__specialty_measures
    description: >
      One row per specialty and quality measure that it is accountable for, from Appendix C of the CMS group attribution
      method (GEM) and rule U5. A row counts only under the rules for which gem__measure_rules lists its measure. Only
      measure 9 has a medication_scope. is_met_by_attribution marks a measure that is met by the same visits that
      attribute the patient (rule R2).
    config:
      column_types:
        specialty: string
        measure_id: int
        medication_scope: string
        is_met_by_attribution: boolean
        source: string
