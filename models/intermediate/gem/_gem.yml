version: 2

models:
  - name: int_gem__specialty_codes
    description: >
      One row per physician, NP or PA specialty code in use, with the pool in which it counts toward a plurality (GEM
      Appendix B; rules G1 and G3).

  - name: int_gem__tins
    description: >
      One row per TIN that billed in the year, with the screens of GEM I step 2 (rule G2) and the specialty of most of
      its physicians (rule G3).

  - name: int_gem__group_specialties
    description: >
      One row per medical group and listed specialty code that it billed, with the specialty that the code counts as
      there. NPs and PAs take the group's plurality (GEM I step 4; rule G3).
    data_tests:
      - physician_profiling.unique_key:
          name: int_gem__group_specialties_key
          arguments: {columns: [tin, specialty_code]}

  - name: int_gem__enrollment_flags
    description: >
      One row per person with a span touching the year, with the enrollment criteria of GEM II step 2 (rule G5).

  - name: int_gem__visits
    description: >
      One row per office or consultation visit of an eligible person at a medical group, with its claim line (GEM II
      step 3; rule G6).
    config:
      materialized: view

  - name: int_gem__quality
    description: >
      One input_quality row per GEM finding: uncovered months, rules that could not be applied, and the 0.5% check of
      GEM II step 11.
