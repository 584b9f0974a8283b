version: 2

models:
  - name: stg_profiling__person_aliases
    description: >
      One row per alias of a person's id, with the id at the end of its chain of aliases. This is part II step 1 of the
      CMS group attribution method (GEM). An alias that leads to two people, or that is part of a loop, is flagged here
      and stops the build through int_claims__input_errors.

  - name: stg_profiling__enrollment_spans
    description: |
      One row per coverage span as it was read, with its codes normalized (rule C1). A span that does not say whether it
      has the medical or pharmacy benefit is assumed to have it. Spans may overlap and repeat.

      Later rosters correct earlier ones (rule C7). When a person has several spans with the same start, payer type and
      benefits, all but those with the latest `file_date` are set aside. For example, June's roster may have an open
      span that the next January's roster ends in March. Using both would give the person twelve months of coverage.

  - name: stg_profiling__providers
    description: >
      One row per provider in the optional `provider` table or in CMS's National Plan and Provider Enumeration System.
      The specialty is the one given, or else the one that belongs to the provider's taxonomy code (rule G1). Where both
      sources have a value, the `provider` table's is used.

  - name: stg_profiling__medical_lines
    description: |
      One row per medical claim line as it was read, including repeats and reversals. This is the only copy of the
      claims that the project makes. Person aliases are resolved, and a missing specialty is filled in from the provider
      (rule G1).

      The lines are stored rather than left as a view of the files. Later steps then read only a few stored columns,
      which is faster overall, and the database works without its input files. Every column is stored whichever methods
      run, because telling a repeated row from a conflicting one takes all of them. Ids stay as text, because integer
      ids would save little time and would have to be made and then translated back.

      **Codes have one spelling (rule C1).**

      - Codes lose their dots and padding, and become upper case.
      - Zeros that a spreadsheet dropped from a diagnosis or procedure are restored only where the short form could not
        be a code, because more padding would turn real codes into other codes. So `42` is diagnosis 042, and `66` and
        `0.66` are procedure 0066, but `064` stays as it is.
      - The specialty, place of service, diagnosis-related group (DRG), revenue code, Current Procedural Terminology
        (CPT) code and tax identification number (TIN) are padded to their standard widths. DRG `0291` is 291. Bill type
        `0111` is 111, and `11` and `011` are 11X.
      - A code with its modifier attached, such as `99214-25` or `9921425`, is split into the two. Otherwise the visit
        would not be recognized.
      - A CPT or HCPCS code in a column for ICD procedures matches nothing, and the build warns. Otherwise CPT 36150
        would be taken for the bypass code 36.15.

      **Filler values are empty (rule C1).** Payers' systems write these for "none": `~`, an ICD version of `U`, a date
      in the years 1, 1000 or 9999, a provider id or TIN of all zeros or all nines, DRG 000, Medicare Severity DRGs 998
      and 999, and a bill type of one digit or of zeros. If they were read as values, they would create a physician who
      does not exist, a stay of 9,000 years, and one price for unrelated stays.

      **The version of the International Classification of Diseases (ICD)** comes from the code type column (rule C1).
      Without one, codes are ICD-10 from 1 October 2015. A facility claim goes by its last day, because a stay is coded
      as of its discharge. A code is matched only against lists of its own version. For example, V22.0 is pregnancy in
      ICD-9 and a motorcycle accident in ICD-10.

      **A line's date** is the first that it has of its own start date, its claim's start date, its claim's end date,
      and its stay's admission or discharge date (rule C3). Extracts differ in which of these they fill. A claim is
      identified by data source, person and claim id, because claim ids recur across sources. It has the ICD codes of
      all its lines.
    columns:
      - name: claim_hash
        description: "{{ doc('profiling_claim_hash') }}"
      - name: other_modifiers
        description: The second to fifth modifiers, joined by a vertical bar. The first is in modifier.
      - name: patient_status
        description: >
          The discharge disposition of a facility claim, in two digits. 20 means that the patient died, and 30 means
          that they are still a patient.
      - name: is_marked_reversed
        description: True when claim_status says that the line was reversed or voided (rule C4 step 3).
      - name: remarks
        description: The names of the input_quality checks that apply to this line, joined by a vertical bar.
      - name: withheld_amount
        description: The part of the paid amount that was withheld under capitation.
      - name: units
        description: The units of service, when they are above zero.
      - name: is_post_acute_hospital
        description: "{{ doc('profiling_is_post_acute_hospital') }}"
      - name: stay_type
        description: "{{ doc('profiling_stay_type') }}"
      - name: diagnosis_codes
        description: >
          The line's diagnoses in their order, joined by a vertical bar. The column procedure_codes holds its ICD
          procedures in the same way.
      - name: amount
        description: "{{ doc('profiling_amount') }}"
      - name: service_date
        description: "{{ doc('profiling_service_date') }}"
      - name: other_amount
        description: "{{ doc('profiling_other_amount') }}"
      - name: set_aside_reason
        description: "{{ doc('profiling_set_aside_reason') }}"

  - name: stg_profiling__pharmacy_lines
    description: |
      One row per prescription fill as it was read, with its National Drug Code (NDC) in 11 digits (rule C1). A days
      supply that is not from 1 to 366 is null (rule E8).

      In an NDC of ten digits, any of the three segments may be the one that lacks a zero, and a wrong guess would make
      a known drug unknown. Hyphens or spaces show which segment it is. Without them, the code takes the one of its
      three possible paddings that the drug table knows, and a zero at the very start is tried first.
    columns:
      - name: set_aside_reason
        description: "{{ doc('profiling_set_aside_reason') }}"
      - name: amount
        description: "{{ doc('profiling_amount') }}"

  - name: stg_profiling__drugs
    description: One row per National Drug Code (NDC) in the optional `drug` table.

  - name: stg_profiling__stay_prices
    description: >
      One row per price in the optional `drg_price` and `adsc_price` tables, which price hospital stays by
      diagnosis-related group and by diagnosis category. A price with a null los_group or has_major_surgery applies to
      stays with any value of that column.

  - name: stg_profiling__stay_groupers
    description: >
      One row per code in the optional `adsc_map` and `major_surgery` tables, which classify hospital stays for pricing
      (rule E8).

  - name: stg_profiling__measure_results
    description: >
      One row per distinct person-level result in the optional `measure_result` table, with person aliases resolved
      (rule Q9).

  - name: stg_profiling__drug_products
    description: >
      One row per drug product, which is identified by the first nine digits of a National Drug Code (NDC). The name
      comes from the Food and Drug Administration's directory if the input has one that lists the product, and otherwise
      from the bundled drug table.

  - name: stg_profiling__organizations
    description: >
      One row per tax identification number (TIN) that the `medical_group` table assigns to an organization (rule P5).
    columns:
      - name: organization
        description: The organization's name. Null when the table assigns the TIN to several organizations.

  - name: stg_profiling__group_names
    description: >
      One row per tax identification number (TIN) that has a name in the `medical_group` table. If a TIN has several
      names, the first in alphabetical order is used.

  - name: stg_profiling__attributions
    description: >
      One row per distinct row of the supplied patient list, and per person and tax identification number (TIN) in each
      assignment list report (rule P3). Person aliases are resolved and codes are normalized (rule C1). The model is
      empty unless `gem_attribution` is `supplied`.
    columns:
      - name: tin
        description: >
          The group's TIN. Null for a filler of all zeros or all nines, which stops the build through
          int_claims__input_errors.
      - name: provider_id
        description: >
          The patient's own clinician. In an assignment list report, it is the National Provider Identifier with the
          most services at that TIN, or the lowest one on a tie.
