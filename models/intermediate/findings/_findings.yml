models:
  - name: int_findings__row_account
    description: One row per input file and fate, with the rows and dollars that met it (rules C4 and C9).
    columns:
      - name: fate
        description: used, or the reason why the rows or dollars were taken out.

  - name: int_findings__account
    description: The input_quality rows that account for every row and dollar of each file (rule C4).

  - name: int_findings__claims
    description: One input_quality row per finding about the claim lines that both methods read (rules C3 and C4).

  - name: int_findings__double_payments
    description: One input_quality row per table with possible double payments (rule C4 step 8).

  - name: int_findings__facility_totals
    description: One input_quality row per finding about where facility claims carry their payment (rule C9).

  - name: int_findings__enrollment
    description: One input_quality row per finding about enrollment, and about claims at odds with it (rule C7).

  - name: int_findings__monthly_volume
    description: >
      One row per kind of claim and month that a method reads: its lines, and those of a usual month with as many people
      enrolled.
    columns:
      - name: usual_lines
        description: The lines of a usual month with this many days of coverage.
      - name: is_thin
        description: True under 60% of usual_lines (40% for facility lines), and beyond chance.

  - name: int_findings__volume
    description: One input_quality row per kind of claim with thin months, and one for months with no claims.

  - name: int_findings__codes
    description: One input_quality row per kind of code that the code tables do not all know (rule C2).

  - name: int_findings__stays
    description: One input_quality row per finding about incomplete or reversed stays (rule C5).

  - name: int_findings__verdicts
    description: >
      One input_quality row per level at which under half of the cases are with a subject who has a verdict: why, and
      the pooling or the other levels that would serve.
