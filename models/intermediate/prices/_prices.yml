models:
  - name: int_claims__price_windows
    description: >
      One row per set of standard prices that some measure needs: the dates whose claims set them, and how they are
      worked out (rule E8). Each measure declares its row in its own `periods` folder.
    columns:
      - name: price_window
        description: The name by which a measure asks for these prices.
      - name: reference_year
        description: The year that supplied prices are moved to.
      - name: needs_cpi
        description: >
          True when a year that the CPI seed lacks stops the build. Otherwise the nearest year stands in, with a warning.
      - name: is_by_setting
        description: True when facility lines are priced apart from the others.
      - name: counts_drugs
        description: True when the measure counts the cost of fills, so that an unknown NDC is worth a finding.

  - name: int_prices__lines
    description: >
      One row per price window, price list, code and modifier: everyone's amount and line count in the window (rules E8,
      C9 and T1). Lines that are priced by the unit have a row of their own.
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
      One row per price window and NDC: everyone's amount and days supply in the window (rule E8).
    columns:
      - name: price_window
        description: "{{ doc('profiling_price_window') }}"

  - name: int_prices__supplied
    description: >
      One row per price window and supplied per diem, moved by CPI to the reference year (rule E8).
    columns:
      - name: price_window
        description: "{{ doc('profiling_price_window') }}"
      - name: per_diem
        description: In dollars of the window's reference year.

  - name: int_prices__stays
    description: >
      One row per price window and paid stay, with the first per diem found: drg_price, adsc_price, the data's by DRG,
      the data's by diagnosis category, its own (rule E8).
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
