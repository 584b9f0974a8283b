models:
  - name: stg_lookups__providers
    description: >
      One row per National Provider Identifier (NPI) in CMS's National Plan and Provider Enumeration System, as it was
      last updated. The taxonomy code is the primary one, or the first one if none is marked as primary.

  - name: stg_lookups__drugs
    description: >
      One row per product in the Food and Drug Administration's National Drug Code (NDC) Directory, with its established
      pharmacologic class. A product is named by its active ingredients.

  - name: stg_lookups__listed_services
    description: >
      One row per distinct row of table 1-4 of an assignment list report, with the columns renamed to those of the
      `attribution` table.
