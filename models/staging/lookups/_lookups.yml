models:
  - name: stg_lookups__providers
    description: One row per NPI in NPPES, as last updated, with its primary taxonomy, else its first.

  - name: stg_lookups__drugs
    description: >
      One row per product in the FDA's NDC directory, named by its active ingredients, with its established class.

  - name: stg_lookups__listed_services
    description: One row per distinct row of an assignment list's table 1-4, under the attribution table's names.
