models:
  - name: stg_desynpuf__eligibility
    description: >
      One row per coverage span in CMS's synthetic public use file (DE-SynPUF). A person has up to three spans per year,
      and all of them start on 1 January. The first is the enrollment record, which lasts the whole year and has no
      benefit. The medical span lasts for the lesser of the Part A and Part B months, and the pharmacy span lasts for
      the Part D months. Any month in a health maintenance organization marks all three as managed care.
  - name: stg_desynpuf__carrier
    description: >
      One row per slot of a carrier (professional) claim that has a code, an identifier or an amount, in CMS's synthetic
      public use file (DE-SynPUF). A line keeps its amount only if CMS counts it in its yearly totals. The processing
      indicator shows whether the line was denied (rule C4). The line's own diagnosis is placed after the claim's eight.
  - name: stg_desynpuf__inpatient
    description: >
      One row per inpatient claim and segment in CMS's synthetic public use file (DE-SynPUF). The amount includes the
      pass-through per diem.
  - name: stg_desynpuf__outpatient
    description: >
      One row per procedure code of an outpatient claim in CMS's synthetic public use file (DE-SynPUF). Each claim is
      paid as a whole (rule C9).
  - name: stg_desynpuf__medical_claim
    description: One row per carrier, inpatient or outpatient line in CMS's synthetic public use file (DE-SynPUF).
  - name: stg_desynpuf__pharmacy_claim
    description: >
      One row per prescription fill in CMS's synthetic public use file (DE-SynPUF). The paid amount is the total cost
      minus the patient's payment.
