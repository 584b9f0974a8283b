models:
  - name: int_codes__line_procedures
    description: >
      One row per claim line and procedure code on it, whether that is a CPT or HCPCS code or an ICD procedure. It
      serves the rules of the coronary artery disease (CAD) measure that look for a code "in any field" (section 1 step
      1, and section 3 step 9).
    config:
      materialized: view
    columns:
      - name: has_own_date
        description: False for an ICD procedure, and for a line with no date of its own (rule E1).

  - name: int_codes__procedures
    description: >
      One row per distinct procedure code in the claims. Code lists are matched against these distinct codes, and never
      against the claims themselves (rule C2).

  - name: int_codes__drugs
    description: >
      One row per National Drug Code (NDC) and drug name that appear together on a prescription fill, with the generic
      name that the methods use (rule E7).
    columns:
      - name: generic_name
        description: >
          The name from the first of these that has one: the supplied drug table, the Food and Drug Administration's
          directory (supplied or bundled), and the claim. Null when the drug is unknown.

  - name: int_codes__diagnoses
    description: >
      One row per distinct diagnosis code in the claims. Code lists and category maps are matched against these distinct
      codes (rule C2).

  - name: int_codes__drug_names
    description: |
      One row per generic name on the prescription fills that is really a drug, and not an insulin syringe, needle or
      pump (rule Q5). For example, "syringe and needle, insulin" is not a drug, but "insulin glargine syringe" is. Both
      methods match drug names through this model.

      Medicare Part D abbreviates generic names and cuts them off at 30 characters. Abbreviations are spelled out from
      [claims__drug_words](#!/seed/seed.physician_profiling.claims__drug_words). A last word that was cut is completed
      if it has at least four letters and only one word in the bundled drug table starts with them.
    columns:
      - name: words
        description: >
          The words of the name, separated by spaces, followed by the full form of any word that was abbreviated or cut.
