models:
  - name: int_claims__medical_lines
    description: >
      One row per medical claim line that counts (rule C4), with each facility claim's payment counted once (rule C9).
      Every method reads claims from here.
    config:
      materialized: view

  - name: int_claims__pharmacy_lines
    description: One row per fill that counts (rule C4).
    config:
      materialized: view

  - name: int_claims__spans
    description: >
      One row per usable coverage span, with its payer type read and member months made whole (rule C7). An open span
      ends on 9999-12-31. Spans may overlap and repeat.

  - name: int_claims__input_errors
    description: >
      One row per kind of contradiction in the input, as a message. int_claims__periods fails with all of them together.

  - name: int_claims__daily_volume
    description: >
      One row per service date, counting lines and what they lack. It gives the default periods and part of
      input_quality in one pass over the claims (rule C3).

  - name: int_claims__periods
    description: >
      One row: the GEM measurement year and its look-back (GEM II step 3), the CAD identification period (section 1) and
      the price window (rule E8). With no December in the claims, the default year is the last with any.

  - name: int_claims__people
    description: >
      One row per enrolled person: birth date, death date and gender, each from the latest span that has one (rule C7).

  - name: int_claims__provider_billing
    description: >
      One row per TIN, provider and specialty code on professional lines, with line counts by period (GEM I steps 1 and
      3; CAD section 8 step 1).

  - name: int_claims__price_windows
    description: >
      One row per set of standard prices that some measure needs: the dates whose claims set them, and how they are
      worked out (rule E8). A measure gets prices of its own by adding a row.
