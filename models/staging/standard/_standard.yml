models:
  - name: stg_standard__eligibility
    description: One row per coverage span of input in the standard layout. A span with no start date is set aside.
  - name: stg_standard__medical_claim
    description: >
      One row per claim line of input in the standard layout. The Tuva Project's alternative columns for the
      diagnosis-related group (DRG) and the tax identification number (TIN) are merged into one column each, and any
      payment withheld under capitation is added to the paid amount. A line is set aside if it has no date, or has a
      claim type that neither method uses.
  - name: stg_standard__pharmacy_claim
    description: One row per prescription fill of input in the standard layout. A fill with no date is set aside.
