models:
  - name: int_gem__patients_today
    description: >
      One row per person and specialty in which they are attributed, with whether the patient has left, and the order in
      which the patient's groups are chosen for the worklists (rules W1 to W3). This model is this project's addition.
    columns:
      - name: place
        description: >
          The order of the patient's groups. Primary care comes first. The specialists' groups follow, by most visits
          and then by lowest tax identification number (TIN).
      - name: as_of_date
        description: "{{ doc('profiling_as_of_date') }}"
      - name: left_reason
        description: "{{ doc('profiling_left_reason') }}"

  - name: int_gem__measure_statuses
    description: >
      One row per medical group and measure result in its denominator, met or not, with the result's status as of the
      last service date (rules W1 and W2). Withheld measures have no rows. This model is this project's addition.
    columns:
      - name: status
        description: >
          The status as in gem_care_gaps, or `met` for a patient who met the measure in the period and has not left.
      - name: is_due
        description: >
          True when the patient met the measure in the period or since, but nothing on record meets it for the calendar
          year of the last service date.
