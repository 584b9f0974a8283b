models:
  - name: int_claims__facility_claims
    description: One row per facility claim with an amount, saying which of its lines have one (rule C9).
    columns:
      - name: is_paid_whole
        description: What the layout says, if it knows; null leaves it to institutional_amounts.
      - name: is_on_first_line_alone
        description: True when only the first line that is no total has an amount.
      - name: only_amount
        description: The amount of every line that has one, if they agree.

  - name: int_claims__facility_habits
    description: >
      One row per data source: how many of its claims have each shape, and the institutional_amounts that it is read
      with (rule C9).
    columns:
      - name: institutional_amounts
        description: per_line, first_line or per_claim, as given or as the claims show.

  - name: int_claims__whole_payments
    description: One row per facility claim that is paid as a whole, with the payment (rule C9).
    columns:
      - name: payment
        description: The claim's payment, counted once.

  - name: int_claims__whole_payment_lines
    description: One row per line of such a claim, with the whole payment on its main service (rule C9).
    columns:
      - name: is_whole_payment
        description: "{{ doc('profiling_is_whole_payment') }}"
      - name: other_amount
        description: "{{ doc('profiling_other_amount') }}"
