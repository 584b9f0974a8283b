models:
  - name: gem_care_gaps
    description: |
      One row per medical group, attributed patient, quality measure and medication class that was not met, with the
      care that would meet it and the gap's status today (rule W1). Withheld measures have no rows. This table is this
      project's addition.

      A rate looks back at the period, but a practice acts today, so the status also uses the claims after the period.
      "Today" is `as_of_date`, the last service date in the claims. Each gap has the first status that applies:

      - `left`: the patient has died, has entered hospice or is not enrolled today. Being enrolled requires the medical
        benefit, outside any managed care that the build excludes.
      - `met_since`: care of the kind that meets the measure was given after the period.
      - `window_closed`: the measure is 7, 8, 10 or 15. Each of these asks for a drug during a window that has passed,
        so no later prescription fill can meet it.
      - `no_record`: the claims have too little history to show whether the care was given, as is usual for colorectal
        screening (rule R3).
      - `open`: none of the above applies. The report calls this care overdue.
    data_tests:
      - physician_profiling.unique_key:
          name: gem_care_gaps_key
          arguments: {columns: [tin, person_id, measure_id, medication_class]}
    columns:
      - name: tin
        data_type: string
        description: The tax identification number (TIN) of the medical group.
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: measure_id
        data_type: int
        description: The measure's number in the seed gem__measures.
      - name: measure_name
        data_type: string
        description: The measure's name, from the seed `gem__measures`.
      - name: medication_class
        data_type: string
        description: >
          The drug class. For measure 9 it is `ace_arb`, `digoxin`, `diuretic` or `anticonvulsant`. For measure 15 it is
          `ace_arb`, `statin` or `diabetes`. A supplied result keeps the class that it was supplied with.
      - name: what_would_meet_it
        data_type: string
        description: The care that the measure asks for.
      - name: denominator_reason
        data_type: string
        description: >
          The code set that qualifies the person for the measure, or `age` when age and sex alone qualify them.
      - name: denominator_date
        data_type: date
        description: The date of the claim that qualifies the person for the measure.
      - name: denominator_claim_id
        data_type: string
        description: The id of the claim that qualifies the person for the measure.
      - name: days_supplied
        data_type: int
        description: >
          For measures 8 to 10, the days of drug supplied in the measure's window. For measure 15, the number of days
          covered between denominator_date and the end of the period.
      - name: lookback_share
        data_type: double
        description: >
          The share of the months that the measure reads in which the input has claims. When it is under 1, the care may
          have been given before the claims begin, so check the chart first.
      - name: has_enough_history
        data_type: boolean
        description: "{{ doc('profiling_has_enough_history') }}"
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"
      - name: status
        data_type: string
        description: >
          The gap's status today: `left`, `met_since`, `window_closed`, `no_record` or `open`. The table's description
          explains each of them.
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
    description: |
      One row per attributed patient, quality measure and medication class that a practice can still act on (rule W2).
      This table is this project's addition, and has had no clinical review. Each row has one of three statuses:

      - `open`: the patient did not meet the measure in the period, and has not had the care since.
      - `no_record`: the claims show no such care, but have too little history to be sure that it was not given.
      - `due`: the patient met the measure in the period or since, but nothing on record would meet it in a period that
        ends on 31 December of today's year. That date is used because contracts run on calendar years.

      For example, suppose that the period ends on 30 June 2025 and today is 19 September 2025. A patient with diabetes
      whose last hemoglobin A1c test was in November 2024 met the measure, and is due. A patient who was tested in
      January 2025 is not due.

      Gaps with the status `left`, `met_since` or `window_closed` in `gem_care_gaps` are not listed as gaps here. Each
      row goes to only one of the groups that are accountable for the measure, so that two practices do not make the
      same call.

      "Today" is `as_of_date`, the last service date of any medical claim. Using the clock would make results differ
      from one run to the next. One misdated claim can move this date, so the build warns (`gem_stray_last_claim`) when
      its month and the month before each have under 1% of the busiest month's lines.

      The worklist has these limits:

      - Care that has not been billed yet is not seen, so check the chart before calling.
      - The denominators are those of the period. Someone who has joined or been diagnosed since is not listed, and an
        exclusion that arose since is not applied.
      - A supplied result has no date, so the claims decide whether the care is due again, unless the period is today's
        calendar year.
      - When `gem_quality_enabled` is false the claims are not searched, so nothing is `met_since` or `due`.
    config:
      meta:
        key: [person_id, measure_id, medication_class]
    columns:
      - name: tin
        data_type: string
        description: >
          The tax identification number (TIN) of the group that gets the row. Among the groups that are accountable for
          the measure, it is the primary care group. Otherwise it is the specialist's group with the most visits, and
          then the one with the lowest TIN.
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: specialty
        data_type: string
        description: The specialty in which the patient is attributed to that group.
      - name: provider_id
        data_type: string
        description: The patient's own clinician in that group and specialty (rule P4). Null when there is none.
      - name: measure_id
        data_type: int
        description: The measure's number in the seed gem__measures.
      - name: measure_name
        data_type: string
        description: The measure's name, from the seed `gem__measures`.
      - name: medication_class
        data_type: string
        description: For measure 9, the class of drug that is to be monitored.
      - name: status
        data_type: string
        description: One of `open`, `no_record` and `due`. The table's description explains each of them.
      - name: care_needed
        data_type: string
        description: The care to arrange, in a few words.
      - name: last_service_date
        data_type: date
        description: "{{ doc('profiling_last_service_date') }}"
      - name: due_date
        data_type: date
        description: >
          The day by which the care must be given to count for the calendar year, which is 31 December of as_of_date's
          year.
      - name: as_of_date
        data_type: date
        description: "{{ doc('profiling_as_of_date') }}"
      - name: history_start_date
        data_type: date
        description: >
          The first day that the claims cover, ignoring any stray earlier claims (rule Q8). Care before that day is not
          seen.
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

  - name: gem_patients_to_review
    description: |
      One row per attributed patient who has not left and reason to review their care (rule W3). These patients may need
      a call whatever the quality measures say. This table is this project's addition, and has had no clinical review.
      The reasons are:

      - `recent_discharge`: a hospital stay ended on `as_of_date` or in the 29 days before it. A nursing stay does not
        count, and neither does a stay whose last bill is an interim bill.
      - `emergency_visits`: the patient had three or more emergency visits in the year to `as_of_date`, not counting
        those that ended in admission (rule T4).
      - `high_cost`: the patient's total cost in the period is above the 95th percentile of all eligible people. Nobody
        has this reason when `gem_cost_enabled` is false.
    config:
      meta:
        key: [person_id, reason]
        dollars: [total_cost]
    columns:
      - name: tin
        data_type: string
        description: >
          The tax identification number (TIN) of the patient's primary care group. If they have none, it is that of the
          specialist's group with the most visits.
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: specialty
        data_type: string
        description: The specialty in which the patient is attributed to that group.
      - name: provider_id
        data_type: string
        description: The patient's own clinician in that group and specialty (rule P4). Null when there is none.
      - name: reason
        data_type: string
        description: >
          The reason to review the patient: `recent_discharge`, `emergency_visits` or `high_cost`. The table's
          description explains each of them.
      - name: first_date
        data_type: date
        description: >
          The date of the first discharge or emergency visit that is counted. For `high_cost`, it is the period's first
          day.
      - name: last_date
        data_type: date
        description: >
          The date of the last discharge or emergency visit that is counted. For `high_cost`, it is the period's last
          day.
      - name: event_count
        data_type: bigint
        description: The number of discharges or emergency visits that are counted. Null for `high_cost`.
      - name: total_cost
        data_type: decimal(18, 2)
        description: For `high_cost`, the patient's cost in the period at standard prices, with no cap (rule T1).
      - name: as_of_date
        data_type: date
        description: "{{ doc('profiling_as_of_date') }}"
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"

  - name: gem_visits
    description: |
      One row per professional line with a visit code, in the period or the six months before it, whether or not
      attribution counts it (rule S3). A physician who disputes a patient needs the claims and not just a count, so each
      line that is not counted has its reason. Denied, reversed and replaced lines are not here (rule C4). This table is
      this project's addition.

      Under the published rules, a visit is a line with a listed office or consultation code and no negative amount, at
      a medical group (rule G6). Two such lines on one day are two visits, because the method counts codes and not days.
      Only primary care counts the six months before the period.

      Under `gem_rules: current`, the lines of one person, specialty, group and day are one visit, because one encounter
      often has several codes and counting lines would favor whoever bills the most (rule U1). These lines count, unless
      they are negative:

      - A professional line counts if it has one of the published codes, a telemedicine or preventive visit code, or a
        primary care service code of the Medicare Shared Savings Program (42 CFR 425.400). The regulation's codes count
        in every year, without the conditions that it puts on some of them. The seed `gem__visit_codes` lists them all.
        The line does not count in a retail clinic, urgent care, an inpatient hospital, an emergency room or a skilled
        nursing facility (places of service 17, 20, 21, 23 and 31).
      - A critical access hospital's line for its clinician's work (bill type 85x with revenue codes 096x to 098x) is
        read as a professional line. It does not count if it has no `billing_tin` or no specialty, and the build warns
        about such lines.
      - Any line of a rural health clinic or a federally qualified health center (bill types 71x and 77x) counts as
        primary care, with or without a code or a provider. So a specialist who works in such a clinic counts as primary
        care on the clinic's own claims.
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
        description: The id of the claim.
      - name: claim_line_number
        data_type: int
        description: The number of the line on its claim.
      - name: hcpcs_code
        data_type: string
        description: The line's CPT or HCPCS procedure code. A clinic's line does not need one.
      - name: place_of_service_code
        data_type: string
        description: Where the visit took place, as a CMS place of service code.
      - name: provider_id
        data_type: string
        description: "{{ doc('profiling_provider_id') }}"
      - name: tin
        data_type: string
        description: >
          The tax identification number (TIN) that billed the line. For a clinic's line that has no TIN, it is the
          clinic's facility id.
      - name: is_clinic
        data_type: boolean
        description: True for a line of a rural health clinic or a federally qualified health center (rule U1).
      - name: specialty_code
        data_type: string
        description: The line's CMS specialty code, or else its provider's (rule G1).
      - name: specialty
        data_type: string
        description: >
          The attribution specialty that such a line counts as in this group. Null when the TIN is not a medical group,
          or when the specialty is not one of the seven attribution specialties.
      - name: is_counted
        data_type: boolean
        description: >
          True when the line counts toward a visit_count in gem_attribution_candidates. Under the current rules, the
          counted lines of one person, specialty, TIN and day are one visit.
      - name: reason
        data_type: string
        description: "{{ doc('profiling_gem_visits__reason') }}"
      - name: payer_type
        data_type: string
        description: "{{ doc('profiling_payer_type') }}"
