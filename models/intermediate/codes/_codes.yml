models:
  - name: int_codes__line_procedures
    description: >
      One row per line and procedure code on it, CPT/HCPCS or ICD, for rules that look "in any field" (CAD section 1
      step 1; section 3 step 9).
    config:
      materialized: view
    columns:
      - name: has_own_date
        description: False for an ICD procedure, and for a line with no date of its own (rule E1).

  - name: int_codes__procedures
    description: >
      One row per distinct procedure code in the claims. Code lists are matched against these, never against the claims
      (rule C2).

  - name: int_codes__drugs
    description: >
      One row per NDC and name on a fill, named from the drug table, else the bundled FDA directory, else the claim
      (rule E7).
    columns:
      - name: generic_name
        description: From the drug table, else the bundled directory, else the claim; null when unknown.

  - name: int_codes__diagnoses
    description: >
      One row per distinct diagnosis code in the claims, for lists and maps to be matched against (rule C2).

  - name: int_codes__drug_names
    description: >
      One row per generic name in the fills that is a drug, and not a syringe, needle or pump for insulin (rule Q5).
    columns:
      - name: words
        description: >
          The name's words between spaces, followed by the full form of any that Part D abbreviates or has cut short.
