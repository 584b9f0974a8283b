models:
  - name: int_gem__specialty_codes
    description: >
      One row per physician, NP or PA specialty code in use, with the pool in which it counts toward a plurality (GEM
      Appendix B; rules G1 and G3).
    columns:
      - name: plurality_pool
        description: Codes that share a pool count together toward a plurality (rule G3).

  - name: int_gem__billing
    description: >
      One row per TIN, provider, specialty code and kind of claim, with its lines in the year and in the six months
      before. They are the professional lines (GEM I step 1) and, under the current rules, the facility lines of rule U1.
    columns:
      - name: is_facility
        description: The lines are a clinic's, or a critical access hospital's for its clinicians.
      - name: is_clinic
        description: The lines are a rural health clinic's or a health center's.
      - name: lacks_tin
        description: The clinic's lines have no TIN, so tin holds their facility_npi.

  - name: int_gem__tins
    description: >
      One row per TIN that billed in the year, with the screens of GEM I step 2 (rules G2 and U2) and the specialty of
      most of its physicians (rule G3).
    columns:
      - name: exclusion_reason
        description: "{{ doc('profiling_gem_groups__exclusion_reason') }}"
      - name: plurality_specialty
        description: "{{ doc('profiling_gem_groups__plurality_specialty') }}"

  - name: int_gem__group_specialties
    description: >
      One row per medical group and listed specialty code that it billed, with the specialty that the code counts as
      there. NPs and PAs take the group's plurality (GEM I step 4; rule G3). A clinic's lines have rows of their own,
      which are primary care whatever their code (rule U1).
    data_tests:
      - physician_profiling.unique_key:
          name: int_gem__group_specialties_key
          arguments: {columns: [tin, is_clinic, specialty_code]}
    columns:
      - name: specialty
        description: The attribution specialty that the code counts as at this group; null when none of the seven.
      - name: lookback_months
        description: How far before the year its visits count.

  - name: int_gem__groups
    description: >
      One row per TIN with a professional line in the measurement year, and whether it is a medical group (GEM I steps
      1, 2 and 5; rule G2). Published as gem_groups.
    columns:
      - name: is_medical_group
        description: "{{ doc('profiling_gem_groups__is_medical_group') }}"

  - name: int_gem__group_providers
    description: >
      One row per medical group and provider on its roster (GEM I steps 3 to 5; rule G4). Published as
      gem_group_providers.
    columns:
      - name: specialty_code
        description: "{{ doc('profiling_gem_group_providers__specialty_code') }}"
