models:
  - name: gem_care_gaps
    description: >
      One row per group, attributed patient, measure and medication class that is not met, with the care that would meet
      it and where it stands today (rule W1). Withheld measures have none. This project's addition.
    data_tests:
      - physician_profiling.unique_key:
          name: gem_care_gaps_key
          arguments: {columns: [tin, person_id, measure_id, medication_class]}
    columns:
      - name: tin
        data_type: string
        description: The medical group.
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: measure_id
        data_type: int
        description: The measure's number in the seed gem__measures.
      - name: measure_name
        data_type: string
        description: Its name in that seed.
      - name: medication_class
        data_type: string
        description: >
          For measure 9: ace_arb, digoxin, diuretic or anticonvulsant. For measure 15: ace_arb, statin or diabetes. Or
          the class as supplied.
      - name: what_would_meet_it
        data_type: string
        description: The care that the measure asks for.
      - name: denominator_reason
        data_type: string
        description: The code set that puts the person in the measure, or age when age and sex alone do.
      - name: denominator_date
        data_type: date
        description: The date of the claim that shows it.
      - name: denominator_claim_id
        data_type: string
        description: That claim.
      - name: days_supplied
        data_type: int
        description: >
          For measures 8 to 10, the days of drug supplied in the window. For measure 15, the days covered among those
          from denominator_date to the period's end.
      - name: lookback_share
        data_type: double
        description: >
          Under 1, the care may have been given before the claims begin: check the chart first.
      - name: has_enough_history
        data_type: boolean
        description: "{{ doc('profiling_has_enough_history') }}"
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"
      - name: status
        data_type: string
        description: >
          The first that holds: `left`; `met_since`, when care of the kind that meets the measure came after the period;
          `window_closed`, for measures 7, 8, 10 and 15; `no_record`, when the claims have too little history to tell
          (rule R3); or `open`.
      - name: left_reason
        data_type: string
        description: "{{ doc('profiling_left_reason') }}"
      - name: last_service_date
        data_type: date
        description: "{{ doc('profiling_last_service_date') }}"
      - name: as_of_date
        data_type: date
        description: "{{ doc('profiling_as_of_date') }}"

  - name: gem_worklist
    description: >
      One row per attributed patient, measure and medication class that a practice can still act on: the open and
      no_record gaps, and the care that is due again in today's calendar year (rule W2). This project's addition.
    config:
      meta:
        key: [person_id, measure_id, medication_class]
    columns:
      - name: tin
        data_type: string
        description: >
          Of the groups that answer for the measure, primary care's, or else the specialist's with the most visits.
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: specialty
        data_type: string
        description: The specialty in which that group has the patient.
      - name: provider_id
        data_type: string
        description: The patient's own clinician in that group and specialty (rule P4). Null when there is none.
      - name: measure_id
        data_type: int
        description: The measure's number in the seed gem__measures.
      - name: measure_name
        data_type: string
        description: Its name in that seed.
      - name: medication_class
        data_type: string
        description: For measure 9, the class of drug that is to be monitored.
      - name: status
        data_type: string
        description: >
          `open` or `no_record`, as in gem_care_gaps. Or `due`: the patient met the measure in the period or since, but
          nothing on record would meet it in a period ending on due_date.
      - name: care_needed
        data_type: string
        description: What to arrange, in a few words.
      - name: last_service_date
        data_type: date
        description: "{{ doc('profiling_last_service_date') }}"
      - name: due_date
        data_type: date
        description: >
          31 December of as_of_date's year, by which the care must be given to count for that calendar year.
      - name: as_of_date
        data_type: date
        description: "{{ doc('profiling_as_of_date') }}"
      - name: history_start_date
        data_type: date
        description: >
          The day from which the claims are a record, stray earlier ones aside (rule Q8). Care before it is not seen.
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

  - name: gem_patients_to_review
    description: >
      One row per attributed patient who has not left, and reason to review their care (rule W3). This project's addition.
    config:
      meta:
        key: [person_id, reason]
        dollars: [total_cost]
    columns:
      - name: tin
        data_type: string
        description: Primary care's group, or else the specialist's with the most visits.
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: specialty
        data_type: string
        description: The specialty in which that group has the patient.
      - name: provider_id
        data_type: string
        description: The patient's own clinician in that group and specialty (rule P4). Null when there is none.
      - name: reason
        data_type: string
        description: >
          `recent_discharge`: a hospital stay ended in the 30 days to as_of_date. `emergency_visits`: three or more in
          the year to as_of_date, counted as in rule T4. `high_cost`: their total cost in the period is above the 95th
          percentile of eligible people's, which is not known when gem_cost_enabled is false.
      - name: first_date
        data_type: date
        description: The first such discharge or emergency visit. For high_cost, the period's first day.
      - name: last_date
        data_type: date
        description: The last such discharge or emergency visit. For high_cost, the period's last day.
      - name: event_count
        data_type: bigint
        description: The number of those discharges or visits. Null for high_cost.
      - name: total_cost
        data_type: decimal(18, 2)
        description: For high_cost, the period's cost at standard prices, with no cap (rule T1).
      - name: as_of_date
        data_type: date
        description: "{{ doc('profiling_as_of_date') }}"
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

  - name: gem_visits
    description: >
      One row per professional line with a visit code, in the period or the six months before it, whether attribution
      counts it or not (rule S3). The current rules add the lines of clinics and critical access hospitals (rule U1).
      Denied, reversed and replaced lines are not here (rule C4). This project's addition.
    config:
      meta:
        key: [data_source, person_id, claim_id, claim_line_number]
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: service_date
        data_type: date
        description: "{{ doc('profiling_service_date') }}"
      - name: data_source
        data_type: string
        description: "{{ doc('profiling_data_source') }}"
      - name: claim_id
        data_type: string
        description: The claim.
      - name: claim_line_number
        data_type: int
        description: The line on that claim.
      - name: hcpcs_code
        data_type: string
        description: The line's CPT or HCPCS code. A clinic's line needs none.
      - name: place_of_service_code
        data_type: string
        description: Where the visit took place, by CMS's code.
      - name: provider_id
        data_type: string
        description: "{{ doc('profiling_provider_id') }}"
      - name: tin
        data_type: string
        description: The TIN that billed it. For a clinic's line that has none, its facility id.
      - name: is_clinic
        data_type: boolean
        description: True for a line of a rural health clinic or a health center (rule U1).
      - name: specialty_code
        data_type: string
        description: The line's CMS specialty code, or else its provider's (rule G1).
      - name: specialty
        data_type: string
        description: >
          The specialty that such a line counts in at this group. Null outside a group, and outside the seven
          specialties.
      - name: is_counted
        data_type: boolean
        description: >
          True when it is behind a visit_count of gem_attribution_candidates. Under the current rules, the counted lines
          of one person, specialty, TIN and day are one visit.
      - name: reason
        data_type: string
        description: "{{ doc('profiling_gem_visits__reason') }}"
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"
