version: 2

seeds:
  - name: claims__service_categories
    description: |
      One row per procedure code (CPT or HCPCS), with its Berenson-Eggers Type of Service (BETOS) code and the cost
      category that follows from it (rule E9). `scripts/build_seeds.py` builds it from CMS's BETOS files of 2009 to 2014
      and of 2020.

      A code that is only in the 2020 file has only the letter of its major category, and that file's anesthesia and
      treatments count as procedures. The 2020 file covers only physician services. So drugs and equipment that were
      coded after 2014 are `unclassified`, as is every code newer than the file, unless the claim has its own BETOS
      code.
    config:
      column_types:
        hcpcs_code: string
        betos_code: string
        category: string

  - name: claims__hcc_icd9
    description: |
      One row per ICD-9-CM code or prefix and its category in version 12 of the CMS Hierarchical Condition Category
      (CMS-HCC) model (rule E11). An empty hcc means no category.

      A code takes every row of the longest prefix that it starts with. For example, `410` is HCC 82 but `41001` is HCC
      81, and a code newer than the source is grouped with its nearest relatives. CMS's age and sex edits are not
      applied. `scripts/build_seeds.py` builds this seed from `hcc_v12.toml`, which holds CMS's releases of 2008 and
      2012.
    config:
      column_types:
        code_prefix: string
        hcc: int

  - name: claims__hcc_labels
    description: >
      One row per category in version 12 of the CMS Hierarchical Condition Category (CMS-HCC) model, with its label from
      CMS's file `V12H70L`. The label of category 112 corrects CMS's "Emphysema" to "Empyema".
    config:
      column_types:
        hcc: int
        label: string

  - name: claims__hcc_hierarchy
    description: >
      One row per category in version 12 of the CMS Hierarchical Condition Category (CMS-HCC) model and milder category
      that it overrides. It comes from CMS's file `V12H70H`.
    config:
      column_types:
        hcc: int
        drops_hcc: int

  - name: claims__diagnosis_categories
    description: |
      One row per ICD-9-CM or ICD-10-CM code or prefix, with its single-level category in the Clinical Classifications
      Software (CCS) of the Agency for Healthcare Research and Quality. A code takes the row of the longest prefix that
      it starts with.

      The categories are used to price hospital stays (rule E8). They are a public stand-in for the licensed diagnosis
      categories (ADSC) of the National Committee for Quality Assurance, and are not a copy of them. An `adsc_map` table
      in the input replaces them. `scripts/build_seeds.py` builds this seed from the 2015 version for ICD-9 and beta
      version 2019.1 for ICD-10.
    config:
      column_types:
        code_system: string
        code_prefix: string
        diagnosis_category: string

  - name: claims__major_surgery
    description: |
      One row per ICD-9 or ICD-10-PCS procedure code or prefix, with whether it needs an operating room. Those are
      classes 3 and 4 in the Procedure Classes of the Agency for Healthcare Research and Quality. A code takes the row
      of the longest prefix that it starts with, and a code with no row is not major surgery. The list has no CPT codes.

      The list is used to price hospital stays (rule E8). It is a public stand-in for the licensed Maj-Surg table of the
      National Committee for Quality Assurance, and is not a copy of it. A `major_surgery` table in the input replaces
      it. `scripts/build_seeds.py` builds this seed from the ICD-9 classes and the 2018 beta version for ICD-10.
    config:
      column_types:
        code_system: string
        code_prefix: string
        is_major: boolean

  - name: claims__length_of_stay_groups
    description: >
      One row per length-of-stay group, A to G, from Table CADPR-LOS of the episode measure. The last group has no upper
      limit, so its max_days is empty.
    config:
      column_types:
        los_group: string
        min_days: int
        max_days: int
        source: string

  - name: claims__cpi
    description: >
      One row per year, with the annual average of the Consumer Price Index for All Urban Consumers (CPI-U), for all
      items and for medical care. It is the Bureau of Labor Statistics' US city average, where 1982-84 is 100. Supplied
      prices are adjusted for inflation with it (rule E8). `scripts/build_seeds.py` builds this seed.
    config:
      column_types:
        cpi_year: int
        all_items: double
        medical_care: double

  - name: claims__drug_products
    description: |
      One row per product in the Food and Drug Administration's National Drug Code (NDC) Directory. A product is
      identified by the first 9 of the 11 digits of an NDC, and its name is in
      [claims__drugs](#!/seed/seed.physician_profiling.claims__drugs). `scripts/build_seeds.py` builds both seeds.

      The seed has only products that were listed in spring 2019: prescription drugs, vaccines, plasma derivatives, and
      over-the-counter insulin and aspirin. **A prescription fill with an unknown NDC and no name cannot be related to
      an episode,** so pharmacy cost is understated on older or newer claims. To avoid that, supply `generic_name` on
      the fills, a `drug` table, or the current directory (see
      [fda_product](#!/source/source.physician_profiling.profiling_lookups.fda_product)).
    config:
      column_types:
        product_code: string
        drug_id: int

  - name: claims__drugs
    description: |
      One row per set of active ingredients and therapeutic class in the Food and Drug Administration's National Drug
      Code Directory of spring 2019. generic_name contains every ingredient as whole words, and drug lists such as Table
      CADPR-D are matched against it.

      therapeutic_class holds the FDA's established pharmacologic classes, joined by ` / `. It is empty for products
      that the FDA has not given a class, such as levofloxacin.
    config:
      column_types:
        drug_id: int
        generic_name: string
        therapeutic_class: string

  - name: claims__specialties
    description: One row per CMS provider specialty code, with its name.
    config:
      column_types:
        specialty_code: string
        specialty_name: string

  - name: claims__drug_words
    description: >
      One row per word in drug names that needs special handling (rule Q5). A word is an abbreviation with the
      ingredient that it stands for (such as HCTZ for hydrochlorothiazide), a word for a supply (such as "needle"), or a
      kind of insulin. The list is model-labelled.
      [int_codes__drug_names](#!/model/model.physician_profiling.int_codes__drug_names) describes how it is used.
    config:
      column_types: {word: string, meaning: string, stands_for: string}

  - name: claims__taxonomy_specialties
    description: |
      One row per provider taxonomy code, with its CMS specialty code. It comes from CMS's crosswalk of 2019, with adult
      congenital heart disease, epilepsy and medical genetics added. It has only the providers that a rule names:
      physicians, nurse practitioners, physician assistants, optometrists, group practices and surgery centers.

      Where CMS gives several specialties for a code, the subspecialty is used (rule G1), even if it is newer than
      Appendix B of the CMS group attribution method (GEM). CMS's oddities are kept. It omits most radiology
      subspecialties. It also files vascular neurology, neuromuscular medicine and clinical neurophysiology under
      neuropsychiatry, which GEM counts as psychiatry.
    config:
      column_types:
        taxonomy_code: string
        specialty_code: string

  - name: claims__ssa_states
    description: >
      One row per state code of the Social Security Administration (SSA), with whether it is in the United States
      according to part II step 2 of the CMS group attribution method (GEM). That step treats every code above 53 as
      outside the United States. The seed follows it, although 55, 67 to 74 and 80 are also used as extra codes for
      states.
    config:
      column_types:
        ssa_state_code: string
        state_name: string
        is_united_states: boolean

  - name: claims__emergency_codes
    description: One row per code that shows a visit to an emergency department (rule T4). The list is model-labelled.
    config:
      column_types: {code_system: string, code: string}
