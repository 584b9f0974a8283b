models:
  - name: stg_desynpuf__eligibility
    description: >
      Up to three spans per person and year, all from 1 January: the enrollment record, which lasts the year and gives no
      benefit; medical, for the lesser of the Part A and B months; pharmacy, for the Part D months. Any HMO month marks
      all three as managed care.
  - name: stg_desynpuf__carrier
    description: >
      One row per carrier slot with a code, an identifier or an amount. A line has an amount only if CMS counts it in its
      yearly totals, and is denied by its processing indicator (rule C4). The line's diagnosis follows the claim's eight.
  - name: stg_desynpuf__inpatient
    description: One row per inpatient claim and segment. The amount includes the pass-through per diem.
  - name: stg_desynpuf__outpatient
    description: One row per code of an outpatient claim, which is paid as a whole (rule C9).
  - name: stg_desynpuf__medical_claim
    description: One row per carrier, inpatient or outpatient line.
  - name: stg_desynpuf__pharmacy_claim
    description: One row per fill. The paid amount is the total cost less the patient's part.
