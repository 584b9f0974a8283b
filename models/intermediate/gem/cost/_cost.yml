models:
  - name: int_gem__cost_people
    description: >
      One row per person whose total cost is measured, with the period's dates and the facts from which the person's
      risk terms are made (rules T1, T2 and U4). The model is empty when `gem_cost_enabled` is false.

  - name: int_gem__cost_lines
    description: |
      One row per medical line in the period that is not part of a stay and is not a credit, whether or not it was paid
      (rule T1). The model `int_gem__cost_events` prices these lines.

      The period's own claims set the standard prices, in the same way as for episode costs (rule E8). A whole year of
      care includes services that one average per code would misprice, so five more rules apply to lines. None of them
      applies to a facility claim that is paid as a whole.

      1. Four settings have their own prices. They are facility lines; the lines of an ambulatory surgery center
         (specialty 49, in the category `outpatient_facility`); other lines in places where Medicare pays facility rates
         (places of service 02, 19, 21 to 24, 26, 31, 34, 41, 42, 51 to 53, 56 and 61); and all remaining lines. For
         example, a surgeon's $600 for a cataract operation is not averaged with the surgery center's $1,000.
      2. A line with an unlisted code costs its own amount. The unlisted codes are the five-digit codes that end in 99,
         and 17 others in the macro `is_unlisted_code`. For example, J3490 means "unclassified drug" whether the drug
         cost $5 or $15,000.
      3. Drugs and ambulance miles (J and Q codes, A0425, A0435 and A0436) are priced per unit when
         `service_unit_quantity` is above zero, so 100 units of a drug cost ten times as much as 10 units. Lines without
         units have a separate price.
      4. A professional line that was allowed but paid nothing costs its code's price, or its allowed amount if the code
         has no price. Such a line is not used in setting prices. So a capitated visit, or one that went to the
         deductible, costs the same as a paid visit.
      5. The modifier used for the price is the first of 26, TC, 50, 54, 55, 62, 80, 81, 82, AS, QK, QX and QY that the
         line has in any position. If it has none of these, its first modifier is used. For example, an assistant's line
         with modifiers 58 and 82 is not priced as the surgeon's line.

  - name: int_gem__cost_events
    description: >
      One row per priced line or stay in the period, with its claim (rule T1). A person's rows add up to their
      `total_cost` in `gem_beneficiary_costs`, so use this model to trace a cost. It is a view with a row for nearly
      every claim line, so filter it by `person_id`. The description of `int_gem__cost_lines` gives the price rules.
    config: {materialized: view}
    columns:
      - name: event_type
        description: Either `line` or `stay`.
      - name: stay_type
        description: "{{ doc('profiling_stay_type') }}"
      - name: category
        description: "{{ doc('profiling_category') }}"
      - name: price_source
        description: "{{ doc('profiling_price_source') }}"
      - name: units
        description: >
          For a stay, the number of its paid days inside the period. For a line, its units if it is priced per unit, and
          otherwise 1.
      - name: post_acute_days
        description: >
          The paid days inside the period, for a stay in a nursing facility, a rehabilitation hospital or a long-term
          care hospital (rule T4).
      - name: standard_cost
        description: "{{ doc('profiling_standard_cost') }}"

  - name: int_gem__beneficiary_category_costs
    description: >
      One row per eligible beneficiary and cost category in which they have any cost (rule T1). A person's rows add up
      to their `total_cost`, and `int_gem__cost_events` lists the claims. The mart `gem_beneficiary_category_costs`
      publishes these rows.

  - name: int_gem__emergency_visits
    description: |
      One row per emergency visit, with its first day and the lowest claim id that shows it (rule T4).

      An emergency visit is shown by a line with an emergency code, whether or not the line was paid. The hospital and
      the physician both bill for a visit, and it may run past midnight. So such lines are one visit when they are on
      the same day, on the same facility claim, or on a day that such a facility claim spans.

      A visit is not counted if it has a line between the day before an admission and that stay's discharge, because it
      is already counted as an admission.

  - name: int_gem__claim_kinds
    description: >
      One row, which says whether the input has the kinds of claim that show admissions, emergency visits and post-acute
      days (rule T4). When a kind of claim is missing, the groups' rates for it are null and not zero. For example, an
      extract with no nursing claims does not show that there was no nursing care.

  - name: int_gem__cost_outcomes
    description: >
      One row per eligible beneficiary, with every outcome that the total cost model predicts: cost capped at the 99th
      percentile, cost in each category, and utilization (rules T2 and T4).

  - name: int_gem__cost_hccs
    description: >
      One row per eligible beneficiary and hierarchical condition category (HCC) from the year before the period, with
      the first claim that shows it (rules E11 and T2). The model is empty when `gem_rules` is `current`. The mart
      `gem_cost_hccs` publishes these rows.

  - name: int_gem__cost_terms
    description: >
      One row per person and term of the total cost model that applies to them (rules T2 and U4). The `term_value` is 1
      for every term but `v28_score`, whose value is the person's risk score.

  - name: int_gem__cost_sums
    description: >
      One row per pair of model terms that any person has together, with the sum of the products of their values
      (rules T2 and U4). These sums are all that a least-squares fit needs, so no person's row has to be loaded into
      Python.

  - name: int_gem__cost_fit
    description: >
      One row per outcome and term of the total cost model, with its least-squares coefficient (rules T2 and U4). The
      mart `gem_cost_coefficients` explains the fit.

  - name: int_gem__beneficiary_costs
    description: >
      One row per eligible beneficiary, with their medical cost for the period at standard prices, and the cost that
      their age, sex and conditions predict (rules T1, T2, T4 and U4). Pharmacy costs are left out. So are people who
      died or entered hospice, because they are not eligible. The mart `gem_beneficiary_costs` publishes these rows and
      gives the details.

  - name: int_gem__specialty_costs
    description: >
      One row per specialty, with the least-squares line that relates its attributed patients' observed cost to their
      expected cost. Groups are rated against this line (rule T3). The slope is kept between zero and the specialty's
      overall observed-to-expected (O/E) ratio, so that the line is positive at every level of risk. The mart
      `gem_group_costs` explains why the line is needed.

  - name: int_gem__rated_costs
    description: >
      One row per medical group or clinician's panel, specialty and attributed person, as a case of total cost for
      `int_ratings__cases` (rules T3 and S2). The case's expected cost is read from the specialty's line in
      `int_gem__specialty_costs`.
    config: {materialized: view}

  - name: int_gem__group_outcomes
    description: >
      One row per medical group, organization or clinician's panel and specialty, with the observed and expected sum of
      each outcome over its patients (rule T3).

  - name: int_gem__prior_year
    description: One row, with the share of the twelve months before the period that have any claim (rule T2).

  - name: int_gem__cost_findings
    description: |
      One row per finding about total cost, for the mart `input_quality` (rules T2 and U4). The findings are:

      - `gem_cost_prior_year_not_covered`: some months of the prior year have no claims. Conditions are then missed, so
        groups with sicker patients look costly.
      - `gem_cost_without_prior_coverage`: under the published rules, some people were not covered throughout the prior
        year, and have the term `no_prior_year`. This is a warning when they are more than half of the eligible people.
      - `gem_cost_leaves_out_the_dying`: the number of people who died or were in hospice, whose costs are in no group's
        total.
      - `gem_cost_lacks_admissions`, `gem_cost_lacks_emergency_visits` and `gem_cost_lacks_post_acute_days`: the input
        has no claims of that kind, so that rate per 1,000 is null.
      - `gem_cost_without_cpi`: the consumer price index (CPI) is missing for a year that supplied prices need, so the
        nearest year's index is used.
