models:
  - name: stg_cclf__person_crosswalk
    description: One row per id that CCLF9 links to another, in any month, with the person's current id.

  - name: stg_cclf__listed_months
    description: One span per person and month whose CCLF8 lists them.

  - name: stg_cclf__eligibility
    description: >
      The listed months, or any standard roster in their place. A roster takes from CCLF8 the facts that it lacks, and
      its people who are in no CCLF file are set aside.

  - name: stg_cclf__part_a
    description: >
      One row per revenue line of a facility claim, with the claim's codes, and whether it recurs later or is cancelled.
      A bill is one person, CCN and pair of dates.

  - name: stg_cclf__part_b
    description: >
      One row per professional or equipment line, and whether it recurs later or is cancelled. A bill is one person and
      control number.

  - name: stg_cclf__medical_claim
    description: >
      One row per Part A or B line. Those that are not set aside add up, for each person, to originals and adjustments
      less cancellations.

  - name: stg_cclf__pharmacy_claim
    description: >
      One row per Part D record. The latest of each event stands, unless it is a deletion. The paid amount is the
      patient's.
