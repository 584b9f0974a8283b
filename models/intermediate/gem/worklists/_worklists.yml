models:
  - name: int_gem__patients_today
    description: >
      One row per attribution, with whether the patient has left, and the order in which their groups take the lists
      (rules W1 to W3). This project's addition.
    columns:
      - name: place
        description: 1 for primary care, then the specialists by most visits, then by the lowest TIN.
      - name: as_of_date
        description: "{{ doc('profiling_as_of_date') }}"
      - name: left_reason
        description: "{{ doc('profiling_left_reason') }}"

  - name: int_gem__measure_statuses
    description: >
      One row per group and result in its denominator, met or not, with where that stands today (rules W1 and W2).
      Withheld measures have none. This project's addition.
    columns:
      - name: status
        description: As in gem_care_gaps, or `met` for a patient who met the measure in the period and has not left.
      - name: is_due
        description: True when it was met, then or since, and nothing on record meets it for today's calendar year.
