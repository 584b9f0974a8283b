models:
  - name: gem_risk_scores
    description: |
      One row per eligible beneficiary, with their raw score from version 28 of Medicare's hierarchical condition
      category risk model, CMS-HCC V28 (rule U4). A higher score predicts a higher cost, and `gem_risk_terms` lists the
      terms that add up to it. The table is empty unless `gem_rules` is `current`, and is filled even when
      `gem_cost_enabled` is false. This table is this project's addition.

      The score is for comparing groups, and is not a payment score. Medicare applies a normalization and a coding
      adjustment before it pays, and has a separate model for people on dialysis, none of which is here. The
      coefficients come from Medicare's population, so they fit children and commercial members less well. The model
      reads only ICD-10 diagnoses, which began on 1 October 2015, so the build stops if the period ends before 30
      September 2017. Episode costs always use version 12, whose category numbers mean other things.

      The model has a set of coefficients for each of eight segments. A person is in the first segment that fits:

      - `NE` is for new enrollees, who lack a month of coverage in the prior year. Their score depends only on sex, age,
        Medicaid and original reason for entitlement.
      - `INS` is for long-term residents of an institution.
      - `CFA` and `CFD` are for people in the community with full Medicaid. The final A means aged 65 or over, and the
        final D means under 65.
      - `CPA` and `CPD` are for people in the community with partial Medicaid.
      - `CNA` and `CND` are for people in the community with no Medicaid.

      A month of the prior year counts as covered when it overlaps a medical span whose claims are in the input. That
      means a Medicare span outside managed care, unless `gem_payers` or `managed_care` widens it. As in
      `gem_beneficiaries`, a month does not count if a buy-in code shows only one of Parts A and B.

      Medicaid, original reason for entitlement and residence are read from the span that starts last among those that
      overlap the period. When several spans start on that day, the highest value is used: full Medicaid over partial
      Medicaid, and any value over an empty one.
    config:
      meta:
        key: [person_id]
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: segment
        data_type: string
        description: >
          The segment whose coefficients apply: `NE`, `INS`, `CFA`, `CFD`, `CPA`, `CPD`, `CNA` or `CND`. The table's
          description explains each of them. Null when the segment depends on an age that is unknown.
      - name: risk_score
        data_type: double
        description: The sum of the person's coefficients in gem_risk_terms. Null when their sex or age is unknown.
      - name: hcc_count
        data_type: bigint
        description: >
          The number of the person's hierarchical condition categories (HCCs), after the hierarchy is applied. It is
          zero for a new enrollee, and null for a person with no score.
      - name: age
        data_type: int
        description: >
          The person's age in whole years on the first day of the period's second month, which is 1 February in a
          calendar year. A new enrollee aged 64 who is entitled by age counts as 65.
      - name: gender
        data_type: string
        description: Either `male` or `female`. Null when it is unknown.
      - name: dual_status_code
        data_type: string
        description: >
          The person's Medicaid status, from the last of the period's spans to start. Codes 02, 04 and 08 are full
          Medicaid, and 01, 03, 05 and 06 are partial Medicaid. Any other code, or none, means no Medicaid.
      - name: original_reason_entitlement_code
        data_type: string
        description: >
          Why the person was first entitled to Medicare, from the last of the period's spans to start: 0 is age, 1 is
          disability, 2 is end-stage renal disease, and 3 is both disability and that disease. Null counts as 0.
      - name: long_term_institutional_flag
        data_type: boolean
        description: >
          True for a long-term resident of an institution, from the last of the period's spans to start. Null counts as
          false.
      - name: has_esrd
        data_type: boolean
        description: >
          True when a span in the period has a medicare_status_code of 11, 21 or 31, which mean end-stage renal disease
          (ESRD). It is a term of expected cost, but is not part of the score.
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

  - name: gem_risk_terms
    description: |
      One row per eligible beneficiary and term of their score in version 28 of Medicare's hierarchical condition
      category risk model, CMS-HCC V28. Each condition category has the first claim that shows it (rule U4). The table
      is empty unless `gem_rules` is `current`. This table is this project's addition. A score is made in five steps:

      1. Claims are accepted by their type. Every hospital stay counts (bill types 11x and 41x, or a stay with no bill
         type). A professional claim counts when one of its lines has a service on Medicare's list, and so does a
         facility claim of type 12x, 13x, 43x, 71x, 73x, 76x, 77x, 85x or 87x. So a claim for only a laboratory test, an
         X-ray or equipment contributes no diagnosis.
      2. An accepted claim with a line in the year before the period contributes all the diagnoses on all of its lines.
         A stay is dated at its admission. A stay's claim that is only a credit contributes none (rule C5).
      3. The model's age and sex edits change or drop some codes. Every other code is mapped to the categories listed
         for exactly that code, so an incomplete or unknown code maps to none.
      4. Category 223, a heart assist device, is dropped unless another heart failure category is present. Then each
         category removes the milder categories of its family.
      5. The score is the sum of the terms for age and sex, for each remaining category, for certain pairs of
         categories, for the number of categories, and for status, such as having first been entitled by disability.

      For example, a woman aged 72 lives at home, has no Medicaid, and had diabetes and heart failure on last year's
      claims. She has 0.395 for her age and sex, 0.166 for diabetes (category 38), 0.360 for heart failure (category
      226), 0.112 for having both, and 0.000 for having two categories. Her score is 1.033.
    data_tests:
      - physician_profiling.unique_key:
          name: gem_risk_terms_key
          arguments: {columns: [person_id, term]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: term
        data_type: string
        description: The term's name in CMS's model, such as `F70_74`, `HCC226`, `DIABETES_HF_V28` or `D5`.
      - name: term_type
        data_type: string
        description: >
          The kind of term: `demographic`, `status`, `category`, `interaction` or `count`. Each score has one
          demographic term.
      - name: label
        data_type: string
        description: The term in words.
      - name: coefficient
        data_type: decimal(6, 3)
        description: What the term adds to the score in the person's segment. It may be zero.
      - name: hcc
        data_type: int
        description: >
          The number of the hierarchical condition category (HCC) in version 28, whose numbers differ from those of
          version 12. This column and the claim's columns are null for terms that are not categories.
      - name: event_date
        data_type: date
        description: "{{ doc('profiling_event_date') }}"
      - name: data_source
        data_type: string
        description: "{{ doc('profiling_data_source') }}"
      - name: claim_id
        data_type: string
        description: The first accepted claim in the year before the period that has a diagnosis in the category.
      - name: code_system
        data_type: string
        description: "{{ doc('profiling_code_system') }}"
      - name: code
        data_type: string
        description: The diagnosis code on that claim that maps to the category.
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"
