models:
  - name: int_claims__facility_claims
    description: One row per facility claim with an amount, saying which of its lines have one (rule C9).

  - name: int_claims__facility_habits
    description: >
      One row per data source: how many of its claims have each shape, and the institutional_amounts that it is read
      with (rule C9).

  - name: int_claims__whole_payments
    description: One row per facility claim that is paid as a whole, with the payment (rule C9).

  - name: int_claims__whole_payment_lines
    description: One row per line of such a claim, with the whole payment on its main service (rule C9).
