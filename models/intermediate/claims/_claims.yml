version: 2

models:
  - name: int_claims__medical_lines_reviewed
    description: >
      One row per line of a medical claim that has a repeated key or a possible reversal, with its disposition: used,
      repeated or reversed (rule C4). Under `institutional_amounts: per_claim` it also shares each repeated claim total
      among its lines.

  - name: int_claims__medical_lines
    description: One row per medical claim line that counts (rule C4). Every method reads claims from here.
    config:
      materialized: view

  - name: int_claims__pharmacy_lines_reviewed
    description: >
      One row per line of a pharmacy claim that has a repeated key or a possible reversal, with its disposition (rule
      C4).

  - name: int_claims__pharmacy_lines
    description: One row per fill that counts (rule C4).
    config:
      materialized: view

  - name: int_claims__key_conflicts
    description: >
      One row per claim line that still has two different rows after repeats and reversals are gone (rule C4). Any row
      stops the build; look here for the people and claims.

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
