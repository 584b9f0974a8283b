models:
  - name: gem_spending
    description: |
      One row per month of the data, standing and primary care tax identification number (TIN), with what was actually
      paid (rule S1). Nobody is left out, pharmacy is included, and there are no standard prices and no cap. Over all
      rows, the dollars add up to the amounts used in `input_quality`, so they follow `cost_basis` and include payments
      that were withheld. This table is this project's addition.

      A person's standing is their status in the twelve months that are measured, and it is the same in every month's
      row. A person who is not eligible has the first exclusion that applies, so most people who died are under
      `partial_part_a_b`.

      To get the amount paid per member month, divide the sum of `medical_paid` and `pharmacy_paid` by the sum of
      `member_months`. The last months of the data are low until their claims have arrived.
    config:
      meta:
        key: [month, standing, tin]
        dollars: [medical_paid, pharmacy_paid]
    columns:
      - name: month
        data_type: date
        description: The first day of the month. Everything on a hospital stay is counted in the month of its admission.
      - name: standing
        data_type: string
        description: "{{ doc('profiling_standing') }}"
      - name: tin
        data_type: string
        description: >
          The tax identification number (TIN) of the person's primary care group in the period, which is used for every
          month. A person on a supplied list keeps the listed TIN whatever their standing, so you can find a practice's
          part-year members and patients who died. Null for anyone else who is not attributed.
      - name: member_months
        data_type: bigint
        description: >
          The number of people who had medical coverage on any day of the month, up to the month of their death. Managed
          care whose claims are not in the input does not count, because it would dilute the dollars per member month.
      - name: medical_paid
        data_type: decimal(18, 4)
        description: >
          The amount paid on medical claims, minus credits. It keeps any fractions of a cent, so that sums are exact.
      - name: pharmacy_paid
        data_type: decimal(18, 4)
        description: >
          The amount paid on pharmacy claims, minus credits. It keeps any fractions of a cent, so that sums are exact.
      - name: is_in_period
        data_type: boolean
        description: True for the twelve months in which groups are measured.
      - name: has_usual_claims
        data_type: boolean
        description: >
          False for a month with no medical claims, or with far fewer per member than usual. That month's dollars per
          member month are too low. The last months of the data may be incomplete even where this is true.
      - &period_end
        name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: gem_spending_bridge
    description: |
      One row per step from everything that was paid in the period to the cost on which primary care groups are rated
      (rule S1). It covers primary care alone, because a specialist's patients are also a primary care group's patients
      (rule R8). This table is this project's addition. The steps are:

      - `total_paid` starts with everyone's medical and pharmacy dollars.
      - Each standing of `gem_spending` other than `attributed` is a step that excludes the people with that standing.
      - `pharmacy` excludes the attributed patients' prescription fills.
      - `standard_prices` changes their medical care to standard prices. This also leaves out credits, and counts only
        the days of a stay that fall inside the period.
      - `cap` limits each person's cost to the 99th percentile.

      Every build tests that the spending adds up to the input, and that these steps lead to the total in
      `gem_group_costs`, to the cent.
    config:
      meta:
        key: [step_number]
        dollars: [amount, remaining]
    columns:
      - name: step_number
        data_type: int
        description: The order of the steps, starting from 0.
      - name: step
        data_type: string
        description: >
          The name of the step: `total_paid`, then each standing other than `attributed`, then `pharmacy`,
          `standard_prices` and `cap`. The last two are absent when gem_cost_enabled is false.
      - name: people
        data_type: bigint
        description: The number of people whose dollars the step changes.
      - name: amount
        data_type: decimal(18, 2)
        description: >
          The dollars that the step adds, which are negative where it removes dollars. The steps add up to the rated
          cost.
      - name: remaining
        data_type: decimal(18, 2)
        description: The total after the step.
      - *period_end
