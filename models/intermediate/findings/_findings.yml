models:
  - name: int_findings__row_account
    description: >
      One row per input file and outcome, such as used, denied or reversed, with the rows and dollars that had that
      outcome (rules C4 and C9).
    columns:
      - name: fate
        description: The outcome. It is `used`, or the reason why the rows or dollars were removed.

  - name: int_findings__account
    description: |
      One row per input file and check that counts its rows in `input_quality`. Together these checks account for every
      row and dollar that was read (rule C4).

      - `rows_set_aside`, `rows_repeated`, `rows_reversed` and `rows_used` add up to `rows_read`.
      - `rows_set_aside` is the sum of the `set_aside_REASON` rows. There is one for each step of rule C4 that sets rows
        aside, one for spans that a later roster corrects, and one for each kind of row that could not be used.
      - A partial credit's row is set aside, but its dollars stay in use, in the line that it was subtracted from.
      - A facility claim's total line stays in use, but its dollars are counted in `rows_repeated`.
      - A file that only adds to the rows of other files, such as a file of base claims or CMS's file of providers, has
        the single check `rows_joined`.

  - name: int_findings__claims
    description: |
      One row per finding in `input_quality` about the claim lines that both methods read (rules C3 and C4). The checks
      are:

      - `no_claims`: there is no usable medical line.
      - `missing_tin`, `missing_provider` and `missing_specialty`: professional lines lack a tax identification number,
        a provider or a specialty.
      - `missing_start_date`, `missing_allowed_amount` and `missing_days_supply`: lines lack that value.
      - `unmatched_negative_lines`: negative lines match no positive line, so they are neither visits nor priced.
      - `unknown_claim_status`: a status is not recognized, and counts as paid.
      - `withheld_payments`: payments that were withheld under capitation count as paid.
      - `filler_admission_date`: an admission date is over a year before its claim, and is read as empty (rule C5).
      - `service_code_as_procedure`: a CPT or HCPCS code is in a column for ICD procedures (rule C1).
      - `adjustment_without_cancellation`: in CMS's Claim and Claim Line Feed, an adjusted claim's earlier version was
        never cancelled.
      - `several_names`: a provider or a group has more than one name.

  - name: int_findings__double_payments
    description: >
      One row per claims table that has possible double payments, as the check `possible_double_payments` in
      `input_quality` (rule C4 step 8).

  - name: int_findings__facility_totals
    description: |
      One row per finding in `input_quality` about where facility claims carry their payment (rule C9). The checks are:

      - `claim_totals_dropped`: the amounts on total lines (revenue code 0001) were dropped.
      - `claim_totals_repeated`: lines repeat their claim's total, which was counted once.
      - `claims_paid_as_a_whole`: claims have one payment for all of their services.
      - `institutional_amounts_chosen`: the claims show that a data source must be read as `first_line` or `per_claim`.
      - `claim_total_on_every_line` and `claim_total_on_first_line`: many claims seem to have their total in that place,
        but were not read that way. Check the variable `institutional_amounts`.

  - name: int_findings__enrollment
    description: |
      One row per finding in `input_quality` about enrollment, or about claims that conflict with it (rule C7). The
      checks are:

      - `claims_without_enrollment`: lines fall outside all of their person's spans.
      - `claims_after_death`: lines are dated more than two months after the person's death.
      - `member_months`: rows were read as whole months.
      - `unknown_payer_types`: a payer type is not recognized, and counts as neither Medicare nor managed care.
      - `side_benefit_spans`: spans are only for a drug benefit or a supplement.
      - `mostly_managed_care`: over half of the people have managed-care months, which both methods leave out.
      - `missing_birth_date` and `death_without_date`: people lack that date.
      - `death_from_claim`: a death was dated from a facility claim.
      - `one_id_two_people`: a person's spans disagree on birth date or gender.
      - `not_in_cclf`: people on the roster are in no file of CMS's Claim and Claim Line Feed, and are left out.

  - name: int_findings__monthly_volume
    description: "{{ doc('profiling_thin_months') }}"
    columns:
      - name: usual_lines
        description: The number of lines that a usual month would have with this many days of coverage.
      - name: is_thin
        description: >
          True when the month has under 60% of usual_lines (40% for facility lines), and chance cannot explain the
          shortfall.

  - name: int_findings__volume
    description: >
      One row per finding in `input_quality` about missing claims. Each kind of claim that has thin months gets a
      `thin_months` row, which names them. The check `months_without_claims` counts the empty months between the first
      claim and the last.
      [int_findings__monthly_volume](#!/model/model.physician_profiling.int_findings__monthly_volume) defines a thin
      month and has the counts.

  - name: int_findings__codes
    description: >
      One row per kind of code for which the claims have values that the code tables do not know, as a finding in
      `input_quality` (rule C2). The checks are `unknown_diagnosis_codes`, `unknown_hcpcs_codes` for procedure codes,
      and `unknown_ndc_codes` for National Drug Codes. Each is a warning when over 1% of the uses of such codes are
      unknown.

  - name: int_findings__stays
    description: |
      One row per finding in `input_quality` about incomplete or reversed stays (rule C5). The checks are:

      - `missing_drg` and `missing_drg_type`: stays lack a diagnosis-related group (DRG), or its type.
      - `missing_stay_date`: claims for stays have no start or no end.
      - `discharge_before_admission`: claims for stays end before they start, and are read as ending on their first day.
      - `stays_not_formed`: facility claims have a DRG and a room charge, but form no stay.
      - `reversed_stays`: a stay's payments and credits add up to zero, so it is ignored.
      - `negative_stays`: a stay's credits exceed its payments, so it counts as a stay but is not priced.

  - name: int_findings__verdicts
    description: >
      One row per level of comparison at which fewer than half of the patients or episodes belong to a physician or
      group that has a verdict. Each is a `few_verdicts` finding in `input_quality`. It gives the reason, and says
      whether pooling years or using another level would help.
