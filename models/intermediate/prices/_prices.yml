models:
  - name: int_prices__lines
    description: >
      One row per price window, price list, code and modifier: everyone's amount and line count in the window (CAD
      section 3, all other, step 3; rules E8, C9 and T1). Lines that are priced by the unit have a row of their own.
    columns:
      - name: price_window
        description: "{{ doc('profiling_price_window') }}"
      - name: price_list
        description: >
          whole_claim for whole payments; for other lines shared, or facility and professional in a window priced by
          setting. Total cost also has surgery_center and professional_in_facility.
      - name: units
        description: The lines' units, where the price is per unit. Null where it is per line.

  - name: int_prices__fills
    description: >
      One row per price window and NDC: everyone's amount and days supply in the window (CAD section 3, pharmacy step 4;
      rule E8).
    columns:
      - name: price_window
        description: "{{ doc('profiling_price_window') }}"

  - name: int_prices__supplied
    description: >
      One row per price window and supplied per diem, moved by CPI to the reference year (CAD section 3, inpatient steps
      6 and 10).
    columns:
      - name: price_window
        description: "{{ doc('profiling_price_window') }}"
      - name: per_diem
        description: In dollars of the window's reference year.

  - name: int_prices__stays
    description: >
      One row per price window and paid stay, with the first per diem found: drg_price, adsc_price, the data's by DRG,
      the data's by diagnosis category, its own (CAD section 3, inpatient steps 5 to 10; rule E8).
    data_tests:
      - physician_profiling.unique_key:
          name: int_prices__stays_key
          arguments: {columns: [price_window, person_id, admission_date]}
    columns:
      - name: price_window
        description: "{{ doc('profiling_price_window') }}"
      - name: price_source
        description: "{{ doc('profiling_price_source') }}"
      - name: price_amount
        description: "{{ doc('profiling_price_amount') }}"

  - name: int_prices__post_acute_stays
    description: >
      One row per price window and paid post-acute stay, with the one per diem of all such stays in the window (rule
      C8).
    columns:
      - name: price_window
        description: "{{ doc('profiling_price_window') }}"
      - name: price_source
        description: "{{ doc('profiling_price_source') }}"
      - name: price_amount
        description: "{{ doc('profiling_price_amount') }}"
