version: 2

seeds:
  - name: cad__added_codes
    description: >
      Codes that the CAD measure does not print: the ICD-10-CM, ICD-10-PCS and later CPT/HCPCS counterparts of its
      entries, and the bypasses that Table A leaves out. One row per prefix, range or pattern. This is the project's
      model-labelled translation, not part of the published measure; docs/reference/code-tables.md says how far to trust it.
    config:
      column_types:
        code_set: string
        code_system: string
        code_from: string
        code_to: string
        source_table: string
        published_entry: string
        scope: string
        is_exception: boolean
        origin: string
        note: string
    columns:
      - name: code_set
        description: The list that the row extends, as in cad__published_codes.
      - name: code_system
        description: icd10cm, icd10pcs, hcpcs or revenue; icd9pcs for the unlisted bypasses only.
      - name: code_from
        description: A code, a prefix or the start of a range (rule C2). An underscore stands for any one character.
      - name: code_to
        description: The end of the range; the same as code_from for a single entry.
      - name: source_table
        description: The measure's table that holds the published entry.
      - name: published_entry
        description: The printed entries that the row stands for, separated by semicolons; in scope complete, the unlisted ones.
      - name: scope
        description: "`published` rows always count; `complete` rows only under `cad_trigger_codes: complete`."
      - name: is_exception
        description: True when the row takes its matches out of the code set.
      - name: origin
        description: Who made the row.
      - name: note
        description: What the codes are, or why they are here.

  - name: cad__code_changes
    description: >
      CPT/HCPCS numbers whose meaning changed after the measure was published, so that the number alone cannot say
      whether a line belongs to a code set. From first_date on, a row overrules the other code lists. The project's
      model-labelled translation.
    config:
      column_types:
        code_set: string
        code_from: string
        code_to: string
        first_date: date
        place_of_service: string
        is_listed: boolean
        source_table: string
        published_entry: string
        origin: string
        note: string
    columns:
      - name: code_set
        description: The list that the row changes, as in cad__published_codes.
      - name: code_from
        description: The start of a range of CPT/HCPCS codes (rule C2).
      - name: code_to
        description: The end of the range.
      - name: first_date
        description: The first service date to which the row applies.
      - name: place_of_service
        description: The row applies only to lines with this place of service; empty means any.
      - name: is_listed
        description: Whether such lines belong to the code set.
      - name: source_table
        description: The measure's table that holds the published entry.
      - name: published_entry
        description: The printed entry that the row concerns.
      - name: origin
        description: Who made the row.
      - name: note
        description: What changed.
