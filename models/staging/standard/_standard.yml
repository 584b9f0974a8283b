models:
  - name: stg_standard__eligibility
    description: One row per coverage span of standard-layout input. A span with no start is set aside.
  - name: stg_standard__medical_claim
    description: >
      One row per claim line of standard-layout input, with Tuva's DRG and TIN columns folded in. A line with no date,
      or of a claim type that neither method uses, is set aside.
  - name: stg_standard__pharmacy_claim
    description: One row per fill of standard-layout input. A fill with no date is set aside.
