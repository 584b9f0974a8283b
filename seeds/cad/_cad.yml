version: 2

seeds:
  - name: cad__published_codes
    description: >
      One row per entry of Tables CADPR-A, B1, B2, C and E3-E8, with the entry as printed beside the range that it
      matches (rule C2). Table E1 is missing from the source, so its one row, 410.xx, comes from rule E5.
    config:
      column_types:
        code_set: string
        code_system: string
        code_from: string
        code_to: string
        source_table: string
        published_entry: string

  - name: cad__drug_ingredients
    description: >
      One row per ingredient that makes a fill related (rule E7), matched as a whole word of the generic name. The
      published rows are Table CADPR-D; the extended rows are this project's model-labelled addition.
    config:
      column_types:
        ingredient: string
        drug_class: string
        drug_list: string
        source: string
    columns:
      - name: ingredient
        data_tests: [unique]

  - name: cad__published_risk_terms
    description: >
      One row per term of the published risk equation, in printed order and in dollars (CAD section 6).
    config:
      column_types:
        term: string
        hcc: int
        coefficient: double
        source: string
    columns:
      - name: term
        data_tests: [unique]

  - name: cad__constants
    description: >
      One row per figure that the measure prints outside its code tables.
    config:
      column_types:
        name: string
        value: double
        source: string

  - name: cad__hcc_groups
    description: >
      One row per CMS-HCC V12 category, standing in for the workgroup's unpublished include, exclude and test lists
      (rule E13).
    config:
      column_types:
        hcc: int
        workgroup_list: string
        source: string
