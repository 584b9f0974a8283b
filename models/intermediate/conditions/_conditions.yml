models:
  - name: int_conditions__diagnosis_hccs
    description: >
      One row per diagnosis code in the claims and CMS-HCC V12 category that it maps to (rule E11). The macro hccs_of
      gives people's categories over any period.
    columns:
      - name: hcc
        description: "{{ doc('profiling_hcc') }}"
