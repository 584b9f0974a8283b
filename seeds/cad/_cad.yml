version: 2

seeds:
  - name: cad__published_codes
    description: |
      One row per entry in Tables CADPR-A, B1, B2, C and E3 to E8 of the coronary artery disease (CAD) measure, with the
      entry as printed and the range of codes that it matches. The measure refers to a Table E1 for myocardial
      infarction but does not print it, so rule E5 supplies its one row, 410.xx.

      Codes are upper-case text without dots, and every range includes both of its ends. Entries are matched by rule C2:

      - An entry for an ICD code, a revenue code or a bill type covers every longer code under it, and an ICD range
        covers whole categories. For example, 410 covers 410.01. The printed tables do not use `x` consistently to show
        this.
      - A range of CPT codes covers only codes of the same shape. For example, 7726F sorts inside 77261-77799, but it is
        not radiotherapy and does not match.

      [cad__added_codes](#!/seed/seed.physician_profiling.cad__added_codes) has the ICD-10 and later CPT counterparts of
      these entries.
    config:
      column_types:
        code_set: string
        code_system: string
        code_from: string
        code_to: string
        source_table: string
        published_entry: string

  - name: cad__drug_ingredients
    description: |
      One row per ingredient that makes a prescription fill related to a coronary artery disease (CAD) episode (rule
      E7). The published rows are the 20 drugs of Table CADPR-D.

      `cad_drug_list: extended` adds 20 lipid-lowering drugs, 7 antiplatelets, 2 nitrates, 9 calcium channel blockers
      and 9 beta blockers. The extended list is this project's addition. It is model-labelled and has had no clinical
      review.

      An ingredient matches a whole word of the generic name, so enalapril does not match enalaprilat. The route is
      ignored, so the extended list leaves out names that other products share:

      - Timolol, betaxolol and carteolol are also eye drops.
      - Niacin, icosapent and omega-3 acids are also in vitamin products.
      - Aspirin is also in pain relievers.

      It also leaves out nimodipine, which treats brain hemorrhage, and drugs that are given only by infusion. Two
      rectal nitroglycerin products do match.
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
      One row per term of the published risk equation in section 6 of the coronary artery disease (CAD) measure. The
      terms are in their printed order, and the coefficients are in dollars.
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
      One row per figure that the coronary artery disease (CAD) measure prints outside its code tables, such as the mean
      cost of its test episodes in Table CADPR-RA2.
    config:
      column_types:
        name: string
        value: double
        source: string

  - name: cad__hcc_groups
    description: >
      One row per category in version 12 of the CMS Hierarchical Condition Category (CMS-HCC) model, with whether a
      refitted risk model must include it, must exclude it, or tests it (rule E13). The measure's workgroup never
      published its own three lists, so these are a stand-in for them.
    config:
      column_types:
        hcc: int
        workgroup_list: string
        source: string
