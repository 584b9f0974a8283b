models:
  - name: int_gem__specialty_codes
    description: >
      One row per specialty code of a physician, nurse practitioner or physician assistant that the rules in use list,
      with the pool in which the code counts toward a group's plurality specialty (GEM Appendix B; rules G1 and G3).
      {{ doc('profiling_about_gem') }}
    columns:
      - name: plurality_pool
        description: >
          The code's pool. The physicians of all the codes in one pool are counted together toward a plurality
          (rule G3).

  - name: int_gem__billing
    description: >
      One row per tax identification number (TIN), provider, specialty code and kind of claim, with the number of its
      lines in the period and in the six months before it. The lines are the professional lines (GEM I step 1) and,
      under the current rules, the facility lines of rule U1. {{ doc('profiling_about_gem') }}
    columns:
      - name: is_facility
        description: True when the lines are a clinic's, or are a critical access hospital's lines for its clinicians.
      - name: is_clinic
        description: True when the lines are those of a rural health clinic or a federally qualified health center.
      - name: lacks_tin
        description: >
          True when a clinic's lines have no tax identification number (TIN), so that the column tin holds their
          facility_npi.

  - name: int_gem__tins
    description: >
      One row per tax identification number (TIN) that billed in the period or is on a supplied patient list, with the
      tests for a medical group (GEM I step 2; rules G2 and U2) and the specialty that has the most of its physicians
      (rule G3). The mart `gem_groups` explains the tests. {{ doc('profiling_about_gem') }}
    columns:
      - name: exclusion_reason
        description: "{{ doc('profiling_gem_groups__exclusion_reason') }}"
      - name: plurality_specialty
        description: "{{ doc('profiling_gem_groups__plurality_specialty') }}"

  - name: int_gem__group_specialties
    description: >
      One row per medical group and listed specialty code that it billed, with the specialty that the code counts as in
      that group. Nurse practitioners and physician assistants are given the group's plurality specialty (GEM I step 4;
      rule G3). A clinic's lines have rows of their own, which count as primary care whatever their code (rule U1).
      {{ doc('profiling_about_gem') }}
    data_tests:
      - physician_profiling.unique_key:
          name: int_gem__group_specialties_key
          arguments: {columns: [tin, is_clinic, specialty_code]}
    columns:
      - name: specialty
        description: >
          The attribution specialty that the code counts as in this group. Null when it is not one of the seven
          attribution specialties.
      - name: lookback_months
        description: The number of months before the period in which this specialty's visits also count.

  - name: int_gem__groups
    description: >
      One row per tax identification number (TIN) with a professional line in the period, with whether it is a medical
      group (GEM I steps 1, 2 and 5; rule G2). TINs on a supplied patient list have rows too, and so do clinics under
      the current rules. The mart `gem_groups` publishes these rows and gives the details.
      {{ doc('profiling_about_gem') }}
    columns:
      - name: is_medical_group
        description: "{{ doc('profiling_gem_groups__is_medical_group') }}"

  - name: int_gem__group_providers
    description: >
      One row per medical group and provider on its roster (GEM I steps 3 to 5; rule G4). The mart `gem_group_providers`
      publishes these rows and gives the details. {{ doc('profiling_about_gem') }}
    columns:
      - name: specialty_code
        description: "{{ doc('profiling_gem_group_providers__specialty_code') }}"
