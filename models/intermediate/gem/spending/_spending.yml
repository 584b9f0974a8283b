models:
  - name: int_gem__paid_amounts
    description: >
      One row per person and month with a payment, giving what was actually paid for medical care and for prescription
      fills, with no standard prices and no cap (rule S1). Everything on a hospital stay is dated at its admission.

  - name: int_gem__standings
    description: >
      One row per person who is enrolled or has a payment at any time, with their standing in the period and the tax
      identification number (TIN) of their primary care group (rule S1).
    columns:
      - name: standing
        description: "{{ doc('profiling_standing') }}"
