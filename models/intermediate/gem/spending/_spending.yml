models:
  - name: int_gem__payments
    description: >
      One row per claim line and prescription fill, with its month and what was actually paid, with no standard prices
      and no cap (rule S1). Everything on a hospital stay is dated at its admission. This is a view, because reading
      the lines again is quicker than storing a row for each person and month.
    config: {materialized: view}

  - name: int_gem__standings
    description: >
      One row per person who is enrolled or has a payment at any time, with their standing in the period, the tax
      identification number (TIN) of their primary care group, and what was paid for them in the period (rule S1).
    columns:
      - name: standing
        description: "{{ doc('profiling_standing') }}"
