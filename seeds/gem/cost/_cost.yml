seeds:
  - name: gem__age_bands
    description: One row per age band of the total cost model (rule T2). The bands are this project's own choice.
    config:
      column_types: {term: string, min_age: int, max_age: int}
