models:
  - name: int_claims__rows_in_review
    description: >
      One row per row read of each medical or pharmacy claim that a step of rule C4 could change. The steps name rows
      by row_id, and each lists those that have gone so far.
    columns:
      - name: row_id
        description: The row's name in the steps. It follows from the claim's rows alone.
      - name: fill_date
        description: The dispensing date as text, which tells refills under one number apart. Empty text on a medical line.
      - name: is_marked
        description: True when the row is not negative, and its status or a negative days supply says that it was reversed.
      - name: is_denied
        description: True when staging set the row aside as denied.

  - name: int_claims__step_1_denials
    description: "One row per row gone after rule C4 step 1: a denied row, or one of its key with an earlier paid date."
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"

  - name: int_claims__step_2_repeats
    description: One row per row gone after rule C4 step 2, which keeps one of each set of identical rows.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"

  - name: int_claims__step_3_reversals
    description: >
      One row per row gone after rule C4 step 3, in which a negative line cancels a positive one of the same service.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"

  - name: int_claims__step_3_marks
    description: >
      One row per row gone after the rest of rule C4 step 3. A row marked as reversed goes, and takes one unmarked row
      of its service that was not paid later: one of its own key, else one of its amount.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"

  - name: int_claims__step_4_credits
    description: >
      One row per row gone after rule C4 step 4, in which a service's other negative lines come off its largest line,
      which credited_to names.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"
      - name: credited_to
        description: The row that a credit comes off.

  - name: int_claims__step_5_versions
    description: >
      One row per row gone after rule C4 step 5, which leaves at most one version of each replaced or voided facility
      bill.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"

  - name: int_claims__step_6_restatements
    description: One row per row gone after rule C4 step 6, which leaves the latest or fullest row of each key.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"

  - name: int_claims__step_7_unpaid_twins
    description: >
      One row per row gone after rule C4 step 7, which drops an unpaid professional line whose service another claim
      paid.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"

  - name: int_claims__step_8_double_payments
    description: >
      One row per payment beyond the largest for a service that two data sources paid, or for a visit that two claims
      did (rule C4 step 8). They cannot be told from real repeats, so they all still count.
    columns:
      - name: other_claim_id
        description: The claim with the largest payment for the service, in other_source.

  - name: int_claims__reviewed_rows
    description: >
      One row per row in review that was not itself denied, with its disposition and its amount net of credits (rule
      C4). Look here to see why a line does not count.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"
      - name: amount
        description: amount_read less the credits that came off it.

  - name: int_claims__key_conflicts
    description: >
      One row per claim line that still has two different rows (rule C4 step 6). Any row stops the build; look here for
      the people and claims.

  - name: int_claims__services
    description: One row per medical line that rule C4 leaves, before facility totals are dealt with.
    config:
      materialized: view
