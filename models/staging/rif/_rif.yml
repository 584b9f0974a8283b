models:
  - name: stg_rif__eligibility
    description: >
      One row per coverage span in CMS's Research Identifiable Files (RIF). A span is a run of months in one year with
      the same buy-in code, managed care status and Part D coverage. The medical benefit means having both Part A and
      Part B. A month is managed care if its health maintenance organization indicator or its Part C contract says so.
  - name: stg_rif__carrier
    description: >
      One row per carrier (professional) or durable medical equipment line in CMS's Research Identifiable Files (RIF),
      joined to its base claim. The provider is the National Provider Identifier, or the Unique Physician Identification
      Number if the line has only that. The line's own diagnosis is placed after the claim's diagnoses.
  - name: stg_rif__institutional
    description: >
      One row per revenue line of an inpatient, outpatient, skilled nursing, home health or hospice claim in CMS's
      Research Identifiable Files (RIF). The file repeats the claim's payment on every line. That payment is counted
      once, together with the pass-through per diem. The claim is paid as a whole (rule C9) unless the lines' own
      payments add up to that total.
  - name: stg_rif__medical_claim
    description: >
      One row per carrier or facility line in CMS's Research Identifiable Files (RIF), with its diagnoses in order. Only
      final-action claims are used.
  - name: stg_rif__pharmacy_claim
    description: >
      One row per prescription fill in CMS's Research Identifiable Files (RIF). The paid amount is the plan's payments
      plus the low-income subsidy. In a file with no plan payments, it is the total cost minus the patient's payment.
