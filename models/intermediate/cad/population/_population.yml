models:
  - name: int_cad__code_lists
    description: >
      One row per entry of CAD Tables A to E8, either as published or as translated by this project into later code
      systems. {{ doc('profiling_about_cad') }}
    config:
      materialized: view
    columns:
      - name: code_set
        description: The code set that the entry belongs to, such as `revascularization`, `related_diagnosis` or `esrd`.
      - name: is_exception
        description: True for an entry that removes codes from its set.
      - name: widens_scope
        description: "{{ doc('profiling_widens_scope') }}"

  - name: int_cad__revascularization_lines
    description: >
      One row per claim line and revascularization code on it, whatever the line's amount (CAD section 1 step 1). The
      column `widens_scope` marks the bypass codes that Table A leaves out. {{ doc('profiling_about_cad') }}
    columns:
      - name: event_date
        description: >
          The first day on which the code's procedure may have taken place. The column last_date is the last such day
          (rule E1).
      - name: is_inpatient
        description: "{{ doc('profiling_is_inpatient') }}"
      - name: widens_scope
        description: "{{ doc('profiling_widens_scope') }}"
      - name: listed_as
        description: "{{ doc('profiling_listed_as') }}"

  - name: int_cad__revascularization_events
    description: >
      One row per revascularization event (rule E1). An event merges the stays and line dates of one bypass or
      percutaneous coronary intervention (PCI). The mart `cad_revascularizations` explains how the claims are merged.
    columns:
      - name: is_one_day_stay
        description: "{{ doc('profiling_is_one_day_stay') }}"
      - name: nights
        description: The number of nights in hospital. Null for an outpatient event.

  - name: int_cad__triggers
    description: >
      One row per candidate, with their triggering revascularization, their prior and measurement periods, and their
      stratum (CAD section 1 step 1; section 4; rules E2, E3 and E6). The mart `cad_candidates` explains how the trigger
      is chosen. {{ doc('profiling_about_cad') }}
    columns:
      - name: trigger_date
        description: "{{ doc('profiling_cad_candidates__trigger_date') }}"
      - name: measurement_start
        description: "{{ doc('profiling_cad_candidates__measurement_start') }}"
      - name: stratum
        description: "{{ doc('profiling_stratum') }}"

  - name: int_cad__candidate_lines
    description: >
      One row per medical claim line of a candidate, who is a person with a revascularization in the identification
      period. Everything on a stay is dated at its admission (rule C5).
    columns:
      - name: event_date
        description: "{{ doc('profiling_event_date') }}"
      - name: is_inpatient
        description: "{{ doc('profiling_is_inpatient') }}"
      - name: post_acute_admission_date
        description: >
          The first day of the post-acute stay that the line belongs to. The stay is priced instead of the line
          (rule C8).

  - name: int_cad__candidate_codes
    description: >
      One row per claim, day and code of a candidate, from the first day of their prior period to the last day of their
      measurement period (rule C3).
    columns:
      - name: event_date
        description: "{{ doc('profiling_event_date') }}"
      - name: code_system
        description: "{{ doc('profiling_code_system') }}"

  - name: int_cad__listed_codes
    description: >
      One row per code on a candidate's claims and CAD code table that lists it (rule C2).
      {{ doc('profiling_about_cad') }}
    columns:
      - name: code_set
        description: The code set that lists the code.
      - name: listed_as
        description: "{{ doc('profiling_listed_as') }}"

  - name: int_cad__candidates
    description: >
      One row per person with a revascularization in the identification period, with whether they are included in the
      measure (CAD section 1; rules E2 to E5). The mart `cad_candidates` publishes these rows and gives the details.
      {{ doc('profiling_about_cad') }}
    columns:
      - name: is_included
        description: "{{ doc('profiling_cad_candidates__is_included') }}"
      - name: exclusion_reason
        description: >
          The first of the measure's twelve exclusions that applies. The mart cad_candidates describes each of them.
      - name: gap_caused_by_death
        description: "{{ doc('profiling_cad_candidates__gap_caused_by_death') }}"

  - name: int_cad__enrollment_gaps
    description: >
      One row per run of days in a candidate's prior or measurement period on which they lacked the medical benefit, the
      pharmacy benefit or both (CAD section 1 step 2; rule E4). The mart `cad_enrollment_gaps` publishes these rows and
      gives the details. {{ doc('profiling_about_cad') }}
    columns:
      - name: is_too_long
        description: "{{ doc('profiling_cad_enrollment_gaps__is_too_long') }}"
      - name: is_one_of_too_many
        description: "{{ doc('profiling_cad_enrollment_gaps__is_one_of_too_many') }}"
      - name: excludes_while_alive
        description: "{{ doc('profiling_cad_enrollment_gaps__excludes_while_alive') }}"

  - name: int_cad__exclusion_evidence
    description: >
      One row per candidate, exclusion, claim, day and code that shows the exclusion (CAD section 1 step 3; rule E5).
      The mart `cad_exclusion_evidence` publishes these rows. {{ doc('profiling_about_cad') }}
    columns:
      - name: exclusion_reason
        description: "{{ doc('profiling_cad_exclusion_evidence__exclusion_reason') }}"
