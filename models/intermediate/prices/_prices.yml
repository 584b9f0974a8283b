models:
  - name: int_claims__price_windows
    description: >
      One row per set of standard prices that a measure needs, with the dates of the claims that set those prices and
      how the prices are computed (rule E8). Each measure declares its row in its own `periods` folder.
    columns:
      - name: price_window
        description: The name by which a measure asks for these prices.
      - name: reference_year
        description: The year to which supplied prices are adjusted for inflation.
      - name: needs_cpi
        description: >
          True when the build must stop if the Consumer Price Index seed lacks a year that is needed. Otherwise the
          nearest year is used, with a warning.
      - name: is_by_setting
        description: True when facility lines are priced apart from the others.
      - name: counts_drugs
        description: >
          True when the measure counts the cost of prescription fills, so that unknown drug codes are reported as a
          finding.

  - name: int_prices__lines
    description: >
      One row per price window, price list, code and modifier, with the total amount and number of such lines among all
      people in the window (rules E8, C9 and T1). A line's standard price is the average that follows from these. Lines
      that are priced per unit have a separate row.
    columns:
      - name: price_window
        description: "{{ doc('profiling_price_window') }}"
      - name: price_list
        description: >
          The list that the price belongs to. Claims that are paid as a whole use whole_claim. Other lines use shared,
          or facility and professional in a window that is priced by setting. Total cost also has surgery_center and
          professional_in_facility.
      - name: units
        description: The lines' total units, when the price is per unit. Null when the price is per line.

  - name: int_prices__fills
    description: >
      One row per price window and National Drug Code (NDC), with the total amount and days supply of all people's
      prescription fills in the window (rule E8). Their ratio is the drug's standard price per day.
    columns:
      - name: price_window
        description: "{{ doc('profiling_price_window') }}"

  - name: int_prices__supplied
    description: >
      One row per price window and supplied price per day of a hospital stay, adjusted by the Consumer Price Index to
      the window's reference year (rule E8).
    columns:
      - name: price_window
        description: "{{ doc('profiling_price_window') }}"
      - name: per_diem
        description: The price per day, in dollars of the window's reference year.

  - name: int_prices__stays
    description: |
      One row per price window and paid hospital stay, with its standard price per day (rule E8). The price is the first
      of these that exists:

      1. The price in the supplied `drg_price` table for the stay's diagnosis-related group (DRG).
      2. The price in the supplied `adsc_price` table for its diagnosis category, length-of-stay group and major surgery
         flag.
      3. The average in the claims for its DRG.
      4. The average in the claims for its diagnosis category, length-of-stay group and major surgery flag.
      5. The stay's own amount per day.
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
      One row per price window and paid post-acute stay, with its standard price per day (rule C8). There is one price
      for all such stays, which is their average in the window.
    columns:
      - name: price_window
        description: "{{ doc('profiling_price_window') }}"
      - name: price_source
        description: "{{ doc('profiling_price_source') }}"
      - name: price_amount
        description: "{{ doc('profiling_price_amount') }}"
