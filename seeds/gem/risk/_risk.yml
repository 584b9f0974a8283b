seeds:
  - name: gem__v28_services
    description: >
      One row per CPT or HCPCS code that lets a claim's diagnoses count toward a CMS-HCC score: those on any of CMS's
      lists from 2019 to 2026 (rule U4).
    config:
      column_types: {hcpcs_code: string}

  - name: gem__v28_diagnoses
    description: >
      One row per ICD-10-CM code and its condition category in CMS-HCC V28, for the codes in use from October 2021 to
      September 2026 (rule U4). A code may have two categories. These are whole codes, not prefixes.
    config:
      column_types: {code: string, hcc: int}

  - name: gem__v28_edits
    description: >
      One row per diagnosis that CMS-HCC V28 reads differently for a sex or an age (rule U4). For a person who fits the
      row, the code gives only replacement_hcc, or nothing when that is empty. An empty sex or age sets no condition.
    config:
      column_types: {code: string, gender: string, min_age: int, max_age: int, replacement_hcc: int}

  - name: gem__v28_hierarchy
    description: One row per CMS-HCC V28 category and a milder one that it removes (rule U4).
    config:
      column_types: {hcc: int, drops_hcc: int}

  - name: gem__v28_interactions
    description: >
      One row per interaction of CMS-HCC V28 and category on one of its two sides (rule U4). A term applies when a
      person has a category of each side. Where needs_disability is true, being disabled is the first side.
    config:
      column_types: {term: string, side: int, hcc: int, needs_disability: boolean}

  - name: gem__v28_terms
    description: >
      One row per term of CMS-HCC V28, under CMS's name for it (rule U4). A demographic or status term has the sex, ages
      and flags that a person must have for it; an empty one sets no condition. The categories' labels are CMS's, and
      the others are model-labelled.
    config:
      column_types:
        term: string
        term_type: string
        label: string
        gender: string
        min_age: int
        max_age: int
        has_medicaid: boolean
        is_originally_disabled: boolean

  - name: gem__v28_coefficients
    description: >
      One row per segment of CMS-HCC V28 and term that the segment has, with what the term adds to the score (rule U4).
    config:
      column_types: {segment: string, term: string, coefficient: "decimal(6, 3)"}
