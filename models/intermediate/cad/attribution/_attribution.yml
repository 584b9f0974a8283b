version: 2

models:
  - name: int_cad__provider_types
    description: >
      One row per provider, with the commonest specialty on all their professional lines (CAD section 8 step 1; rule
      E15).

  - name: int_cad__provider_shares
    description: >
      One row per episode and provider of a related professional line, with their visits and cost (CAD section 7 steps 2
      and 3).
