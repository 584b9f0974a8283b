# Each table's meta is its specification, read by the file reader and by the macros for warehouse input:
#   columns: name and kind; code_1..25 stands for 25 columns     aliases: other names for a column
#   required: columns that must exist     one_of: at least one must     filled: no row may leave these empty
#   span: a start and its end; a start written as a month, with no end, is that month alone
#   dispensable: columns that are left unread, with a warning, rather than stop a build
#   risk_columns: columns that only the risk score uses (rule U4), which are not read unless a build computes it
sources:
  - name: profiling_standard
    description: The user's files in the standard layout, checked and typed at the start of the run. See docs/reference/inputs.md.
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
        description: One row per coverage span.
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

      - name: medical_claim
        description: One row per claim line.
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

      - name: pharmacy_claim
        description: One row per fill.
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

      - name: provider
        description: Optional. A provider's name, their specialty for lines with none, and whether they are an organization.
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

      - name: medical_group
        description: Optional. A TIN's name, and the organization that it belongs to.
        config:
          meta:
            required: [tin]
            one_of: [group_name, organization]
            filled: [tin]
            dispensable: [organization]
            columns: {tin: tin, group_name: text, organization: text}

      - name: attribution
        description: Optional. A supplied list of patients, with one row per person, specialty and group.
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

      - name: person_crosswalk
        description: Optional. One row per cross-referenced beneficiary id.
        config:
          meta:
            required: [alias_id, person_id]
            filled: [alias_id, person_id]
            columns: {alias_id: person, person_id: person}

      - name: drug
        description: Optional. Adds to and overrides the bundled drug table.
        config:
          meta:
            required: [ndc_code, generic_name]
            filled: [ndc_code, generic_name]
            columns: {ndc_code: code, generic_name: text, therapeutic_class: text}

      - name: drg_price
        description: Optional. A per diem by DRG and year, and perhaps by length-of-stay group.
        config:
          meta:
            required: [drg_code_type, drg_code, price_year, per_diem]
            filled: [drg_code_type, drg_code, price_year, per_diem]
            columns: {drg_code_type: drg_type, drg_code: code, los_group: code, price_year: year, per_diem: amount}

      - name: adsc_price
        description: Optional. A per diem for stays with no priced DRG.
        config:
          meta:
            required: [adsc, los_group, major_surgery, price_year, per_diem]
            filled: [adsc, los_group, major_surgery, price_year, per_diem]
            columns: {adsc: id, los_group: code, major_surgery: flag, price_year: year, per_diem: amount}

      - name: adsc_map
        description: Optional. Diagnosis categories that replace the public stand-in.
        config:
          meta:
            required: [diagnosis_code, adsc]
            filled: [diagnosis_code, adsc]
            columns: {diagnosis_code: diagnosis, adsc: id}

      - name: major_surgery
        description: Optional. Procedure codes that replace the public stand-in.
        config:
          meta:
            required: [code]
            filled: [code]
            columns: {code: procedure}

      - name: measure_result
        description: Optional. One row per person and measure, from a quality engine.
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

      - name: column_map
        description: Optional. The user's own heading for a column. Only the file reader uses it.
        config:
          meta:
            is_joined: true
            required: [table_name, column_name, source_column]
            filled: [table_name, column_name, source_column]
            columns: {table_name: text, column_name: text, source_column: text}
