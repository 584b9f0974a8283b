models:
  - name: int_claims__facility_claims
    description: One row per facility claim that has an amount, with a summary of which of its lines have one (rule C9).
    columns:
      - name: is_paid_whole
        description: >
          Whether the claim is paid as a whole, for a layout that knows this. When it is null, the variable
          institutional_amounts decides.
      - name: is_on_first_line_alone
        description: True when only the claim's first line has an amount. Total lines (revenue code 0001) are ignored.
      - name: only_amount
        description: The amount that all lines with an amount share. Null when their amounts differ.

  - name: int_claims__facility_habits
    description: |
      One row per data source, with how its facility claims carry their payments and the value of
      `institutional_amounts` that it is read with (rule C9).

      With the default, `auto`, a data source is read as `first_line` if over 90% of its paid outpatient claims with
      several lines have an amount on the first line only. It is read as `per_claim` if over 90% of them have the same
      amount on every line. Either choice needs at least 20 such claims, and otherwise the source is read as `per_line`.
      Total lines (revenue code 0001) are ignored throughout.

      `input_quality` reports the choice, and warns about a pattern that is common but not proven.
      [int_claims__whole_payments](#!/model/model.physician_profiling.int_claims__whole_payments) describes what each
      value does.
    columns:
      - name: institutional_amounts
        description: One of per_line, first_line and per_claim, as the variable gives it or as the claims show.

  - name: int_claims__whole_payments
    description: |
      One row per facility claim that is paid as a whole, with its payment (rule C9). Such a claim has one payment for
      all of its services, in place of an amount for each line.

      A line with revenue code 0001 is the claim's total and not a service. If another line of the claim has an amount,
      the total line's amount is dropped so that the claim is not counted twice. If no other line has an amount, the
      claim is paid as a whole. The variable `institutional_amounts` says which other claims are paid as a whole:

      - With `per_line`, no other claims are.
      - With `first_line`, every claim that has an amount on its first line only is.
      - With `per_claim`, every claim whose lines with an amount all have the same amount is, and that amount counts
        once. For example, three lines of $900 are one payment of $900.
      - With `auto`, the default,
        [int_claims__facility_habits](#!/model/model.physician_profiling.int_claims__facility_habits) chooses one of
        these for each data source.
    columns:
      - name: payment
        description: The claim's payment, counted once.

  - name: int_claims__whole_payment_lines
    description: |
      One row per line of a facility claim that is paid as a whole, with the whole payment placed on the claim's main
      service (rule C9). If the payment stayed on the first line, a blood draw could be priced as a catheterization for
      everyone.

      Outside stays, the main service is the line whose procedure code (CPT or HCPCS) has the highest median payment,
      over all claims paid as a whole that contain that code. On a tie, it is the first such line. If the claim has no
      procedure code, it is the first line that is not a total line.

      The claim's other lines cost nothing, but still count as care that took place. Whole payments are priced by the
      main service's code on a price list of their own, and affect no other price.
    columns:
      - name: is_whole_payment
        description: "{{ doc('profiling_is_whole_payment') }}"
      - name: other_amount
        description: "{{ doc('profiling_other_amount') }}"
