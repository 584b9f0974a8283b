# Their keys are tested in tests/claims/marts_with_common_names_have_keys.sql, which says why.
models:
  - name: provider_names
    description: >
      One row per provider who has a claim line and a name. Names come from the `provider` table, or from CMS's National
      Plan and Provider Enumeration System (NPPES).
    config:
      meta:
        key: [provider_id]
    columns:
      - name: provider_id
        data_type: string
        description: "{{ doc('profiling_provider_id') }}"
      - name: provider_name
        data_type: string
        description: The name as it was supplied. If there are several, this is the first in alphabetical order.

  - name: group_names
    description: One row per tax identification number (TIN) that has a name in the `medical_group` table.
    config:
      meta:
        key: [tin]
    columns:
      - name: tin
        data_type: string
        description: "{{ doc('profiling_tin') }}"
      - name: group_name
        data_type: string
        description: The name as it was supplied. If there are several, this is the first in alphabetical order.

  - name: person_aliases
    description: >
      One row per person id that a crosswalk merges into another id, with chains of aliases followed to their end. This
      is part II step 1 of the CMS group attribution method (GEM).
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
    description: >
      One row per tax identification number (TIN) that the `medical_group` table assigns to exactly one organization
      (rule P5).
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
      One row per enrolled person, with the details that a practice needs to call them. No other mart has patients'
      names or phone numbers, and `export` writes this one only when `--tables` names it. This table is this project's
      addition.
    config:
      meta:
        key: [person_id]
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: first_name
        data_type: string
        description: The first name as it was supplied, from the same enrollment row as last_name.
      - name: last_name
        data_type: string
        description: >
          The last name as it was supplied, from the latest enrollment row that has a name. Rows are ordered by
          file_date, and then by the start of the span.
      - name: phone
        data_type: string
        description: The phone number as it was supplied, from the latest enrollment row that has one.
      - name: birth_date
        data_type: date
        description: The birth date from which the person's age is computed (rule C7).
