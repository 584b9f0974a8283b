models:
  - name: int_claims__medical_lines
    description: >
      One row per medical claim line that counts after denials, reversals and replacements are resolved (rule C4), with
      each facility claim's payment counted once (rule C9). Every method reads its claims from here.
      [int_claims__reviewed_rows](#!/model/model.physician_profiling.int_claims__reviewed_rows) shows why other lines do
      not count.
    config:
      materialized: view
    columns:
      - name: service_date
        description: "{{ doc('profiling_service_date') }}"
      - name: stay_type
        description: "{{ doc('profiling_stay_type') }}"
      - name: amount
        description: >
          The paid or allowed amount, as cost_basis chooses, minus any credit. It is zero on a claim's total line.
      - name: other_amount
        description: "{{ doc('profiling_other_amount') }}"
      - name: is_whole_payment
        description: "{{ doc('profiling_is_whole_payment') }}"

  - name: int_claims__pharmacy_lines
    description: >
      One row per prescription fill that counts after denials, reversals and restatements are resolved (rule C4).
    config:
      materialized: view
    columns:
      - name: amount
        description: "{{ doc('profiling_amount') }}"
      - name: days_supply
        description: The days that the fill lasts. Null unless it is from 1 to 366 (rule E8).

  - name: int_claims__spans
    description: |
      One row per usable coverage span, with its payer type interpreted and member months extended to whole months (rule
      C7). An open span ends on 9999-12-31. Spans may overlap and repeat.

      **Payer types** are recognized by the words that they contain, because every extract spells them differently:

      - A span is Medicare when its payer type is empty or contains `medicare` or `mssp`.
      - It is Medicare's managed care when it also contains `hmo`, `ppo`, `part c` or `managed` (but not `non-managed`),
        or when it contains `advantage`.
      - A payer type that names only a drug benefit or a supplement, such as `Medicare Part D` or `Medigap`, provides no
        medical coverage.

      **Member months** are rows that start on the 1st of a month, and that have no end or end on that same day. When a
      person has two such rows in successive months, all their rows of that form are read as whole months. For example,
      rows that start on 1 January and 1 February with no end cover January and February. Read as ordinary spans, such
      rows would never end, or would cover one day each.
    columns:
      - name: end_date
        description: The last day covered. For a member month, it is the last day of the month.
      - name: is_member_month
        description: True when the row is one of a person's monthly rows (rule C7).
      - name: is_medicare
        description: True when payer_type is empty or contains medicare or mssp.
      - name: is_side_benefit
        description: >
          True when payer_type names only a drug benefit or a supplement. Such a span provides no medical coverage.
      - name: dual_status_code
        description: >
          The person's Medicaid status, in two digits. Like original_reason_entitlement_code, medicare_status_code and
          long_term_institutional_flag, it is null unless the build computes risk scores (rule U4).
      - name: is_managed_care
        description: >
          True when managed_care_flag or the payer type shows managed care. It is always false when the variable
          managed_care is include.

  - name: int_claims__input_errors
    description: |
      One row per kind of contradiction in the input, as an error message. If there are any,
      [int_claims__periods](#!/model/model.physician_profiling.int_claims__periods) fails with all the messages
      together, before any mart is replaced. The messages never name a person, but point to tables that do. Errors in
      files and values are found earlier, before any model is built.

      These contradictions stop a build:

      - Two different rows have the same claim line key (rule C4 step 6).
      - A crosswalk leads from one alias to two people, or forms a loop.
      - A provider has two specialties, a drug code has two names or classes, or a diagnosis has two categories.
      - A supplied price list has two prices for one key, a price that is not above zero, or an unknown length-of-stay
        group.
      - `cost_basis` is `allowed`, but the medical claims have no `allowed_amount` column.
      - A patient list is needed but is missing or empty, or it has a filler in place of a tax identification number, or
        an end date before its start date.

  - name: int_claims__data_sources
    description: >
      One row per data_source that the medical claims name. It is stored so that a partial rebuild does not need to read
      the claims again.

  - name: int_claims__daily_volume
    description: >
      One row per service date (rule C3), with counts of its medical lines and of the values that they lack. The default
      periods and part of input_quality are computed from it, so that the claims are read only once for both.

  - name: int_claims__months
    description: >
      One row per month from the first medical claim to the last, with its number of lines and its days of enrollment.
      The default period is chosen from these months (rule P1).
    columns:
      - name: is_thin
        description: >
          True when the month has far fewer medical lines than a usual month would have for the people enrolled.
          int_findings__monthly_volume describes the test.
      - name: runout_months
        description: The number of consecutive months after this one that have claims.

  - name: int_claims__periods
    description: |
      One row, with the first and last dates of the claims, the twelve months that are measured, and the look-back
      before them. This is part II step 3 of the CMS group attribution method (GEM), with rule P1. Other models call
      these twelve months "the year".

      The model fails if the input contradicts itself (see
      [int_claims__input_errors](#!/model/model.physician_profiling.int_claims__input_errors)), or if `gem_period_end`
      names a month that the claims do not reach. Every mart depends on it, so no mart is replaced in that case.
    columns:
      - name: year_end
        description: >
          The last day of the period. It is gem_period_end or the end of gem_measurement_year, moved back by
          gem_years_back. If neither is set, the period is the last calendar year whose December has claims and is not
          thin. Failing that, it is the last year whose December has any claims, and then the last year with any claims.

  - name: int_claims__people
    description: |
      One row per enrolled person, with their birth date, death date and gender (rule C7). Each comes from the latest
      span that has one, because later records correct earlier ones.

      A roster may record a death months late. So if no span has a death date, a facility claim with patient status 20
      (died) dates the death at its discharge. The build warns about people who have a `death_flag` but no date, people
      with no birth date, and people whose spans disagree on birth date or gender.
    columns:
      - name: birth_date
        description: >
          The birth date on the latest span that has one. A date after the last claim in the data is treated as empty.
      - name: death_date
        description: >
          The death date on the latest span that has one. Without one, it is the discharge date of a facility claim with
          patient status 20.
      - name: do_spans_disagree
        description: >
          True when the person's spans give more than one birth date or gender. The id may then belong to two people.

  - name: int_claims__provider_billing
    description: >
      One row per tax identification number (TIN), provider and specialty code on professional lines, with the number of
      lines in each period. It serves part I steps 1 and 3 of the CMS group attribution method (GEM), and rule E15.
    columns:
      - name: year_lines
        description: The number of lines in the measurement year.
      - name: lookback_lines
        description: The number of lines in the six months before the measurement year.
