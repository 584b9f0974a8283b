models:
  - name: int_conditions__diagnosis_hccs
    description: >
      One row per diagnosis code in the claims and Hierarchical Condition Category (HCC) that it maps to, in version 12
      of the CMS-HCC model (rule E11). The macro hccs_of gives each person's categories over any period.
    columns:
      - name: hcc
        description: "{{ doc('profiling_hcc') }}"
