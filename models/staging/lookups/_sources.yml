# The meta keys are explained in the layouts' files. is_unquoted: tab-delimited, with quotation marks as plain text.
# is_private: its files have people's names, so no message shows a value.
sources:
  - name: profiling_lookups
    description: >
      Public look-up files and CMS's assignment list report, as they come, in the folder of any layout. Empty when there
      is none.
    schema: "{{ target.schema }}_profiling_input"
    config:
      meta:
        not_needed:
          - what: an NPPES file of other names, places or endpoints
            name: ^(othername|pl|endpoint)_pfile_
          - what: the package file of the FDA's NDC directory
            headings: [ndcpackagecode]
    tables:
      - name: nppes_provider
        description: CMS's NPPES data file. One row per NPI.
        config:
          meta:
            feeds: provider
            is_joined: true
            required: [npi, entity_type_code, taxonomy_1]
            filled: [npi]
            aliases:
              organization_name: [Provider Organization Name (Legal Business Name)]
              last_name: [Provider Last Name (Legal Name)]
              first_name: [Provider First Name]
              taxonomy_1..15: ["Healthcare Provider Taxonomy Code_{n}"]
              is_primary_1..15: ["Healthcare Provider Primary Taxonomy Switch_{n}"]
            without: [specialty_code, taxonomy_code, primary_taxonomy_code]
            columns:
              npi: code
              entity_type_code: entity_type
              organization_name: text
              last_name: text
              first_name: text
              last_update_date: date
              taxonomy_1..15: code
              is_primary_1..15: code
            supplies: {provider_id: npi, taxonomy_code: taxonomy_1, entity_type_code: entity_type_code}

      - name: fda_product
        description: The product file of the FDA's NDC directory. One row per listing of a product, current or excluded.
        config:
          meta:
            feeds: drug
            is_joined: true
            is_unquoted: true
            required: [productndc]
            one_of: [nonproprietaryname, proprietaryname]
            columns:
              productndc: text
              proprietaryname: text
              nonproprietaryname: text
              applicationnumber: text
              substancename: text
              pharm_classes: text
            supplies: {ndc_code: productndc, generic_name: nonproprietaryname}

      - name: alr_table_1_4
        description: >
          Table 1-4 of an ACO's assignment list report. One row per assigned person, TIN and NPI. The reader works out
          the two dates from the files' names, and reads one delivery for any day.
        config:
          meta:
            feeds: attribution
            is_joined: true
            is_private: true
            required: [bene_mbi_id, master_id, npi_used, pcs_count]
            filled: [bene_mbi_id, master_id]
            columns:
              bene_mbi_id: person
              master_id: tin
              npi_used: id
              pcs_count: count
              in_force_from: date
              in_force_to: date
            supplies: {person_id: bene_mbi_id, tin: master_id, provider_id: npi_used, visit_count: pcs_count}
