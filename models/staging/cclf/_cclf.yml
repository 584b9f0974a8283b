models:
  - name: stg_cclf__person_crosswalk
    description: >
      One row per person id that file 9 of the Claim and Claim Line Feed (CCLF) links to another id in any month, with
      the person's current id.

  - name: stg_cclf__listed_months
    description: >
      One row per person and month in which file 8 of the Claim and Claim Line Feed (CCLF) lists them, as a span of
      coverage.

  - name: stg_cclf__eligibility
    description: >
      One row per coverage span of input from the Claim and Claim Line Feed (CCLF). The spans come from a standard
      `eligibility` table if the folder has one, and otherwise from the months in which CCLF8 lists each person. CCLF8
      fills in the facts that an `eligibility` table lacks. People in that table who are in no CCLF file are set aside.

  - name: stg_cclf__part_a
    description: >
      One row per revenue line of a facility claim in the Claim and Claim Line Feed (CCLF), with the claim's codes, and
      whether the claim is delivered again later or is cancelled. A cancellation is matched to a bill by person, CMS
      certification number, and start and end date.

  - name: stg_cclf__part_b
    description: >
      One row per professional or equipment line in the Claim and Claim Line Feed (CCLF), with whether it is delivered
      again later or is cancelled. A cancellation is matched to a bill by person and control number.

  - name: stg_cclf__medical_claim
    description: >
      One row per Part A or Part B line in the Claim and Claim Line Feed (CCLF). For each person, the lines that are not
      set aside add up to originals plus adjustments minus cancellations.

  - name: stg_cclf__pharmacy_claim
    description: >
      One row per Part D record in the Claim and Claim Line Feed (CCLF). The latest record of each drug event is used,
      unless it is a deletion. The paid amount is only what the patient paid.
