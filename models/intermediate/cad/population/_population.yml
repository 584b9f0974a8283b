models:
  - name: int_cad__code_lists
    description: One row per entry of CAD Tables A to E8, published or translated.
    config:
      materialized: view

  - name: int_cad__revascularization_lines
    description: >
      One row per claim line and revascularization code on it, whatever its amount (CAD section 1 step 1). widens_scope
      marks bypasses that Table A leaves out.

  - name: int_cad__revascularizations
    description: "One row per revascularization event: the stays and line dates of one procedure, merged (rule E1)."

  - name: int_cad__triggers
    description: >
      One row per candidate, with the trigger, the prior and measurement periods and the stratum (CAD section 1 step 1;
      section 4; rules E2, E3 and E6).
    data_tests:
      - physician_profiling.unique_key:
          name: int_cad__triggers_key
          arguments: {columns: [person_id]}

  - name: int_cad__candidate_lines
    description: One row per medical line of a candidate. Everything on a stay is dated at its admission (rule C5).

  - name: int_cad__candidate_codes
    description: >
      One row per claim, day and code, from the first day of a candidate's prior period to the last of the measurement
      period (rule C3).

  - name: int_cad__listed_codes
    description: One row per candidate code and CAD code table that lists it (rule C2).

  - name: int_cad__candidates
    description: >
      One row per person with a revascularization in the identification period, and whether they are included (CAD
      section 1; rules E2 to E5). Published as cad_candidates.

  - name: int_cad__enrollment_gaps
    description: >
      One row per run of days in a candidate's prior or measurement period without both medical and pharmacy benefits
      (CAD section 1 step 2; rule E4). Published as cad_enrollment_gaps.

  - name: int_cad__exclusion_evidence
    description: >
      One row per candidate, exclusion, claim, day and code that shows it (CAD section 1 step 3; rule E5). Published as
      cad_exclusion_evidence.

  - name: int_cad__timed_revascularizations
    description: >
      One row per revascularization event of a candidate, with one claim that shows it (CAD section 1 step 1; section 4;
      rule E1). Published as cad_revascularizations.
    config: {materialized: ephemeral}
