version: 2

seeds:
  - name: claims__hcc_icd10
    description: |
      One row per ICD-10-CM code or prefix and its category in version 12 of the CMS Hierarchical Condition Category
      (CMS-HCC) model (rule E11). A code takes the rows of the longest prefix that it starts with, so a code newer than
      this table falls back to its parent. `input_quality` gives the share of such codes as `unknown_diagnosis_codes`.

      The published risk equation uses version 12, which CMS mapped only from ICD-9. Later versions number and define
      their categories differently, so this project translates each ICD-10 code back to version 12. The translation is
      model-labelled, and no clinician or coder has reviewed it. It follows these steps:

      1. A code takes the categories of its ICD-9 equivalent in CMS's General Equivalence Mappings. A code that stands
         for several ICD-9 codes together takes all of their categories. For example, E11.42 is both diabetes (16) and
         polyneuropathy (71).
      2. Where the mappings offer alternatives that disagree, the code follows the nearest codes that are treated alike
         in version 21 of CMS's model for end-stage renal disease. So plain bradycardia (R00.1) has no category,
         although one of its equivalents is an arrhythmia.
      3. Seventh characters follow the mappings. Aftercare of a fracture has no category. The sequela of a head injury
         has one, as ICD-9 code 907.0 did.
      4. A code newer than the mappings keeps the categories of the code that it split from, as I48.11 and N18.30 do.
         Other new codes, such as I21.A1 and I50.810, follow their nearest neighbors as in step 2.
      5. `scripts/translation/hcc_corrections.csv` overrides these steps for a few codes, and gives a reason for each.

      The map covers every ICD-10-CM code from October 2015 to September 2024, and the later codes in CMS's risk models
      for 2025 to 2027. To rebuild it, run `python -m translation` in the `scripts` folder.
      `tests/python/seeds/test_translation_hccs.py` compares it with CMS's 2018 mappings, when those files are present.

      No map can correct for changes in coding habits, so expect a step in the categories' rates at October 2015. The
      published equation was also fitted to costs of the ICD-9 era, so compare it with a refitted model on recent
      claims.
    config:
      column_types:
        code_prefix: string
        hcc: int
    columns:
      - name: code_prefix
        description: A whole code, or its first characters. A prefix with several categories has several rows.
      - name: hcc
        description: The category in version 12. It is empty when the codes under the prefix have no category.

  - name: claims__known_diagnoses
    description: >
      One row per code system and three-character diagnosis category, with the codes in it that the Hierarchical
      Condition Category (HCC) maps know exactly, whether or not they have an HCC. It lets the build report the share of
      diagnoses that are unknown. Listing many codes on one row keeps the seed quick to load. To rebuild it, run
      `python -m translation` in the `scripts` folder.
    config:
      column_types:
        code_system: string
        code_category: string
        codes: string
    columns:
      - name: code_system
        description: Either icd9cm or icd10cm.
      - name: code_category
        description: The first three characters of the codes.
      - name: codes
        description: The whole codes, separated by spaces.
