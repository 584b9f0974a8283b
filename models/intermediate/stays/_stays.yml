models:
  - name: int_stays__claims
    description: >
      One row per inpatient or post-acute claim, with the admission date of the stay that it belongs to (rules C5 and C8).
    data_tests:
      - physician_profiling.unique_key:
          name: int_stays__claims_key
          arguments: {columns: [data_source, person_id, claim_id]}
    columns:
      - name: stay_type
        description: "{{ doc('profiling_stay_type') }}"
      - name: admission_date
        description: The start of the stay that the claim joins.
      - name: lacks_date
        description: True when the claim has no start or no end.
      - name: is_reversed
        description: True when the stay's payments and credits net to zero, so that it counts for nothing.
      - name: gives_amount_only
        description: True for a net credit on a stay that has other claims.

  - name: int_stays__stays
    description: >
      One row per inpatient or post-acute stay that was not reversed, with its length in paid days (rules C5, C6 and
      C8).
    data_tests:
      - physician_profiling.unique_key:
          name: int_stays__stays_key
          arguments: {columns: [person_id, stay_type, admission_date]}
    columns:
      - name: stay_type
        description: "{{ doc('profiling_stay_type') }}"
      - name: is_admission
        description: >
          True for a hospital stay, unless it is in a rehabilitation or long-term care hospital. Any other stay gives
          post-acute days (rule T4).
      - name: length_of_stay
        description: The paid days, when every claim has some; else the nights, at least one (rule C6).
      - name: drg_code
        description: From the claim that ends last, as is the principal diagnosis.
      - name: amount
        description: The net of the stay's lines.

  - name: int_stays__grouped
    description: >
      One row per inpatient stay, with its diagnosis category, length-of-stay group and major-surgery flag (rule E8).
      AHRQ's CCS and procedure classes stand in for NCQA's tables unless those are supplied.
    data_tests:
      - physician_profiling.unique_key:
          name: int_stays__grouped_key
          arguments: {columns: [person_id, admission_date]}
    columns:
      - name: diagnosis_category
        description: The principal diagnosis's ADSC or CCS category, else MISA.
      - name: los_group
        description: The length-of-stay group, A to G.
      - name: has_major_surgery
        description: True when any provider billed a major operation during the stay.
