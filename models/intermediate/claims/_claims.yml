models:
  - name: int_claims__medical_lines
    description: >
      One row per medical claim line that counts (rule C4), with each facility claim's payment counted once (rule C9).
      Every method reads claims from here.
    config:
      materialized: view
    columns:
      - name: service_date
        description: "{{ doc('profiling_service_date') }}"
      - name: stay_type
        description: "{{ doc('profiling_stay_type') }}"
      - name: amount
        description: The paid or allowed amount by cost_basis, less any credit. Zero on a total line.
      - name: other_amount
        description: "{{ doc('profiling_other_amount') }}"
      - name: is_whole_payment
        description: "{{ doc('profiling_is_whole_payment') }}"

  - name: int_claims__pharmacy_lines
    description: One row per fill that counts (rule C4).
    config:
      materialized: view
    columns:
      - name: amount
        description: "{{ doc('profiling_amount') }}"
      - name: days_supply
        description: Null unless from 1 to 366 (rule E8).

  - name: int_claims__spans
    description: >
      One row per usable coverage span, with its payer type read and member months made whole (rule C7). An open span
      ends on 9999-12-31. Spans may overlap and repeat.
    columns:
      - name: end_date
        description: The last day covered; the end of the month for a member month.
      - name: is_member_month
        description: True when the row is one of a person's monthly rows (rule C7).
      - name: is_medicare
        description: True when payer_type is empty or holds medicare or mssp.
      - name: is_side_benefit
        description: True when payer_type names only a drug benefit or a supplement, which gives no medical coverage.
      - name: dual_status_code
        description: >
          In two digits. Like original_reason_entitlement_code, medicare_status_code and long_term_institutional_flag,
          it is null unless the build computes risk scores (rule U4).
      - name: is_managed_care
        description: True when the flag or the payer type says so, unless managed_care is include.

  - name: int_claims__input_errors
    description: >
      One row per kind of contradiction in the input, as a message. int_claims__periods fails with all of them together.

  - name: int_claims__data_sources
    description: >
      Each data_source that the medical claims name. Stored, so that a rebuild by selector need not read them.

  - name: int_claims__daily_volume
    description: >
      One row per service date, counting lines and what they lack. It gives the default periods and part of
      input_quality in one pass over the claims (rule C3).

  - name: int_claims__months
    description: >
      One row per month from the first medical claim to the last, with its lines and its days of enrollment. The default
      period is chosen from these (rule P1).
    columns:
      - name: is_thin
        description: It has far fewer medical lines than a usual month would for the people enrolled.
      - name: runout_months
        description: How many of the months after it have claims, counting up to the first that has none.

  - name: int_claims__periods
    description: >
      One row: the span of the claims, and the twelve months that are measured, with their look-back (GEM II step 3;
      rule P1). Other models call those months the year.
    columns:
      - name: year_end
        description: >
          gem_period_end, or the end of gem_measurement_year, moved back by gem_years_back. With neither, it ends the
          last year whose December has claims and is not thin; failing that, the last whose December has any, or the
          last with any claims.

  - name: int_claims__people
    description: >
      One row per enrolled person: birth date, death date and gender, each from the latest span that has one (rule C7).
    columns:
      - name: birth_date
        description: From the latest span that has one, as is gender. One after the last claim's date is empty.
      - name: death_date
        description: From the latest span that has one, else the discharge of a facility claim with patient status 20.
      - name: do_spans_disagree
        description: True when the spans give more than one birth date or gender, so that the id may be two people's.

  - name: int_claims__provider_billing
    description: >
      One row per TIN, provider and specialty code on professional lines, with line counts by period (GEM I steps 1 and
      3; rule E15).
    columns:
      - name: year_lines
        description: Lines in the measurement year.
      - name: lookback_lines
        description: Lines in the six months before it.
