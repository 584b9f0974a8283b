# Their keys are tested in tests/claims/marts_with_common_names_have_keys.sql, which says why.
models:
  - name: provider_names
    description: One row per provider who has a claim line, and a name in the provider table or NPPES.
    config:
      meta:
        key: [provider_id]
    columns:
      - name: provider_id
        data_type: string
        description: "{{ doc('profiling_provider_id') }}"
      - name: provider_name
        data_type: string
        description: As supplied. Of several, the first in order.

  - name: group_names
    description: One row per TIN that the medical_group table names.
    config:
      meta:
        key: [tin]
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: group_name
        data_type: string
        description: As supplied. Of several, the first in order.

  - name: person_aliases
    description: One row per id that a crosswalk merges into another, with chains followed (GEM II step 1).
    config:
      meta:
        key: [alias_id]
    columns:
      - name: alias_id
        data_type: string
        description: An id that the claims or the crosswalk use.
      - name: person_id
        data_type: string
        description: The id that the results use for that person.

  - name: group_organizations
    description: One row per TIN that the medical_group table gives to one organization (rule P5).
    config:
      meta:
        key: [tin]
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: organization
        data_type: string
        description: "{{ doc('profiling_organization') }}"

  - name: person_names
    description: >
      One row per person in the enrollment, with what a practice needs to call them. No other mart has patients' names or
      phones, and `export` writes this one only when `--tables` names it. This project's addition.
    config:
      meta:
        key: [person_id]
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: first_name
        data_type: string
        description: As supplied, from the same row as last_name.
      - name: last_name
        data_type: string
        description: As supplied, from the latest row that has a name, by file_date and then by the start of its span.
      - name: phone
        data_type: string
        description: As supplied, from the latest row that has one.
      - name: birth_date
        data_type: date
        description: The one that ages are computed from (rule C7).
