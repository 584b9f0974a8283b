models:
  - name: int_cad__code_lists
    description: One row per entry of CAD Tables A to E8, published or translated.
    config:
      materialized: view
    columns:
      - name: code_set
        description: What the entry is for, such as revascularization, related_diagnosis or esrd.
      - name: is_exception
        description: True for an entry that takes codes out of its set.
      - name: widens_scope
        description: "{{ doc('profiling_widens_scope') }}"

  - name: int_cad__revascularization_lines
    description: >
      One row per claim line and revascularization code on it, whatever its amount (CAD section 1 step 1). widens_scope
      marks bypasses that Table A leaves out.
    columns:
      - name: event_date
        description: The first day of the code's interval, which last_date ends (rule E1).
      - name: is_inpatient
        description: "{{ doc('profiling_is_inpatient') }}"
      - name: widens_scope
        description: "{{ doc('profiling_widens_scope') }}"
      - name: listed_as
        description: "{{ doc('profiling_listed_as') }}"

  - name: int_cad__revascularization_events
    description: "One row per revascularization event: the stays and line dates of one procedure, merged (rule E1)."
    columns:
      - name: is_one_day_stay
        description: "{{ doc('profiling_is_one_day_stay') }}"
      - name: nights
        description: Nights in hospital; null for an outpatient event.

  - name: int_cad__triggers
    description: >
      One row per candidate, with the trigger, the prior and measurement periods and the stratum (CAD section 1 step 1;
      section 4; rules E2, E3 and E6).
    columns:
      - name: trigger_date
        description: "{{ doc('profiling_cad_candidates__trigger_date') }}"
      - name: measurement_start
        description: "{{ doc('profiling_cad_candidates__measurement_start') }}"
      - name: stratum
        description: "{{ doc('profiling_stratum') }}"

  - name: int_cad__candidate_lines
    description: One row per medical line of a candidate. Everything on a stay is dated at its admission (rule C5).
    columns:
      - name: event_date
        description: "{{ doc('profiling_event_date') }}"
      - name: is_inpatient
        description: "{{ doc('profiling_is_inpatient') }}"
      - name: post_acute_admission_date
        description: The start of the line's post-acute stay, which is priced in its place (rule C8).

  - name: int_cad__candidate_codes
    description: >
      One row per claim, day and code, from the first day of a candidate's prior period to the last of the measurement
      period (rule C3).
    columns:
      - name: event_date
        description: "{{ doc('profiling_event_date') }}"
      - name: code_system
        description: "{{ doc('profiling_code_system') }}"

  - name: int_cad__listed_codes
    description: One row per candidate code and CAD code table that lists it (rule C2).
    columns:
      - name: code_set
        description: The list that has the code.
      - name: listed_as
        description: "{{ doc('profiling_listed_as') }}"

  - name: int_cad__candidates
    description: >
      One row per person with a revascularization in the identification period, and whether they are included (CAD
      section 1; rules E2 to E5). Published as cad_candidates.
    columns:
      - name: is_included
        description: "{{ doc('profiling_cad_candidates__is_included') }}"
      - name: exclusion_reason
        description: The first of CAD's twelve exclusions that holds. cad_candidates describes each.
      - name: gap_caused_by_death
        description: "{{ doc('profiling_cad_candidates__gap_caused_by_death') }}"

  - name: int_cad__enrollment_gaps
    description: >
      One row per run of days in a candidate's prior or measurement period without both medical and pharmacy benefits
      (CAD section 1 step 2; rule E4). Published as cad_enrollment_gaps.
    columns:
      - name: is_too_long
        description: "{{ doc('profiling_cad_enrollment_gaps__is_too_long') }}"
      - name: is_one_of_too_many
        description: "{{ doc('profiling_cad_enrollment_gaps__is_one_of_too_many') }}"
      - name: excludes_while_alive
        description: "{{ doc('profiling_cad_enrollment_gaps__excludes_while_alive') }}"

  - name: int_cad__exclusion_evidence
    description: >
      One row per candidate, exclusion, claim, day and code that shows it (CAD section 1 step 3; rule E5). Published as
      cad_exclusion_evidence.
    columns:
      - name: exclusion_reason
        description: "{{ doc('profiling_cad_exclusion_evidence__exclusion_reason') }}"
