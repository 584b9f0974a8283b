models:
  - name: int_gem__risk_people
    description: >
      One row per eligible beneficiary, with their segment and the enrollment facts needed by version 28 of Medicare's
      hierarchical condition category risk model, CMS-HCC V28 (rule U4). This model and the others in its folder are
      empty unless `gem_rules` is `current`. The mart `gem_risk_scores` explains the segments.
    columns:
      - name: age
        description: >
          The person's age in whole years on the first day of the period's second month. A new enrollee aged 64 who is
          entitled by age counts as 65.
      - name: can_be_scored
        description: False when the person's sex or age is unknown.
      - name: is_new_enrollee
        description: >
          True when, in some month of the year before the period, the person had no medical coverage whose claims are in
          the input.
      - name: is_disabled
        description: True when the person is under 65 and was first entitled to Medicare for a reason other than age.
      - name: is_originally_disabled
        description: True when the person is 65 or over and was first entitled to Medicare by disability alone.
      - name: has_esrd_status
        description: >
          True when any of the person's spans in the period has a medicare_status_code for end-stage renal disease. Null
          when none of those spans has a code.

  - name: int_gem__risk_diagnoses
    description: >
      One row per continuing enrollee and diagnosis from the year before the period that maps to a category in version
      28 of Medicare's hierarchical condition category risk model, CMS-HCC V28. Each row names the first accepted claim
      that shows the diagnosis (rule U4). The mart `gem_risk_terms` says which claims are accepted.

  - name: int_gem__risk_hccs
    description: >
      One row per person and version 28 hierarchical condition category (HCC) that remains after the age and sex edits
      and the hierarchy, with the first claim that shows it (rule U4). The mart `gem_risk_terms` explains these steps.

  - name: int_gem__risk_terms
    description: >
      One row per person and term of their risk score, with the term's coefficient (rule U4). The mart `gem_risk_terms`
      publishes these rows and gives the details.

  - name: int_gem__risk_scores
    description: >
      One row per eligible beneficiary, with their risk score, which is the sum of their terms (rule U4). The mart
      `gem_risk_scores` publishes these rows and gives the details.

  - name: int_gem__risk_findings
    description: |
      One row per finding about the risk scores, for the mart `input_quality` (rule U4). The findings are:

      - `gem_risk_new_enrollees`: some people lack a month of coverage in the prior year, so they are scored as new
        enrollees. This is a warning when they are more than half of the eligible people.
      - `gem_risk_without_score`: some people have no score because their sex or age is unknown.
      - `gem_risk_lacks_` followed by the name of an enrollment column: some people have no value in that column, and
        count as not having the status. This is a warning when nobody has a value.
      - `gem_risk_lacks_bill_type_code`: some facility claims that are not stays have no bill type, so their diagnoses
        do not count.
      - `gem_risk_outside_code_years`: the prior year is not within October 2021 to September 2026, the dates that the
        diagnosis map covers. An older or newer code maps to no category.
