version: 2

seeds:
  - name: claims__service_categories
    description: >
      One row per CPT or HCPCS code, with CMS's BETOS code and the cost category that follows from it (rule E9).
      A code newer than 2014 has only the letter of its major category.
    config:
      column_types:
        hcpcs_code: string
        betos_code: string
        category: string

  - name: claims__hcc_icd9
    description: >
      ICD-9-CM diagnoses to CMS-HCC V12 categories (rule E11). A code takes every row of the longest prefix that
      starts it; an empty hcc means no category.
    config:
      column_types:
        code_prefix: string
        hcc: int

  - name: claims__hcc_labels
    description: >
      One row per CMS-HCC V12 category.
    config:
      column_types:
        hcc: int
        label: string

  - name: claims__hcc_hierarchy
    description: >
      One row per CMS-HCC V12 category and milder category that it overrides.
    config:
      column_types:
        hcc: int
        drops_hcc: int

  - name: claims__diagnosis_categories
    description: >
      ICD-9-CM and ICD-10-CM diagnoses to AHRQ's single-level CCS categories, the public stand-in for NCQA's ADSC
      table (rule E8). A code takes the row of the longest prefix that starts it.
    config:
      column_types:
        code_system: string
        code_prefix: string
        diagnosis_category: string

  - name: claims__major_surgery
    description: >
      ICD-9 and ICD-10-PCS procedures that need an operating room (AHRQ procedure classes 3 and 4), the public
      stand-in for NCQA's Maj-Surg table (rule E8). A code takes the row of the longest prefix that starts it; a
      code with no row is not major.
    config:
      column_types:
        code_system: string
        code_prefix: string
        is_major: boolean

  - name: claims__length_of_stay_groups
    description: >
      One row per group of Table CADPR-LOS. The last has no max_days.
    config:
      column_types:
        los_group: string
        min_days: int
        max_days: int
        source: string

  - name: claims__cpi
    description: >
      One row per year: the annual average CPI-U, US city average, 1982-84 = 100 (rule E8).
    config:
      column_types:
        cpi_year: int
        all_items: double
        medical_care: double

  - name: claims__drug_products
    description: >
      One row per product of the FDA NDC Directory, keyed by the first 9 of the 11 NDC digits.
    config:
      column_types:
        product_code: string
        drug_id: int

  - name: claims__drugs
    description: >
      One row per set of active ingredients and therapeutic class. generic_name holds every ingredient as whole
      words, which is what Table CADPR-D is matched on.
    config:
      column_types:
        drug_id: int
        generic_name: string
        therapeutic_class: string

  - name: claims__specialties
    description: >
      One row per CMS provider specialty code.
    config:
      column_types:
        specialty_code: string
        specialty_name: string

  - name: claims__drug_words
    description: >
      One row per word of a drug's name that needs explaining (rule Q5): an abbreviation, with the ingredient that it
      stands for; a word for a supply, such as a needle; or a kind of insulin. Model-labelled.
    config:
      column_types: {word: string, meaning: string, stands_for: string}

  - name: claims__taxonomy_specialties
    description: >
      One row per taxonomy code of a physician, nurse practitioner, physician assistant, optometrist, group practice or
      surgery center, with its CMS specialty code. Where CMS gives several, this is the subspecialty (rule G1).
    config:
      column_types:
        taxonomy_code: string
        specialty_code: string

  - name: claims__ssa_states
    description: >
      One row per SSA state code, and whether it lies in the United States as GEM II step 2 defines them.
    config:
      column_types:
        ssa_state_code: string
        state_name: string
        is_united_states: boolean

  - name: claims__emergency_codes
    description: One row per code that shows a visit to an emergency department (rule T4). Model-labelled.
    config:
      column_types: {code_system: string, code: string}
