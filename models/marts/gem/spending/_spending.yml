models:
  - name: gem_spending
    description: >
      One row per month of the data, standing and primary care TIN: what was really paid, with nobody left out (rule S1).
      There are no standard prices and no cap. Over all rows, the dollars add up to the amounts used in input_quality,
      so they follow cost_basis and include withheld payments. This project's addition.
    config:
      meta:
        key: [month, standing, tin]
        dollars: [medical_paid, pharmacy_paid]
    columns:
      - name: month
        data_type: date
        description: The month's first day. Everything on a hospital stay is in the month of its admission.
      - name: standing
        data_type: string
        description: "{{ doc('profiling_standing') }}"
      - name: tin
        data_type: string
        description: >
          The person's primary care group in the period, in every month. A person on a supplied list keeps its TIN whatever
          their standing. Null for anyone else who is not attributed.
      - name: member_months
        data_type: bigint
        description: >
          The people who had medical coverage on any day of the month, up to the month of their death. Managed care
          whose claims are not held does not count.
      - name: medical_paid
        data_type: decimal(18, 4)
        description: Paid on medical claims, less credits. It keeps any fractions of a cent, so that sums are exact.
      - name: pharmacy_paid
        data_type: decimal(18, 4)
        description: The same for pharmacy claims.
      - name: is_in_period
        data_type: boolean
        description: True for the twelve months that groups are measured in.
      - name: has_usual_claims
        data_type: boolean
        description: >
          False for a month with no medical claims, or far fewer per member than is usual. Its dollars per member month
          are then too low. The last months of the data may be incomplete even where this is true.
      - &period_end
        name: period_end
        data_type: date
        description: "{{ doc('profiling_period_end') }}"

  - name: gem_spending_bridge
    description: >
      One row per step from all that was paid in the period to the cost on which primary care groups are rated (rule S1).
      A group's specialties share patients, so it takes primary care alone (rule R8). This project's addition.
    config:
      meta:
        key: [step_number]
        dollars: [amount, remaining]
    columns:
      - name: step_number
        data_type: int
        description: The order of the steps, from 0.
      - name: step
        data_type: string
        description: >
          First total_paid. Then each standing of gem_spending but attributed, whose people are taken out. Then, for the
          attributed patients: pharmacy, which is taken out; standard_prices, which reprices their medical care, leaves
          out credits and counts only a stay's days inside the period; and cap, which limits each person's cost to the
          99th percentile. The last two are absent when gem_cost_enabled is false.
      - name: people
        data_type: bigint
        description: The people whose dollars the step changes.
      - name: amount
        data_type: decimal(18, 2)
        description: What the step adds, which is negative where it takes dollars out. The steps add up to the rated cost.
      - name: remaining
        data_type: decimal(18, 2)
        description: The total after the step.
      - *period_end
