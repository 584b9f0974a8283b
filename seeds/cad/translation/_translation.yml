version: 2

seeds:
  - name: cad__added_codes
    description: |
      One row per prefix, range or pattern of codes that the coronary artery disease (CAD) measure does not print. The
      measure was published for ICD-9 claims. These rows are the ICD-10-CM, ICD-10-PCS and later CPT and HCPCS
      counterparts of its entries, and the bypasses that its Table A leaves out. They let the measure run on claims from
      1 October 2015 onward, and on claims that span that date.

      The translation is model-labelled and is not part of the published measure. No clinician or coder has reviewed it.
      To update it, edit the seed directly.

      A new code in a listed family matches without an update, but a wholly new family matches nothing until it is
      added. In a pattern, `_` stands for any one character. For example, `0210__9` is a bypass of one artery from the
      left internal mammary artery, by any approach and with any graft.

      **The main counterparts of each table**

      - Table A, revascularization: percutaneous coronary intervention (PCI) codes 92920-92945 and C9600-C9608; coronary
        dilation, stent, atherectomy and lithotripsy; and internal mammary bypass.
      - Table B1, related diagnoses: most of I10-I79, chest pain, and the other printed symptoms and complications.
      - Table B2, evaluation and management: observation, transitional care, yearly wellness and video visits, and
        G0463. Today's codes for nursing facility and home visits are already in the printed ranges.
      - Table C, related procedures: catheterization (93451-93462), nuclear perfusion imaging (78451-78454), cardiac
        computed tomography (75571-75574), positron emission tomography (78429-78433) and cardiac angiography.
      - Table E1, myocardial infarction: I21 and I22, including type 2.
      - Table E3, cancer: C00-D09 and D37-D49, except the cancers that are not printed; and radiation and marrow
        transplant.
      - Table E4, end-stage renal disease: N18.5, N18.6, dialysis and kidney transplant status, dialysis (90951-90970
        and 5A1D), and dialysis access.
      - Table E5, transplant: transplants of the printed organs, and revenue code 0815.
      - Tables E6 to E8: B20 for HIV; chapter O, Z33 and Z34 for pregnancy; and M30, M31.0-M31.7, I77.6 and I77.82 for
        vasculitis.

      **The published scope is kept, including its gaps.** Prostate, testis and skin cancer, chronic lymphocytic
      leukemia, and HIV infection without symptoms (Z21) exclude nobody. Stent stenosis (T82.855) and bypass or stent
      status (Z95.1 and Z95.5) do not make a claim related. A CPT or HCPCS code that the authors could have listed but
      did not, such as 93351 or J2785, stays out unless it replaced a listed code. Of the complication codes, only those
      for active treatment (seventh character A) count.

      **Successor CPT and HCPCS codes count whenever they appear.** The first of them were introduced in 2009, so they
      also apply to late ICD-9 claims. For example, 90960 in 2009 is dialysis, and 92928 in 2013 is a PCI. No ICD-9 code
      is added by default.

      **Table A leaves out some bypasses.** It lists the internal mammary bypasses (36.15 and 36.16), but not the
      aortocoronary ones (36.10-36.14). The surgeon's CPT code identifies both kinds, so the gap matters most when
      professional claims are missing. `cad_trigger_codes: complete` adds 36.10-36.14, 36.17, 36.19, every other
      ICD-10-PCS coronary bypass, and S2205-S2209. The choice applies wherever Table A is used: to triggers, to prior
      and repeat revascularizations, and to related events. With either choice, `input_quality` counts the people whom
      the published list misses, as `cad_missed_by_published_codes`.

      **Limits.** `tests/python/seeds/test_translation_codes.py` compares the ICD-10 rows with CMS's 2018 General
      Equivalence Mappings, when those files are present, and gives a reason for every difference. For example, the
      mappings would make a radioactive coronary stent a cancer treatment, and would miss the usual dialysis fistula.
      The comparison shows consistency with CMS and not clinical correctness, because the rows started from an earlier
      edition of the same mappings and were revised afterward. CPT and HCPCS have no official mapping, so those rows
      have had no such comparison.

      Coding habits also changed. A myocardial infarction is acute for four weeks in ICD-10 but was acute for eight in
      ICD-9, and type 2 infarction has its own code in ICD-10. Expect a step in the rates of exclusion at October 2015.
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
        description: One of icd10cm, icd10pcs, hcpcs and revenue. Only the bypasses that Table A leaves out use icd9pcs.
      - name: code_from
        description: A code, a prefix or the start of a range (rule C2). An underscore stands for any one character.
      - name: code_to
        description: The end of the range. For a single entry, it is the same as code_from.
      - name: source_table
        description: The measure's table that holds the published entry.
      - name: published_entry
        description: >
          The printed entries that the row stands for, separated by semicolons. In a row whose scope is `complete`,
          these are the codes that the measure leaves out.
      - name: scope
        description: >
          A `published` row always counts. A `complete` row counts only under `cad_trigger_codes: complete`.
      - name: is_exception
        description: True when the codes that the row matches are removed from the code set.
      - name: origin
        description: Who made the row.
      - name: note
        description: What the codes are, or why they are here.

  - name: cad__code_changes
    description: |
      One row per range of procedure codes (CPT or HCPCS) whose meaning changed after the coronary artery disease (CAD)
      measure was published. For these codes, the number alone cannot show whether a line belongs to a code set. From
      first_date onward, a row overrides the other code lists. The rows are this project's model-labelled translation.
      To update them, edit the seed directly.

      - From October 2015, G0311-G0319, G0321-G0323 and G0325-G0327 are not dialysis. CMS deleted them and has reused
        most of them. For example, G0316-G0318 are prolonged visits.
      - From October 2015, J3245 is not related. It was tirofiban, and was reassigned to a psoriasis drug.
      - From January 2023, 99221-99223, 99231-99233 and 99238-99239 are evaluation and management visits, but only at
        place of service 19 or 22. The measure lists observation care and not inpatient care, and since that date the
        two share these codes.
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
        description: The row applies only to lines with this place of service. An empty value means any place.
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
