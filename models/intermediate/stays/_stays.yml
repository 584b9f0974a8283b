models:
  - name: int_stays__claims
    description: >
      One row per inpatient or post-acute claim, with the admission date of the stay that it belongs to (rules C5 and C8).
    data_tests:
      - physician_profiling.unique_key:
          name: int_stays__claims_key
          arguments: {columns: [data_source, person_id, claim_id]}

  - name: int_stays__stays
    description: >
      One row per inpatient or post-acute stay that was not reversed, with its length in paid days (CAD section 3,
      inpatient steps 1 to 3; rules C5, C6 and C8).
    data_tests:
      - physician_profiling.unique_key:
          name: int_stays__stays_key
          arguments: {columns: [person_id, stay_type, admission_date]}

  - name: int_stays__grouped
    description: >
      One row per inpatient stay, with its diagnosis category, length-of-stay group and major-surgery flag (CAD
      section 3, inpatient steps 3, 8 and 9). AHRQ's CCS and procedure classes stand in for NCQA's tables unless those are
      supplied.
    data_tests:
      - physician_profiling.unique_key:
          name: int_stays__grouped_key
          arguments: {columns: [person_id, admission_date]}
