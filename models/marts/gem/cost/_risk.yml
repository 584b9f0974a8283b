models:
  - name: gem_risk_scores
    description: >
      One row per eligible beneficiary, with their raw CMS-HCC V28 risk score (rule U4). It is for comparing groups, and
      is not a payment score. Empty unless gem_rules is current. This project's addition.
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
          Whose coefficients apply. NE is a new enrollee, and INS a long-term resident of an institution. The others are
          C for community; then N, P or F for no, partial or full Medicaid; then A for 65 or over, or D for under 65.
          Null when it depends on an age that is unknown.
      - name: risk_score
        data_type: double
        description: The sum of their coefficients in gem_risk_terms. Null when their sex or age is unknown.
      - name: hcc_count
        data_type: bigint
        description: Their condition categories, after the hierarchy. Zero for a new enrollee, and null with no score.
      - name: age
        data_type: int
        description: >
          Whole years on the first day of the period's second month. A new enrollee of 64 who is entitled by age counts
          as 65.
      - name: gender
        data_type: string
        description: male or female. Null when it is unknown.
      - name: dual_status_code
        data_type: string
        description: >
          From the last of the period's spans to start. 02, 04 and 08 are full Medicaid, and 01, 03, 05 and 06 partial.
          Any other, or none, is not dual.
      - name: original_reason_entitlement_code
        data_type: string
        description: >
          From the same span: 0 is age, 1 disability, 2 end-stage renal disease and 3 both of those. Null counts as 0.
      - name: long_term_institutional_flag
        data_type: boolean
        description: From the same span. Null counts as false.
      - name: has_esrd
        data_type: boolean
        description: >
          A span of the period has a medicare_status_code of 11, 21 or 31, for end-stage renal disease. It is a term of
          expected cost, and no part of the score.
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

  - name: gem_risk_terms
    description: >
      One row per eligible beneficiary and term of their CMS-HCC V28 score, with the first claim that shows each
      condition category (rule U4). Empty unless gem_rules is current. This project's addition.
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
        description: CMS's name for it, such as F70_74, HCC226, DIABETES_HF_V28 or D5.
      - name: term_type
        data_type: string
        description: demographic, of which each score has one; status; category; interaction; or count.
      - name: label
        data_type: string
        description: The term in words.
      - name: coefficient
        data_type: decimal(6, 3)
        description: What the term adds to the score in the person's segment. It may be zero.
      - name: hcc
        data_type: int
        description: >
          A category's number in version 28, which differs from version 12's. This and the claim's columns are null for
          other terms.
      - name: event_date
        data_type: date
        description: "{{ doc('profiling_event_date') }}"
      - name: data_source
        data_type: string
        description: "{{ doc('profiling_data_source') }}"
      - name: claim_id
        data_type: string
        description: The first admitted claim of the year before with a diagnosis in the category.
      - name: code_system
        data_type: string
        description: "{{ doc('profiling_code_system') }}"
      - name: code
        data_type: string
        description: That diagnosis.
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"
