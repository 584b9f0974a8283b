models:
  - name: int_gem__measure_people
    description: >
      One row per eligible beneficiary, with the ages and the coverage that the measures ask for (rules Q1 and Q4).
    columns:
      - name: is_covered_with_drugs
        description: Both benefits all the measurement year, but for one gap of up to 45 days.
      - name: had_named_stay
        description: >
          True when they ever had a stay that only_with_stay names in gem__code_sets. Such sets are gathered for these
          people alone.

  - name: int_gem__measure_codes
    description: >
      One row per code in the claims and code set that lists it, with that set's row of gem__code_sets (rules C2 and
      Q2). A set that is found by specialty has a row for each of its specialties. Sets that only the other rules read
      are left out (rule U5).
    columns:
      - name: read_from
        description: The first day on which any measure reads the set. It is in the year 1600 for all history.

  - name: int_gem__measure_claims
    description: >
      One row per claim of an eligible person, and code set that an ICD code on any of its lines is in. A laboratory's
      diagnoses are left out (rule Q2).

  - name: int_gem__listed_lines
    description: >
      One row per line that is not negative and may be evidence: by its claim, its own code or its specialty. A quality
      code that reports care as not given is left out (rule Q2).

  - name: int_gem__measure_lines
    description: >
      One row per claim, day and code set that an eligible person's lines show: every set, from one matching of the
      claims (rules Q2 and Q3).
    columns:
      - name: is_ambulatory_visit
        description: True when a line of that day is an ambulatory visit, and not on a hospital stay.
      - name: is_acute_visit
        description: True when a line of that day is an emergency or hospital visit, or on a hospital stay.
      - name: is_left
        description: True when a line of that day has modifier LT or 50. is_right is the same for RT or 50.

  - name: int_gem__measure_evidence
    description: >
      One row per claim, stay or fill and the set that it shows, from as far back as a measure reads that set to the end
      of the year. The measures read nothing else (rules Q2 and Q5).
    columns:
      - name: code_set
        description: A set of gem__code_sets.
      - name: end_date
        description: The last day of a fill's supply, or of a stay.
      - name: combination
        description: >
          For a fill with several of the set's ingredients, all of them, separated by spaces. Its code is the first.
      - name: years_before
        description: 0 in the measurement year, 1 in the year before, and so on.
      - name: evidence_number
        description: Its place in the person's evidence, by date. The measures name evidence by it.

  - name: int_gem__last_services
    description: >
      One row per eligible person, measure and medication scope for which the data has care of the kind that meets it,
      at any time before, in or after the period (rules W1 and W2). The seed gem__measure_services says what that is.
    columns:
      - name: last_service_date
        description: "{{ doc('profiling_last_service_date') }}"
      - name: last_year_met
        description: The last calendar year for which the care on record meets the measure.

  - name: int_gem__infarction_stays
    description: One row per hospital stay for an infarction (rule Q7).
    columns:
      - name: discharge_date
        description: After following transfers.
      - name: post_acute_stay
        description: The evidence of nursing care from that day or the next, which takes the person out.

  - name: int_gem__diabetes_patients
    description: >
      One row per person of any age with diabetes in the year or the year before, for measures 2 to 5, 13 and 14 (rules
      Q2 and Q3).
    columns:
      - name: diabetes
        description: The evidence that shows it.
      - name: other_cause
        description: For someone with no visit for diabetes, the evidence of another reason for the drug. It takes them out.

  - name: int_gem__cardiovascular_patients
    description: >
      One row per person of any age with cardiovascular disease, for measures 6 and 14 (rules Q2 and Q3).
    columns:
      - name: disease
        description: >
          The evidence that shows it: a procedure or an infarction by 1 November of the year before, or else a visit in
          each year.

  - name: int_gem__m01_breast_screening
    description: >
      One row per woman aged 42 to 69, or to 74 under the current rules, for measure 1: a mammogram in two years.
      Appendix C names it; rules Q1 to Q7 and U5 apply.

  - name: int_gem__m02_to_05_diabetes
    description: >
      One row per person aged 18 to 75 with diabetes and each of measures 2 to 5: LDL, eye, HbA1c and kidney checks in
      the year. Appendix C names it; rules Q1 to Q7 apply. The current rules keep only 3 and 4 (rule U5).

  - name: int_gem__m06_cardiovascular_ldl
    description: >
      One row per person aged 18 to 75 with cardiovascular disease, for measure 6: an LDL test in the year. Appendix C
      names it; rules Q1 to Q7 apply.

  - name: int_gem__m07_beta_blocker
    description: >
      One row per person discharged after an infarction in the year, for measure 7: a beta blocker within 7 days.
      Appendix C names it; rules Q1 to Q7 apply.

  - name: int_gem__m08_beta_blocker_persistence
    description: >
      One row per person discharged after an infarction in the year to 30 June, for measure 8: a beta blocker for 135 of
      180 days. Appendix C names it; rules Q1 to Q7 apply.

  - name: int_gem__m09_drug_monitoring
    description: >
      One row per adult and drug class with 180 days supplied in the year, for measure 9: its monitoring tests. Appendix
      C names it; rules Q1 to Q7 apply.

  - name: int_gem__m10_antidepressant
    description: >
      One row per adult newly treated for major depression, for measure 10: an antidepressant for 180 of 231 days.
      Appendix C names it; rules Q1 to Q7 apply.

  - name: int_gem__m11_antirheumatic
    description: >
      One row per adult with two visits for rheumatoid arthritis, for measure 11: a disease-modifying drug in the year.
      Appendix C names it; rules Q1 to Q7 apply.

  - name: int_gem__m12_colorectal_screening
    description: >
      One row per person aged 51 to 80, or 46 to 75 under the current rules, for measure 12: colorectal screening that
      is up to date. Appendix C names it; rules Q1 to Q7 and U5 apply.

  - name: int_gem__m13_kidney_evaluation
    description: >
      One row per person aged 18 to 85 with diabetes, for measure 13: a blood test of kidney function, and urine albumin
      and creatinine tests at most 4 days apart, all in the year (rule U5). This project's addition, model-labelled.

  - name: int_gem__m14_statin_therapy
    description: >
      One row per person aged 40 to 75 with diabetes, or 21 to 75 with cardiovascular disease, for measure 14: a statin
      dispensed in the year (rule U5). This project's addition, model-labelled.

  - name: int_gem__m15_adherence
    description: >
      One row per adult and drug class dispensed on two dates in the year, for measure 15: fills that cover 80% of the
      days from the first to the year's end, if those are 91 or more (rule U5). This project's addition, model-labelled.
    columns:
      - name: days_supplied
        description: The days covered. An early refill starts when that ingredient runs out, and no day counts twice.

  - name: int_gem__all_measures
    description: One row per person, measure and medication class, from each measure's own model (Appendix C; rule U5).
    config: {materialized: view}

  - name: int_gem__computed_results
    description: >
      One row per person, measure and medication class computed from claims, with the evidence looked up (rule Q6).
    columns:
      - name: in_denominator
        description: True when the person is covered and nothing takes them out.
