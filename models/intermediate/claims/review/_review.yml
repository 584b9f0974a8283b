models:
  - name: int_claims__rows_in_review
    description: >
      One row per input row of each medical or pharmacy claim that a step of rule C4 could change. The steps refer to
      these rows by row_id, and each step lists all the rows that have been removed so far.
      [int_claims__reviewed_rows](#!/model/model.physician_profiling.int_claims__reviewed_rows) gives an overview of the
      steps. Few claims have a repeated key or a possible correction, so reviewing only those keeps the build fast.
    columns:
      - name: row_id
        description: The id by which the steps refer to the row. It depends only on the rows of the same claim.
      - name: fill_date
        description: >
          The dispensing date as text, which distinguishes refills that share a claim number. It is empty text on a
          medical line.
      - name: is_marked
        description: >
          True when the row is not negative, but its status or a negative days supply says that it was reversed.
      - name: is_denied
        description: True when staging set the row aside as denied.

  - name: int_claims__step_1_denials
    description: |
      One row per claim row removed by rule C4 step 1, which removes denials. A denied line is usually a duplicate or an
      error.

      The step removes a row whose `claim_status` is denied, rejected or the remittance code 4. It also removes rows
      that have the same key and an earlier `paid_date`, because those were paid and then denied. A line whose procedure
      code ends in F is never a denial, since such codes report quality and are never paid. `denied_lines: count` skips
      this step.

      [int_claims__reviewed_rows](#!/model/model.physician_profiling.int_claims__reviewed_rows) defines a line's key and
      lists all the steps.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"

  - name: int_claims__step_2_repeats
    description: |
      One row per claim row removed up to and including rule C4 step 2, which keeps one of each set of identical rows.
      Such repeats arise when extracts overlap.

      Rows that differ only in `file_date` are identical. Rows with different paid dates are not, because a line that is
      paid, reversed and paid again really has three rows.
      [int_claims__reviewed_rows](#!/model/model.physician_profiling.int_claims__reviewed_rows) lists all the steps.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"

  - name: int_claims__step_3_reversals
    description: |
      One row per claim row removed up to and including the first part of rule C4 step 3, in which a negative line
      cancels a positive one.

      A negative line is removed together with one positive line that has the same service and the opposite amount. For
      example, a line of -$80 cancels one line of $80. If several lines match, it cancels one that is marked as
      reversed, then the one with the lowest claim id, then the earliest paid. A line that was paid nothing is matched
      by its allowed amount.

      When every non-zero line of a claim is cancelled, the whole claim is removed, with its unpaid lines and its
      diagnoses, because the service was not paid for.
      [int_claims__reviewed_rows](#!/model/model.physician_profiling.int_claims__reviewed_rows) defines the same service
      and lists all the steps.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"

  - name: int_claims__step_3_marks
    description: |
      One row per claim row removed up to and including the second part of rule C4 step 3. Some payers reverse a line by
      repeating it under another status, without making it negative.

      A row is marked as reversed if its status is reversed, void or 22, or if its days supply is negative. Unless a
      negative line has already cancelled it, a marked row is removed together with one unmarked row of the same service
      that was not paid later. A row with the same key is chosen first, and otherwise a row with the same amount.

      [int_claims__reviewed_rows](#!/model/model.physician_profiling.int_claims__reviewed_rows) defines a line's key and
      the same service, and lists all the steps.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"

  - name: int_claims__step_4_credits
    description: |
      One row per claim row removed up to and including rule C4 step 4, which applies partial credits. A credit corrects
      the price of a service, and does not mean that the service never happened.

      A service's remaining negative medical lines are subtracted from its largest line, provided that this line stays
      positive. For example, lines of $100 and -$20 become one line of $80. Restatements of the positive lines are
      settled first. A negative line that cannot be applied in this way is never a visit and is never priced.

      [int_claims__reviewed_rows](#!/model/model.physician_profiling.int_claims__reviewed_rows) defines the same service
      and lists all the steps.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"
      - name: credited_to
        description: The row_id of the line that the credit is subtracted from.

  - name: int_claims__step_5_versions
    description: |
      One row per claim row removed up to and including rule C4 step 5, which leaves at most one version of each
      replaced or voided facility bill. The earlier steps miss a replacement, because it usually has a new claim id and
      no negative line.

      Facility claims are versions of one bill when all of these hold:

      - At least one of them has frequency 7 (replacement) or 8 (void), which is the last digit of the bill type. A
        payer's own adjustment (frequency F to K, M, P or Q) counts as a 7.
      - They have the same person, data source, `facility_npi`, start date and first two digits of the bill type.
      - If they are not stays, they also have the same end date. They must also share a procedure code (CPT or HCPCS)
        with a replacement or void, if the replacements and voids have any such codes.

      If a bill has a void, and at least as many voids as originals, every version is removed. Otherwise one version is
      kept: the latest paid, then a replacement, then the highest claim id. For example, a claim of bill type 111 is
      removed when a claim of type 117 for the same stay is paid later.

      There are three special cases:

      - A claim whose net amount is a credit is not a version, unless it is a void.
      - A replacement that keeps the original's claim id is a version too. But lines with the same claim id and paid
        date that share no line number are one claim, whatever their bill types.
      - A frequency 8 line that is marked as void, and that removed no other row in step 3, is left for this step.

      `claim_versions: final` skips this step. It is also skipped for CMS's own file layouts, whose claims are already
      final. [int_claims__reviewed_rows](#!/model/model.physician_profiling.int_claims__reviewed_rows) lists all the
      steps.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"

  - name: int_claims__step_6_restatements
    description: |
      One row per claim row removed up to and including rule C4 step 6, which keeps one row for each key. Monthly files
      often restate lines that they have sent before.

      The row that is kept is the one with the latest `paid_date`, then the latest `file_date`, and then a row that only
      fills in columns that the others leave empty. If rows with one key still differ, the build stops, because choosing
      between them would be a guess.
      [int_claims__key_conflicts](#!/model/model.physician_profiling.int_claims__key_conflicts) lists such rows.

      [int_claims__reviewed_rows](#!/model/model.physician_profiling.int_claims__reviewed_rows) defines a line's key and
      lists all the steps.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"

  - name: int_claims__step_7_unpaid_twins
    description: |
      One row per claim row removed up to and including rule C4 step 7, which removes unpaid twins. An unpaid twin is a
      professional line with no paid or allowed amount, when another claim has the same service with an amount. This is
      how a denied duplicate appears in an extract that has no claim status.

      [int_claims__reviewed_rows](#!/model/model.physician_profiling.int_claims__reviewed_rows) defines the same service
      and lists all the steps.
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"

  - name: int_claims__step_8_double_payments
    description: |
      One row per possible double payment (rule C4 step 8). These are the payments, other than the largest, for a
      service that was paid in two data sources, or for a visit (procedure codes 99200 to 99499) that was paid on two
      claims.

      They cannot be distinguished from care that really was repeated, so they all still count. Use this list to remove
      any duplicates from your input. The build warns when they exceed 0.5% of the dollars or of the visits.
    columns:
      - name: other_claim_id
        description: The claim with the largest payment for the service. Its data source is in other_source.

  - name: int_claims__reviewed_rows
    description: "{{ doc('profiling_claim_review') }}"
    columns:
      - name: disposition
        description: "{{ doc('profiling_disposition') }}"
      - name: amount
        description: The amount as it was read (amount_read), minus any credits that were applied to the line.

  - name: int_claims__key_conflicts
    description: >
      One row per claim line that still has two different rows (rule C4 step 6). Any row stops the build; look here for
      the people and claims.

  - name: int_claims__services
    description: One row per medical line that remains after rule C4, before rule C9 is applied to facility totals.
    config:
      materialized: view
