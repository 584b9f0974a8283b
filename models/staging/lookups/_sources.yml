# The meta keys are explained in the layouts' files. is_unquoted: tab-delimited, with quotation marks as plain text.
# is_private: its files have people's names, so no message shows a value.
sources:
  - name: profiling_lookups
    description: >
      Public lookup files and CMS's assignment list report. They can be placed in the input folder of any layout,
      exactly as they were downloaded or delivered. A table is empty when the folder has no such file.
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
        description: |
          One row per National Provider Identifier (NPI) in the data file of CMS's National Plan and Provider
          Enumeration System (NPPES), `npidata_pfile_*.csv`. It gives each provider's specialty and name, and whether
          the provider is an organization. Values in your own `provider` table are preferred to these.

          The specialty comes from the primary taxonomy code, or from the first code if none is marked as primary. It is
          the specialty that the provider last reported, which may differ from their specialty when a claim was billed.
          A weekly file in the folder updates the monthly one.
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
        description: |
          One row per listing of a product in the Food and Drug Administration's National Drug Code (NDC) Directory.
          Supply `ndctext.zip`, or the `product.txt` inside it. Its drug names and classes are preferred to those of the
          bundled table, and rows of your own `drug` table are preferred to both.

          The directory lists only current products. For older claims, add the FDA's file of excluded products beside
          it. That file has no generic names, so an excluded product takes the first of these that exists:

          1. The name of the listed products with the same application number, if they all agree.
          2. The name of the listed products with the same brand name, if they all agree.
          3. Its own brand name, if that is a known generic name.

          The remaining excluded products stay unknown.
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
        description: "{{ doc('profiling_input_assignment_list') }}"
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
