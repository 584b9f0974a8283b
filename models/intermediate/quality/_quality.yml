version: 2

models:
  - name: int_quality__row_account
    description: "One row per input file: rows and dollars read, set aside, repeated, reversed and used (rule C4)."

  - name: int_quality__claims
    description: One input_quality row per finding about the claims that both methods read (rules C3 and C4).
