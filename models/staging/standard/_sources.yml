# Each table's meta is its specification, read by the file reader and by the macros for warehouse input:
#   columns: name and kind; code_1..25 stands for 25 columns     aliases: other names for a column
#   required: columns that must exist     one_of: at least one must     filled: no row may leave these empty
#   span: a start and its end; a start written as a month, with no end, is that month alone
#   dispensable: columns that are left unread, with a warning, rather than stop a build
#   risk_columns: columns that only the risk score uses (rule U4), which are not read unless a build computes it
sources:
  - name: profiling_standard
    description: "{{ doc('profiling_standard_layout') }}"
    schema: "{{ target.schema }}_profiling_input"
    config:
      meta:
        # Spellings are in lower case with only letters and digits. A private value is never shown in a message.
        kinds:
          id: {type: string}
          person: {type: string, private: true}
          # A solo practice's may be a Social Security number.
          tin: {type: string, private: true}
          # A person's name or phone. Any text will do.
          contact: {type: string, private: true}
          code: {type: string}
          diagnosis: {type: string}
          procedure: {type: string}
          label: {type: string}
          text: {type: string}
          date: {type: date}
          start_date: {type: date}
          end_date: {type: date}
          birth_date: {type: date, private: true}
          integer: {type: int, range: [-999999999, 999999999]}
          count: {type: int, range: [0, 999999]}
          days: {type: int, range: [-999999999, 999999999]}
          year: {type: int, range: [1900, 2200]}
          adjustment: {type: int, range: [0, 2]}
          amount: {type: "decimal(18, 4)"}
          quantity: {type: "decimal(18, 4)"}
          flag:
            type: boolean
            values: {"true": ["1", "true", t, "yes", "y"], "false": ["0", "false", f, "no", "n"]}
          gender:
            type: string
            values: {male: [male, m, "1"], female: [female, f, "2"]}
            unknown: [unknown, unk, u, "0", other, o, x, nonbinary]
          dual_status:
            type: string
            values: {"00": ["00", "0"], "01": ["01", "1"], "02": ["02", "2"], "03": ["03", "3"], "04": ["04", "4"],
                     "05": ["05", "5"], "06": ["06", "6"], "08": ["08", "8"], "09": ["09", "9"], "10": ["10"]}
            # CMS writes NA for no Medicaid, 99 for unknown, and in older files XX or ** (no letters) for no record.
            unknown: [na, "99", xx, "**", ""]
          entitlement:
            type: string
            values: {"0": ["0", "00"], "1": ["1", "01"], "2": ["2", "02"], "3": ["3", "03"]}
            unknown: [na, "9"]
          medicare_status:
            type: string
            values: {"10": ["10"], "11": ["11"], "20": ["20"], "21": ["21"], "31": ["31"], "40": ["40"]}
            unknown: [na, "00", "0"]
          claim_type:
            type: string
            values:
              professional: [professional, p, 837p]
              institutional: [institutional, i, 837i]
              dme: [dme]
            unknown: [undetermined, dental, vision]
          entity_type:
            type: string
            values: {individual: ["1", individual, person, i, type1], organization: ["2", organization, o, org, type2]}
          specialty:
            type: string
            values:
              primary_care: [primarycare, primary, pc, pcp, primarycarephysician, primarycareprovider, familymedicine,
                             familypractice, generalpractice, internalmedicine, geriatrics, geriatricmedicine]
              cardiology: [cardiology, cardiologist, cardiovasculardisease]
              endocrinology: [endocrinology, endocrinologist]
              nephrology: [nephrology, nephrologist]
              neurology: [neurology, neurologist]
              psychiatry: [psychiatry, psychiatrist]
              rheumatology: [rheumatology, rheumatologist]
          drg_type:
            type: string
            values: {ms-drg: [msdrg, ms], cms-drg: [cmsdrg, cms], apr-drg: [aprdrg, apr]}
          icd_version:
            type: string
            values:
              icd9: [icd9, icd9cm, icd9pcs, "9", "09"]
              icd10: [icd10, icd10cm, icd10pcs, "10", "0"]
            unknown: [u]
    tables:
      - name: eligibility
        description: "{{ doc('profiling_input_eligibility') }}"
        config:
          meta:
            required: [person_id, enrollment_start_date]
            filled: [person_id]
            span: [enrollment_start_date, enrollment_end_date]
            aliases: {person_id: [patient_id], gender: [sex], buy_in_code: [medicare_entitlement_buyin_indicator]}
            risk_columns: [dual_status_code, original_reason_entitlement_code, medicare_status_code,
                           long_term_institutional_flag]
            dispensable: [first_name, last_name, phone]
            columns:
              person_id: person
              enrollment_start_date: start_date
              enrollment_end_date: end_date
              birth_date: birth_date
              death_date: end_date
              death_flag: flag
              gender: gender
              payer_type: label
              state: text
              hospice_flag: flag
              medical_benefit: flag
              pharmacy_benefit: flag
              medicare_start_date: date
              buy_in_code: code
              managed_care_flag: flag
              primary_payer_code: code
              ssa_state_code: code
              dual_status_code: dual_status
              original_reason_entitlement_code: entitlement
              medicare_status_code: medicare_status
              long_term_institutional_flag: flag
              file_date: date
              first_name: contact
              last_name: contact
              phone: contact
        columns:
          - name: person_id
            description: >
              Required, and an empty value stops the build. The person's id, which must be the same on their claims and
              unique across data sources. The column may also be named `patient_id`.
          - name: enrollment_start_date
            description: >
              Required. The first day of coverage. A row with no start is set aside and counted. A start written as a
              month, such as `201801` or `2018-01`, with no end date covers that month alone.
          - name: enrollment_end_date
            description: >
              The last day of coverage. An empty value means that the person is still enrolled, unless the row is a
              member month (rule C7). An end written as a month is that month's last day. A span that ends before it
              starts is set aside.
          - name: birth_date
            description: >
              The date of birth. A month without a day is read as the 1st, and a year alone as 15 June. A person with no
              birth date is in no episode and in no measure that needs an age, and the build warns.
          - name: death_date
            description: >
              The date of death. Without one, a facility claim with discharge disposition 20 dates the death (rule C7).
          - name: death_flag
            description: >
              A flag for a person who has died. A person with this flag and no date of death counts as alive, and the
              build warns.
          - name: gender
            description: >
              `male`, `M` or `1`, or `female`, `F` or `2`. The values `unknown`, `unk`, `U`, `0`, `other`, `O`, `X` and
              `nonbinary` are read as empty. The column may also be named `sex`.
          - name: payer_type
            description: >
              The kind of payer. A span is Medicare when this is empty or contains `medicare` or `mssp`. Rule C7 also
              recognizes Medicare's managed care, drug plans and supplements. Any value other than these, `commercial`,
              `medicaid` and the like causes a warning. In Tuva's input layer, Medicare Advantage is only `medicare`, so
              those months count as fee-for-service unless you supply `managed_care_flag`.
          - name: state
            description: The person's state. It is accepted, but no result depends on it. See `ssa_state_code`.
          - name: hospice_flag
            description: >
              A flag for hospice care during the span. A person with this flag on a span that touches the year is
              excluded from attribution, as is a person with a hospice bill (rule G5).
          - name: medical_benefit
            description: A flag for medical coverage during the span. It is true when it is absent or empty.
          - name: pharmacy_benefit
            description: A flag for drug coverage during the span. It is true when it is absent or empty.
          - name: medicare_start_date
            description: >
              The day on which the person's Medicare entitlement began. A date after the first day of the year excludes
              the person from attribution (rule G5).
          - name: buy_in_code
            description: >
              Medicare's entitlement and buy-in indicator. `3` and `C` mean both Part A and Part B, and a month with any
              other code does not count as having both (rule G5). The column may also be named
              `medicare_entitlement_buyin_indicator`, as it is in Tuva's Medicare connectors.
          - name: managed_care_flag
            description: >
              A flag for a span in managed care, such as Medicare Advantage. Both methods leave such coverage out,
              unless `managed_care` is `include`. Without the flag, only `payer_type` can show managed care.
          - name: primary_payer_code
            description: >
              Medicare's code for an insurer that pays first. `A`, `B` or `G` on a span that touches the year excludes
              the person from attribution, because Medicare is then the secondary payer (rule G5).
          - name: ssa_state_code
            description: >
              The Social Security Administration's two-digit code for the person's state. A code above 53 counts as
              outside the United States, and excludes the person from attribution (rule G5).
          - name: dual_status_code
            description: >
              Medicaid status, which is used only for risk scores. `02`, `04` and `08` are full Medicaid. `01`, `03`,
              `05` and `06` are partial Medicaid. `00`, `09` and `10` are neither. CMS's `NA`, `99`, `XX` and `**` are
              read as empty, and an empty value counts as no Medicaid.
          - name: original_reason_entitlement_code
            description: >
              The reason why the person first had Medicare, which is used only for risk scores. `0` is age, `1` is
              disability, `2` is end-stage renal disease, and `3` is both disability and end-stage renal disease. `9` is
              read as empty, and an empty value counts as age.
          - name: medicare_status_code
            description: >
              Medicare status, which is used only for risk scores. `11`, `21` and `31` mean end-stage renal disease, and
              `10`, `20` and `40` do not. `00` is read as empty, and an empty value counts as no end-stage renal
              disease.
          - name: long_term_institutional_flag
            description: >
              A flag for living long-term in an institution, such as a nursing home, which is used only for risk scores.
              An empty value counts as living in the community.
          - name: file_date
            description: >
              The date of the roster that the row comes from. When several rosters give the same span, only the latest
              is used (rule C7). Without this column, all of them are used.
          - name: first_name
            description: >
              The person's first name, which is used only for worklists. It is taken from the same row as `last_name`.
          - name: last_name
            description: >
              The person's last name, which is used only for worklists. Names are taken from the person's latest row
              that has one, by `file_date` and then by the start of the span.
          - name: phone
            description: >
              The person's phone number, which is used only for worklists. It is taken from their latest row that has
              one.

      - name: medical_claim
        description: |
          One row per medical claim line. Values that belong to the whole claim are repeated on each line, and amounts
          are per line. This table is required, and must have the columns `claim_id`, `claim_line_number`, `person_id`,
          `claim_type`, `claim_start_date` and `paid_amount`.

          Leave denials, reversals and replacements in the file.
          [int_claims__reviewed_rows](#!/model/model.physician_profiling.int_claims__reviewed_rows) describes what
          becomes of them (rule C4), and
          [int_claims__whole_payments](#!/model/model.physician_profiling.int_claims__whole_payments) describes facility
          claims that have only a total (rule C9). [profiling_standard](#!/source_list/profiling_standard) describes
          headings and warehouse tables.

          These columns are not in the Tuva Project's input layer: `claim_status`, `rendering_specialty_code`,
          `paid_days` and `betos_code`.
        config:
          meta:
            required: [claim_id, claim_line_number, person_id, claim_type, claim_start_date, paid_amount]
            filled: [claim_id, claim_line_number, person_id, claim_type]
            aliases: {person_id: [patient_id], rendering_specialty_code: [claim_provider_specialty_code]}
            columns:
              claim_id: id
              claim_line_number: integer
              person_id: person
              claim_type: claim_type
              claim_start_date: date
              claim_end_date: date
              claim_line_start_date: date
              admission_date: date
              discharge_date: date
              discharge_disposition_code: code
              paid_days: integer
              paid_amount: amount
              paid_reduced_by: amount
              allowed_amount: amount
              bill_type_code: code
              place_of_service_code: code
              drg_code_type: drg_type
              drg_code: code
              ms_drg_code: code
              apr_drg_code: code
              revenue_center_code: code
              hcpcs_code: code
              hcpcs_modifier_1..5: code
              service_unit_quantity: quantity
              betos_code: code
              rendering_npi: id
              rendering_specialty_code: code
              billing_tin: id
              rendering_tin: id
              facility_npi: id
              diagnosis_code_type: icd_version
              diagnosis_code_1..25: diagnosis
              procedure_code_type: icd_version
              procedure_code_1..25: procedure
              data_source: id
              paid_date: date
              file_date: date
              claim_status: label
        columns:
          - name: claim_id
            description: >
              Required, and an empty value stops the build. A claim is identified by its data source, person and claim
              id together (rule C3).
          - name: claim_line_number
            description: >
              Required, and an empty value stops the build. The line's number within its claim, as a whole number.
          - name: person_id
            description: >
              Required, and an empty value stops the build. The person's id in `eligibility`, or an alias of it in
              `person_crosswalk`. The column may also be named `patient_id`.
          - name: claim_type
            description: >
              Required, and an empty value stops the build. `professional` (or `P` or `837P`), `institutional` (or `I`
              or `837I`), or `dme` for durable medical equipment. Lines marked `undetermined`, `dental` or `vision` are
              set aside and counted.
          - name: claim_start_date
            description: >
              Required. The claim's first day of service. A line is dated by the first that it has of its own start
              date, this date, the claim's end date, the admission date and the discharge date (rule C3). A line with
              none of them is set aside and counted.
          - name: claim_end_date
            description: The claim's last day of service.
          - name: claim_line_start_date
            description: The line's own date of service. Without it, the line takes its claim's date (rule C3).
          - name: admission_date
            description: >
              The first day of a stay. Claims that share it are joined into one stay. A facility claim with an admission
              date and no bill type counts as a hospital stay (rule C5).
          - name: discharge_date
            description: The last day of a stay. The build warns about a stay that has no end date (rule C5).
          - name: discharge_disposition_code
            description: >
              The patient's status at the end of a facility claim. `20` means died, and dates a death that enrollment
              lacks (rule C7). `30` means still a patient, so the next claim may continue the stay (rule C5).
          - name: paid_days
            description: >
              The days of a stay that the claim paid for. Without it, the length of stay is the number of nights (rule
              C6).
          - name: paid_amount
            description: >
              Required. The amount paid for the line, which is negative on a reversal or a credit. An empty value counts
              as 0, with a warning.
          - name: paid_reduced_by
            description: >
              The payment that was withheld under capitation. The care still has a cost, so this is added to the paid
              amount before anything else is done. On a credit it is taken back too, whichever sign it has. The check
              `withheld_payments` in `input_quality` gives the lines and dollars.
          - name: allowed_amount
            description: >
              The amount allowed for the line. Under `cost_basis: allowed` this column must exist, and the paid amount
              is used where it is empty, with a warning. Under `cost_basis: paid` it distinguishes a service that went
              to the deductible from an unpaid one.
          - name: bill_type_code
            description: >
              A facility claim's type of bill, such as `111` or `0111`. Types 11x are hospital stays (rule C5), and 18x
              and 21x are post-acute stays (rule C8). A last digit of 7 marks a replacement, and 8 marks a void (rule
              C4). Without a bill type, stays are recognized by the admission date and the revenue codes.
          - name: place_of_service_code
            description: >
              The two-digit place of service. It chooses a line's price list in total cost (rule T1), and marks
              laboratory lines (rule Q2) and the places where no visit counts under the current rules (rule U1).
          - name: drg_code_type
            description: >
              The kind of diagnosis-related group (DRG): `ms-drg`, `cms-drg` or `apr-drg`. Stays with a DRG but no type
              are priced apart from the others, and never from `drg_price`. The build warns about them.
          - name: drg_code
            description: >
              The stay's diagnosis-related group (DRG). A stay without one is priced by its diagnosis category, with a
              warning (rule E8).
          - name: ms_drg_code
            description: A Medicare Severity DRG, as Tuva's 2023 layout names it. It is used when `drg_code` is empty.
          - name: apr_drg_code
            description: >
              An All Patient Refined DRG, as Tuva's 2023 layout names it. It is used when `drg_code` and `ms_drg_code`
              are empty.
          - name: revenue_center_code
            description: >
              A facility line's revenue code. Code 0001 is the claim's total, and is not a service (rule C9). On a claim
              with no bill type, 0022 marks a nursing stay and 0023 marks home health care (rule C5).
          - name: hcpcs_code
            description: >
              The line's code in Current Procedural Terminology (CPT) or the Healthcare Common Procedure Coding System
              (HCPCS). Visits are recognized by this code. A modifier may be attached, as in `99214-25` (rule C1).
          - name: hcpcs_modifier_1
            description: >
              The line's first modifier, which is part of the key to its standard price. Up to four more may be given in
              `hcpcs_modifier_2` to `hcpcs_modifier_5`.
          - name: service_unit_quantity
            description: >
              The units of service. Total cost prices drugs and ambulance miles per unit when this is above zero, and
              per line otherwise (rule T1).
          - name: betos_code
            description: >
              The line's Berenson-Eggers Type of Service (BETOS) code. It gives the cost category only when the bundled
              table does not know the line's procedure code (rule E9).
          - name: rendering_npi
            description: >
              The performing provider's National Provider Identifier (NPI), or any other id that is used consistently.
              All zeros or all nines is read as empty. A professional line without a provider puts nobody on a group's
              roster and is not a visit in an episode, and the build warns.
          - name: rendering_specialty_code
            description: >
              The performing provider's two-character CMS specialty code. Without it, the specialty comes from the
              `provider` table or from CMS's file of providers (rule G1). A professional line with no specialty is not a
              visit for group attribution, and the build warns. The column may also be named
              `claim_provider_specialty_code`, as it is in Tuva's Medicare connectors.
          - name: billing_tin
            description: >
              The tax identification number (TIN) that billed the line, which identifies the medical group. A hyphen is
              dropped, and lost leading zeros are restored. All zeros or all nines is read as empty. A professional line
              with no TIN counts toward no group, and the build warns.
          - name: rendering_tin
            description: The performing provider's TIN. It is used when `billing_tin` is empty.
          - name: facility_npi
            description: >
              The facility's NPI, or its six-character CMS certification number (CCN). It links the versions of a bill
              (rule C4) and the interim bills of a stay (rule C5). A CCN also identifies a rehabilitation or long-term
              care hospital (rule T4).
          - name: diagnosis_code_type
            description: >
              The version of the International Classification of Diseases (ICD) that the diagnoses use, such as
              `icd-9-cm`, `icd-10-cm`, `icd9` or `10`. CMS's `0` is ICD-10, and `U` is read as empty. Without a version,
              codes are ICD-10 from 1 October 2015 (rule C1).
          - name: diagnosis_code_1
            description: >
              The first diagnosis, with or without its dot. On a stay it is the principal diagnosis. Up to 24 more may
              be given in `diagnosis_code_2` to `diagnosis_code_25`.
          - name: procedure_code_type
            description: >
              The ICD version of the procedures, such as `icd-9-pcs` or `icd-10-pcs`. It accepts the same values as
              `diagnosis_code_type`. When it is empty, the procedures have the same version as the diagnoses.
          - name: procedure_code_1
            description: >
              The first ICD procedure. Up to 24 more may be given in `procedure_code_2` to `procedure_code_25`. A CPT or
              HCPCS code in these columns matches nothing, and the build warns (rule C1).
          - name: data_source
            description: >
              The name of the feed that the claim comes from. Supply it when claim ids can recur across feeds (rule C3).
          - name: paid_date
            description: >
              The day on which the line was paid. It orders denials, reversals and versions of a line (rule C4). If two
              different rows have the same claim id and line number, and neither this date nor `file_date` shows which
              is later, the build stops.
          - name: file_date
            description: >
              The date of the file that the row comes from. It chooses between versions of a line that have the same
              paid date (rule C4 step 6).
          - name: claim_status
            description: >
              Whether the line was paid. A word that starts with `deni`, `deny` or `reject`, or the remittance code 4,
              is a denial. A word that starts with `revers` or `void`, or the code 22, is a reversal. Any other value
              counts as paid. The build warns unless that value is a word such as `paid`, `approved` or `adjusted`, or a
              code from 1 to 3 or 19 to 21. Without this column, an unpaid duplicate is still removed by rule C4 step 7.

      - name: pharmacy_claim
        description: |
          One row per prescription fill. This table may be absent, but episodes then have no pharmacy cost and the
          quality measures that depend on drugs are withheld. It must have the columns `claim_id`, `person_id`,
          `dispensing_date`, `ndc_code` and `paid_amount`.

          The columns `claim_status` and `generic_name` are not in the Tuva Project's input layer.
          [profiling_standard](#!/source_list/profiling_standard) describes headings and warehouse tables.
        config:
          meta:
            required: [claim_id, person_id, dispensing_date, ndc_code, paid_amount]
            filled: [claim_id, person_id]
            aliases: {person_id: [patient_id]}
            columns:
              claim_id: id
              claim_line_number: integer
              person_id: person
              dispensing_date: date
              ndc_code: code
              generic_name: text
              days_supply: days
              paid_amount: amount
              allowed_amount: amount
              data_source: id
              paid_date: date
              file_date: date
              claim_status: label
        columns:
          - name: claim_id
            description: Required, and an empty value stops the build. Refills on different dates may share a claim id.
          - name: claim_line_number
            description: The line's number within its claim. It is 1 when it is absent or empty.
          - name: person_id
            description: >
              Required, and an empty value stops the build. The person's id in `eligibility`, or an alias of it in
              `person_crosswalk`. The column may also be named `patient_id`.
          - name: dispensing_date
            description: >
              Required. The day on which the drug was dispensed. A fill with no date is set aside and counted.
          - name: ndc_code
            description: Required. The National Drug Code (NDC), in 10 or 11 digits, with or without hyphens (rule C1).
          - name: generic_name
            description: >
              The drug's generic name. It is used when no drug table knows the NDC. The bundled table has only products
              that were listed in 2019, so supply this column for older or newer claims.
          - name: days_supply
            description: >
              The days that the fill lasts. Part of a day is rounded up, and a negative number marks a reversal. A fill
              with no days supply, or with more than 366 days, costs its own amount, and the build warns (rule E8).
          - name: paid_amount
            description: >
              Required. The amount paid, which is negative on a reversal. An empty value counts as 0, with a warning.
          - name: allowed_amount
            description: >
              The amount allowed. It is the cost under `cost_basis: allowed`, and the paid amount is used where it is
              empty, with a warning.
          - name: data_source
            description: The name of the feed that the fill comes from. Supply it when claim ids can recur across feeds.
          - name: paid_date
            description: >
              The day on which the fill was paid. It orders denials, reversals and versions of a fill (rule C4).
          - name: file_date
            description: >
              The date of the file that the row comes from. It chooses between versions of a fill that have the same
              paid date (rule C4 step 6).
          - name: claim_status
            description: >
              Whether the fill was paid, denied or reversed. It accepts the same values as `claim_status` in
              `medical_claim`.

      - name: provider
        description: >
          One row per provider. This optional table gives the specialty for claim lines that have none, the name in
          reports, and whether the provider is an organization. It must have `provider_id` and at least one of the other
          columns. Its values are preferred to those in
          [nppes_provider](#!/source/source.physician_profiling.profiling_lookups.nppes_provider). A provider with two
          different specialties stops the build.
        config:
          meta:
            required: [provider_id]
            one_of: [specialty_code, taxonomy_code, entity_type_code, provider_name]
            filled: [provider_id]
            aliases: {provider_id: [npi], taxonomy_code: [primary_taxonomy_code]}
            columns:
              provider_id: id
              specialty_code: code
              taxonomy_code: code
              entity_type_code: entity_type
              provider_name: text
        columns:
          - name: provider_id
            description: >
              Required, and an empty value stops the build. The id that the claims use for the provider. The column may
              also be named `npi`.
          - name: specialty_code
            description: The two-character CMS specialty code. It is preferred to `taxonomy_code`.
          - name: taxonomy_code
            description: >
              The provider's taxonomy code, which the seed `claims__taxonomy_specialties` converts to a specialty. The
              column may also be named `primary_taxonomy_code`.
          - name: entity_type_code
            description: >
              `1` or `individual` for a person, and `2` or `organization` for an organization. An organization's lines
              are not visits in an episode (rule E14). A provider with no entity type counts as a person.
          - name: provider_name
            description: >
              The name that reports show. If a provider has several, the first in alphabetical order is used, with a
              warning.

      - name: medical_group
        description: >
          One row per tax identification number (TIN). This optional table gives each group's name in reports, and the
          organization that it belongs to. It must have `tin` and at least one of the other two columns.
        config:
          meta:
            required: [tin]
            one_of: [group_name, organization]
            filled: [tin]
            dispensable: [organization]
            columns: {tin: tin, group_name: text, organization: text}
        columns:
          - name: tin
            description: Required, and an empty value stops the build. It is read as the TIN on a claim is.
          - name: group_name
            description: >
              The name that reports show. If a TIN has several, the first in alphabetical order is used, with a warning.
          - name: organization
            description: >
              The accountable care organization or network that the TIN belongs to (rule P5). A TIN that is given to
              several is counted in none, with a warning. This column never stops a build. If a file cannot be read with
              it, the build warns and continues without any organizations, because an organization that lacked some of
              its TINs would be judged wrongly.

      - name: attribution
        description: "{{ doc('profiling_input_attribution') }}"
        config:
          meta:
            required: [person_id, tin]
            filled: [person_id, tin]
            aliases: {person_id: [patient_id], provider_id: [npi]}
            columns:
              person_id: person
              tin: tin
              provider_id: id
              specialty: specialty
              start_date: date
              end_date: end_date
              visit_count: count
        columns:
          - name: person_id
            description: >
              Required. The id on the claims, or an alias of it in `person_crosswalk`. The column may also be named
              `patient_id`.
          - name: tin
            description: >
              Required. The group's TIN. As on claims, a hyphen is dropped and lost leading zeros are restored.
          - name: provider_id
            description: >
              The patient's own clinician, under the id that the claims use. All zeros or all nines is read as empty.
              Without it, the clinician is chosen from the patient's visits (rule P4). The column may also be named
              `npi`.
          - name: specialty
            description: >
              `primary_care`, `cardiology`, `endocrinology`, `nephrology`, `neurology`, `psychiatry` or `rheumatology`,
              in any case and spacing. `Cardiologist` and the like are accepted too. An empty value is primary care, and
              so are `PCP`, `Family Medicine`, `Internal Medicine`, `General Practice` and `Geriatrics`.
          - name: start_date
            description: The first day on which the row applies. An empty value sets no limit.
          - name: end_date
            description: The last day on which the row applies. An empty value sets no limit.
          - name: visit_count
            description: >
              A whole number that is not below zero. It decides between rows that apply on the same day. Without it, the
              results show the number of visits to that group in the claims.

      - name: person_crosswalk
        description: >
          One row per cross-referenced person id. This optional table merges the claims and enrollment of a person who
          has had several ids. An alias may lead to another alias. The build stops if an alias leads to two different
          people, if ids form a loop, or if a chain has more than 32 links.
        config:
          meta:
            required: [alias_id, person_id]
            filled: [alias_id, person_id]
            columns: {alias_id: person, person_id: person}
        columns:
          - name: alias_id
            description: Required, and an empty value stops the build. An id that is to be replaced.
          - name: person_id
            description: Required, and an empty value stops the build. The id that replaces it.

      - name: drug
        description: >
          One row per National Drug Code (NDC). This optional table adds to the bundled drug table, and overrides both
          that table and the Food and Drug Administration's directory
          ([fda_product](#!/source/source.physician_profiling.profiling_lookups.fda_product)). An NDC with two different
          names or classes stops the build.
        config:
          meta:
            required: [ndc_code, generic_name]
            filled: [ndc_code, generic_name]
            columns: {ndc_code: code, generic_name: text, therapeutic_class: text}
        columns:
          - name: ndc_code
            description: Required, and an empty value stops the build. It is read as the NDC on a prescription fill is.
          - name: generic_name
            description: >
              Required, and an empty value stops the build. Drug lists match whole words of this name, so spell out
              every active ingredient.
          - name: therapeutic_class
            description: The drug's class. When it is empty the drug has no class, even if the bundled table gives one.

      - name: drg_price
        description: >
          One row per diagnosis-related group (DRG) and year, and optionally per length-of-stay group, with a price per
          day. This optional table is a licensed or in-house price list for hospital stays. Without it, prices are
          averages of the claims (rule E8). Two different prices for the same DRG, length-of-stay group and year stop
          the build.
        config:
          meta:
            required: [drg_code_type, drg_code, price_year, per_diem]
            filled: [drg_code_type, drg_code, price_year, per_diem]
            columns: {drg_code_type: drg_type, drg_code: code, los_group: code, price_year: year, per_diem: amount}
        columns:
          - name: drg_code_type
            description: Required, and an empty value stops the build. `ms-drg`, `cms-drg` or `apr-drg`.
          - name: drg_code
            description: Required, and an empty value stops the build. The DRG.
          - name: los_group
            description: >
              The length-of-stay group, from A to G, as the seed `claims__length_of_stay_groups` defines them. A price
              with no group applies to stays of any length.
          - name: price_year
            description: >
              Required, and an empty value stops the build. The year of the price. A stay takes the price of the year
              nearest to its admission, adjusted for inflation.
          - name: per_diem
            description: Required. The price per day, which must be above zero.

      - name: adsc_price
        description: >
          One row per diagnosis category, length-of-stay group, major surgery flag and year, with a price per day. This
          optional table prices the hospital stays that have no price in `drg_price` (rule E8). ADSC is the episode
          measure's name for its diagnosis categories. Every column is required, and an empty value stops the build.
        config:
          meta:
            required: [adsc, los_group, major_surgery, price_year, per_diem]
            filled: [adsc, los_group, major_surgery, price_year, per_diem]
            columns: {adsc: id, los_group: code, major_surgery: flag, price_year: year, per_diem: amount}
        columns:
          - name: adsc
            description: >
              The diagnosis category. It is a category of `adsc_map` if you supply that table, and otherwise a category
              number of the Clinical Classifications Software (CCS).
          - name: los_group
            description: >
              The length-of-stay group, from A to G, as the seed `claims__length_of_stay_groups` defines them.
          - name: major_surgery
            description: A flag for stays with major surgery.
          - name: price_year
            description: >
              The year of the price. A stay takes the price of the year nearest to its admission, adjusted for
              inflation.
          - name: per_diem
            description: The price per day, which must be above zero.

      - name: adsc_map
        description: >
          One row per diagnosis code, with its diagnosis category (ADSC) for pricing hospital stays. This optional table
          replaces the whole of the public stand-in,
          [claims__diagnosis_categories](#!/seed/seed.physician_profiling.claims__diagnosis_categories) (rule E8). A
          code with two different categories stops the build.
        config:
          meta:
            required: [diagnosis_code, adsc]
            filled: [diagnosis_code, adsc]
            columns: {diagnosis_code: diagnosis, adsc: id}
        columns:
          - name: diagnosis_code
            description: >
              Required, and an empty value stops the build. A diagnosis code, or the first characters of one. A stay
              takes the longest entry that its principal diagnosis starts with.
          - name: adsc
            description: Required, and an empty value stops the build. The diagnosis category.

      - name: major_surgery
        description: >
          One row per procedure code that counts as major surgery when hospital stays are priced. This optional table
          replaces the whole of the public stand-in,
          [claims__major_surgery](#!/seed/seed.physician_profiling.claims__major_surgery) (rule E8).
        config:
          meta:
            required: [code]
            filled: [code]
            columns: {code: procedure}
        columns:
          - name: code
            description: >
              Required, and an empty value stops the build. An entry of five characters is a CPT or HCPCS code. Any
              other entry is an ICD procedure code, or the first characters of one.

      - name: measure_result
        description: >
          One row per person and quality measure, from a quality engine of your own. For every measure that it has a row
          for, this optional table replaces the computed results of all people (rule Q9). It must have every column
          except `medication_class`.
        config:
          meta:
            required: [person_id, measure_id, in_denominator, in_numerator]
            filled: [person_id, measure_id, in_denominator]
            aliases: {person_id: [patient_id]}
            columns:
              person_id: person
              measure_id: integer
              in_denominator: flag
              in_numerator: flag
              medication_class: text
        columns:
          - name: person_id
            description: Required, and an empty value stops the build. The column may also be named `patient_id`.
          - name: measure_id
            description: >
              Required, and an empty value stops the build. The measure's number. The numbers 1 to 15 are this project's
              measures, so give a measure of your own another number.
          - name: in_denominator
            description: Required, and an empty value stops the build. A flag for a person to whom the measure applies.
          - name: in_numerator
            description: Required. A flag for a person who met the measure. An empty value counts as not met.
          - name: medication_class
            description: >
              The drug class, for a measure that has a row for each class. For measure 9 it decides which specialties'
              rates the row belongs to. The classes recognized there are anticonvulsants (or antiepileptic or
              antiseizure drugs), ACE inhibitors, angiotensin receptor blockers (ARBs), digoxin and diuretics. A row
              with any other class, or none, counts only for groups that are accountable for every class. For measure 15
              a class may have any name.

      - name: column_map
        description: |
          One row per heading of your own, with the standard column that it stands for. This optional table is used only
          by the file reader, on DuckDB. To rename the columns of a warehouse table, use a view.

              table_name,column_name,source_column
              medical_claim,person_id,MEMBER_ID
              medical_claim,paid_amount,NET PAID

          Files that have the standard headings are still read. If your files differ from each other, give several rows
          for one column. When a required column is missing, the error message suggests the likeliest heading, but the
          reader never acts on that guess.
        config:
          meta:
            is_joined: true
            required: [table_name, column_name, source_column]
            filled: [table_name, column_name, source_column]
            columns: {table_name: text, column_name: text, source_column: text}
        columns:
          - name: table_name
            description: Required. The table that the column belongs to, such as `medical_claim`.
          - name: column_name
            description: Required. The standard name of the column.
          - name: source_column
            description: >
              Required. Your heading. Case, spaces, dots, hyphens and underscores do not matter, but other symbols do,
              so `Paid $` never matches `Paid %`. A heading that is in none of the table's files stops the build.
