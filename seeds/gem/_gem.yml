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
      One row per specialty that beneficiaries are attributed to (GEM II steps 4-10), with the months before the
      measurement year in which its visits also count (rule G6).
    config:
      column_types:
        specialty: string
        lookback_months: int
        source: string

  - name: gem__visit_codes
    description: >
      One row per office or consultation code that makes a line a visit (GEM II step 3).
    config:
      column_types:
        hcpcs_code: string
        source: string
    columns:
      - name: hcpcs_code
        data_tests: [unique]

  - name: gem__measures
    description: >
      One row per quality measure of Appendix C.
    config:
      column_types:
        measure_id: int
        measure_name: string
        source: string

  - name: gem__specialty_measures
    description: >
      One row per specialty and measure that it answers for (Appendix C). Only measure 9 has a medication_scope.
      is_met_by_attribution marks a measure that the specialty's own visits meet (rule R2).
    config:
      column_types:
        specialty: string
        measure_id: int
        medication_scope: string
        is_met_by_attribution: boolean
        source: string
