version: 2

models:
  - name: stg_profiling__person_aliases
    description: >
      One row per alias, with the person at the end of its chain (GEM II step 1). Forks and loops are flagged here and
      stop the build in int_claims__input_errors.

  - name: stg_profiling__enrollment_spans
    description: >
      One row per coverage span as read, with codes normalized (rule C1) and absent benefits taken as given.
      A span that a later roster corrects is set aside (rule C7). The rest may overlap and repeat.

  - name: stg_profiling__providers
    description: >
      One row per provider of the optional provider table, with the specialty given or that of their taxonomy code (rule
      G1).

  - name: stg_profiling__medical_lines
    description: >
      One row per medical claim line as read, repeats and reversals included: the only copy of the claims that the
      project makes. Codes are normalized (rule C1), lines dated (rule C3), aliases resolved and missing specialties
      filled in (rule G1).
    columns:
      - name: claim_hash
        description: "{{ doc('profiling_claim_hash') }}"
      - name: other_modifiers
        description: The second to fifth modifiers, joined by a vertical bar. The first is in modifier.
      - name: patient_status
        description: The discharge disposition of a facility claim, in two digits. 20 is died, and 30 still a patient.
      - name: is_marked_reversed
        description: True when claim_status says reversed or void (rule C4 step 3).
      - name: remarks
        description: What input_quality has to say of the line, as the names of its checks joined by a vertical bar.
      - name: withheld_amount
        description: The part of the paid amount that was withheld under capitation.
      - name: units
        description: The units of service, when they are above zero.
      - name: is_post_acute_hospital
        description: "{{ doc('profiling_is_post_acute_hospital') }}"
      - name: stay_type
        description: "{{ doc('profiling_stay_type') }}"
      - name: diagnosis_codes
        description: >
          The line's diagnoses in their order, joined by a vertical bar. procedure_codes is the same for ICD procedures.
      - name: amount
        description: "{{ doc('profiling_amount') }}"
      - name: service_date
        description: "{{ doc('profiling_service_date') }}"
      - name: other_amount
        description: "{{ doc('profiling_other_amount') }}"
      - name: set_aside_reason
        description: "{{ doc('profiling_set_aside_reason') }}"

  - name: stg_profiling__pharmacy_lines
    description: >
      One row per pharmacy claim line as read, with an 11-digit NDC (rule C1). A days supply that is not from 1 to
      366 is null (rule E8).
    columns:
      - name: set_aside_reason
        description: "{{ doc('profiling_set_aside_reason') }}"
      - name: amount
        description: "{{ doc('profiling_amount') }}"

  - name: stg_profiling__drugs
    description: One row per NDC of the optional drug table.

  - name: stg_profiling__stay_prices
    description: >
      One row per price of the optional drg_price and adsc_price tables. A null los_group or has_major_surgery applies
      to every stay.

  - name: stg_profiling__stay_groupers
    description: One row per code of the optional adsc_map and major_surgery tables.

  - name: stg_profiling__measure_results
    description: One row per distinct person-level result of the optional measure_result table, with aliases resolved.

  - name: stg_profiling__drug_products
    description: >
      One row per product, the first nine digits of an NDC: as an FDA directory in the input names it, else as the
      bundled one does.

  - name: stg_profiling__organizations
    description: One row per TIN that the medical_group table gives to an organization (rule P5).
    columns:
      - name: organization
        description: Null when the table gives the TIN to several.

  - name: stg_profiling__group_names
    description: One row per TIN that the medical_group table names. Of several names, the first in order stands.

  - name: stg_profiling__attributions
    description: >
      One row per distinct row of the supplied patient list, and per person and TIN of each assignment list (rule P3),
      with aliases resolved and codes normalized (rule C1). It is empty unless gem_attribution is supplied.
    columns:
      - name: tin
        description: Null for a filler, which stops the build in int_claims__input_errors.
      - name: provider_id
        description: In an assignment list, the TIN's NPI with the most services, and then the lowest.
