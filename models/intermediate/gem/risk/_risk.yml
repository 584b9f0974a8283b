models:
  - name: int_gem__risk_people
    description: >
      One row per eligible beneficiary, with their segment of CMS-HCC V28 and all that the model asks of enrollment
      (rule U4). It is empty unless gem_rules is current, and so is every model of this folder.
    columns:
      - name: age
        description: Whole years on the first day of the period's second month. A new enrollee of 64 may count as 65.
      - name: can_be_scored
        description: False when the sex or the age is unknown.
      - name: is_new_enrollee
        description: True when a month of the year before has no medical coverage whose claims the input holds.
      - name: is_disabled
        description: Under 65, and first entitled to Medicare for a reason other than age.
      - name: is_originally_disabled
        description: 65 or over, and first entitled to Medicare by disability alone.
      - name: has_esrd_status
        description: >
          True when any span of the period has a medicare_status_code of end-stage renal disease. Null when none has a
          code.

  - name: int_gem__risk_diagnoses
    description: >
      One row per continuing enrollee and diagnosis of the year before that CMS-HCC V28 maps, with the first claim to
      show it among the kinds of claim that CMS admits (rule U4).

  - name: int_gem__risk_hccs
    description: >
      One row per person and V28 condition category that is left after the age and sex edits and the hierarchy, with
      the first claim that shows it (rule U4).

  - name: int_gem__risk_terms
    description: >
      One row per person and term of their score, with its coefficient (rule U4). Published as gem_risk_terms.

  - name: int_gem__risk_scores
    description: One row per eligible beneficiary, with the sum of their terms (rule U4). Published as gem_risk_scores.

  - name: int_gem__risk_findings
    description: >
      One input_quality row per finding about the risk scores, such as a column that the input lacks (rule U4).
