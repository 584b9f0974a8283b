version: 2

seeds:
  - name: claims__hcc_icd10
    description: >
      ICD-10-CM diagnoses to CMS-HCC version 12 categories (rule E11), which CMS published for ICD-9 only. A code takes
      the rows of the longest prefix that starts it, so a code newer than this table falls back to its parent. The
      project's model-labelled translation, written by scripts/translation.
    config:
      column_types:
        code_prefix: string
        hcc: int
    columns:
      - name: code_prefix
        description: A whole code or its start. A prefix with several categories has several rows.
      - name: hcc
        description: The version 12 category; empty when codes under the prefix have none.

  - name: claims__known_diagnoses
    description: >
      The diagnosis codes that the HCC mappings know exactly, with or without a category, so that the share of other
      codes can be reported. One row per code system and three-character category, which keeps the seed quick to load.
    config:
      column_types:
        code_system: string
        code_category: string
        codes: string
    columns:
      - name: code_system
        description: icd9cm or icd10cm.
      - name: code_category
        description: The first three characters of the codes.
      - name: codes
        description: The whole codes, separated by spaces.
