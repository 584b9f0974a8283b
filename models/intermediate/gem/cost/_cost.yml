models:
  - name: int_gem__cost_people
    description: >
      One row per person whose total cost is measured, with the year and the facts that their terms are made from (rules
      T1, T2 and U4). Empty when gem_cost_enabled is false.

  - name: int_gem__cost_lines
    description: One row per medical line of the year that is on no stay and is no credit, paid or not (rule T1).

  - name: int_gem__cost_events
    description: >
      One row per priced line or stay in the year, with its claim (rule T1). It is a view, since it has a row for nearly
      every line: filter it by person_id.
    config: {materialized: view}
    columns:
      - name: event_type
        description: line or stay.
      - name: stay_type
        description: "{{ doc('profiling_stay_type') }}"
      - name: category
        description: "{{ doc('profiling_category') }}"
      - name: price_source
        description: "{{ doc('profiling_price_source') }}"
      - name: units
        description: For a stay, its paid days inside the year. For a line, its units if it is priced by them, else 1.
      - name: post_acute_days
        description: The units of a stay in a nursing facility, or a rehabilitation or long-term care hospital (rule T4).
      - name: standard_cost
        description: "{{ doc('profiling_standard_cost') }}"

  - name: int_gem__beneficiary_category_costs
    description: >
      One row per eligible beneficiary and cost category that they have (rule T1). The rows sum to total_cost, and
      int_gem__cost_events lists their claims. Published as gem_beneficiary_category_costs.

  - name: int_gem__emergency_visits
    description: >
      One row per emergency visit, unless the person was in hospital or admitted the next day; with its first day and
      the lowest claim id that shows it (rule T4).

  - name: int_gem__claim_kinds
    description: >
      One row: whether the input has the kind of claim that shows each use of care. Without it the groups' rates are
      empty, not zero (rule T4).

  - name: int_gem__cost_outcomes
    description: >
      One row per person, with all that the model predicts: cost capped at the 99th percentile, its categories, and use
      of care (rules T2 and T4).

  - name: int_gem__cost_hccs
    description: >
      One row per eligible beneficiary and HCC of the year before, with the first claim that shows it (rules E11 and
      T2). Empty when gem_rules is current. Published as gem_cost_hccs.

  - name: int_gem__cost_terms
    description: >
      One row per person and term of the model that they have (rules T2 and U4). Its term_value is 1, except that of
      v28_score, which is the score.

  - name: int_gem__cost_sums
    description: >
      One row per pair of terms that anyone has together, with the sum of their values' products: all that least squares
      needs (rules T2 and U4).

  - name: int_gem__cost_fit
    description: One row per outcome and term, with its least-squares coefficient (rules T2 and U4).

  - name: int_gem__beneficiary_costs
    description: >
      One row per eligible beneficiary: the year's medical cost at standard prices, and what their age, sex and
      conditions predict (rules T1, T2, T4 and U4). Pharmacy is left out, and so are those who died or entered hospice,
      whom GEM excludes. Published as gem_beneficiary_costs.

  - name: int_gem__specialty_costs
    description: >
      One row per specialty: the least-squares line of its patients' observed on their expected cost, which groups are
      rated against (rule T3). Being attributed takes two visits, which says more of a healthy person's cost than of a
      sick one's.

  - name: int_gem__rated_costs
    description: >
      One row per group or clinician's panel, specialty and attributed person, as a case for int_ratings__cases (rules
      T3 and S2).
    config: {materialized: view}

  - name: int_gem__group_outcomes
    description: >
      One row per group, organization or panel and specialty, with the sum of each outcome over its patients, observed
      and expected (rule T3).

  - name: int_gem__prior_year
    description: >
      One row: the share of the months of the year before that have any claim (rule T2).

  - name: int_gem__cost_findings
    description: >
      One input_quality row per finding about total cost or its risk scores, such as a prior year with no claims (rules
      T2 and U4).
