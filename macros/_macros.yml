# What a measure's models call. docs/reference/contributing.md says which to use for what.
macros:
  - name: setting
    description: >
      Returns the checked value of a variable. It also makes the calling model depend on the settings model of that
      variable's stage, so that selecting `int_settings__STAGE+` rebuilds everything that the variable can change.
    arguments:
      - {name: name, type: string, description: A variable in macros/settings/variables.sql.}

  - name: publish
    description: Returns the final select of a mart, which has the columns of the mart's contract in their order.
    arguments:
      - {name: relation, type: any, description: "The name of a CTE, or a ref."}

  - name: dated_by_stay
    description: >
      Returns a query of claim lines as a measure sees them, with the added columns event_date, is_inpatient and
      post_acute_admission_date (rules C5 and C8). Everything on a hospital stay is dated at its admission, and a stay
      that was reversed is left out.
    arguments:
      - name: lines
        type: string
        description: A CTE of rows of int_claims__medical_lines. Narrow it to the cohort first.

  - name: emergency_visits
    description: >
      Returns a query with one row per emergency visit, and the columns person_id, service_date and claim_id (rule T4).
      A visit that ends in an admission is left out.
    arguments:
      - {name: lines, type: string, description: A CTE of medical claim lines.}

  - name: code_list_matches
    description: >
      Returns a query with one row per code and code_set that the code falls under (rule C2). Claims can then be joined
      to it on equal codes. An entry for an ICD code, a revenue code or a bill type covers every longer code under it. A
      range of CPT codes covers only codes of the same shape.
    arguments:
      - name: codes
        type: string
        description: >
          A CTE or ref with the distinct codes in the data: code_system and code.
      - name: entries
        type: string
        description: >
          A CTE with the list's entries: code_set, code_system, code_from, code_to, is_exception, listed_as and
          widens_scope.

  - name: ingredient_matches
    description: >
      Returns a query that pairs each generic_name on the prescription fills with each listed ingredient that it
      contains as a whole word. A combination drug matches each of its ingredients.
    arguments:
      - name: ingredients
        type: string
        description: A CTE with the column ingredient. Its other columns are passed on.

  - name: priced_lines
    description: >
      Returns a query that adds price_source, unit_price and standard_cost to each line that has a positive amount
      (rules E8 and E9).
    arguments:
      - {name: lines, type: string, description: A CTE of medical claim lines that are outside stays.}
      - {name: price_window, type: string, description: The name of a row of int_claims__price_windows.}
      - name: is_detailed
        type: bool
        description: >
          Must equal is_detailed in the price window's row. When it is true, professional lines that were allowed but
          not paid are priced too (rule T1).

  - name: priced_stays
    description: >
      Returns a query that adds price_source, unit_price and standard_cost to each paid stay. The cost is for the paid
      days inside the person's period (rules C6, E8 and E9).
    arguments:
      - {name: periods, type: string, description: "A CTE with one row per person: person_id, first_day and last_day."}
      - {name: price_window, type: string, description: The name of a row of int_claims__price_windows.}

  - name: priced_fills
    description: >
      Returns a query that adds price_source, unit_price and standard_cost to each paid prescription fill. The cost is
      for the days of supply inside the person's period (rules E8 and E9).
    arguments:
      - {name: periods, type: string, description: "A CTE with one row per person: person_id, first_day and last_day."}
      - {name: price_window, type: string, description: The name of a row of int_claims__price_windows.}

  - name: enrollment_gaps
    description: >
      Returns a query with one row per run of days without coverage, and the columns person_id, period, gap_start,
      gap_end and gap_days (rule E4).
    arguments:
      - name: periods
        type: string
        description: A CTE with person_id, period, first_day and last_day. A person may have several periods.
      - name: with_drugs
        type: bool
        description: Whether a covered day needs the pharmacy benefit as well as the medical one.

  - name: coverage_of
    description: >
      Returns a query with person_id and is_covered, which is true when the person's period has at most one short gap in
      coverage (rule Q4).
    arguments:
      - {name: periods, type: string, description: "A CTE with one row per person: person_id, first_day and last_day."}
      - name: with_drugs
        type: bool
        description: Whether a covered day needs the pharmacy benefit as well as the medical one.
      - {name: longest_gap, type: int, description: The most days that the gap may last. The default is 45.}

  - name: age_in_years
    description: >
      Returns a person's age in whole years (rule C7). Someone born on 29 February turns a year older on 1 March when it
      is not a leap year.
    arguments:
      - {name: birth_date, type: string, description: A date expression.}
      - {name: on_date, type: string, description: A date expression.}

  - name: hccs_of
    description: >
      Returns a query with each person's Hierarchical Condition Categories (HCCs) in version 12 of CMS's model, after
      the hierarchy is applied. Each category comes with the first claim that shows it (rule E11).
    arguments:
      - {name: lines, type: string, description: "A CTE of those people's lines, from dated_by_stay."}
      - {name: periods, type: string, description: "A CTE with one row per person: person_id, first_day and last_day."}

  - name: people_of_measures
    description: >
      Returns a query with one row per measure and person in int_gem__measure_people whose age that measure covers, with
      the measure_id. It has no rows for a measure that is not in the rules in force (rule U5).
    arguments:
      - {name: measure_ids, type: "list[integer]", description: Numbers of measures in gem__measure_rules.}
      - {name: age, type: string, description: "The column that holds the age, if it is not `age`."}

  - name: first_evidence
    description: >
      Returns an aggregate over one person's rows of int_gem__measure_evidence. Its value is the evidence_number of
      their earliest evidence in any of the sets, or null if they have none.
    arguments: &evidence
      - {name: code_sets, type: string, description: "Sets of gem__code_sets, separated by spaces."}
      - {name: condition, type: string, description: "SQL that the evidence must meet, such as `years_before = 0`."}

  - name: last_evidence
    description: Works like first_evidence, but returns the evidence_number of the latest evidence.
    arguments: *evidence

  - name: repeated_evidence
    description: >
      Works like first_evidence, but returns null unless there is evidence on two dates that are far enough apart.
    arguments:
      - {name: code_set, type: string, description: One set of gem__code_sets.}
      - {name: condition, type: string, description: SQL that the evidence must meet.}
      - {name: days_apart, type: integer, description: The fewest days between the two dates. The default is 1.}

  - name: days_supplied
    description: >
      Returns an aggregate over one person's evidence, which adds up the days of each prescription fill that fall inside
      a window (rule Q5).
    arguments:
      - {name: drug_set, type: string, description: A set of gem__measure_drugs.}
      - {name: first_day, type: string, description: SQL for the first day of the window.}
      - {name: last_day, type: string, description: SQL for its last day.}

  - name: measure_columns
    description: >
      Returns the select list that ends every quality measure's model. Every argument except the first is SQL.
    arguments:
      - {name: measure_id, type: any, description: The measure's number in gem__measures.}
      - name: included_by
        type: string
        description: The evidence_number that puts the person in the denominator, or `null` when age alone does.
      - {name: met_by, type: string, description: The evidence_number of the care that meets the measure.}
      - {name: is_covered, type: string, description: False when the person's coverage has too long a gap (rule Q4).}
      - {name: excluded_by, type: string, description: The evidence_number that excludes the person.}
      - name: excused_by
        type: string
        description: The evidence_number that excludes the person only if they have not met the measure (rule Q6).
      - {name: days_supplied, type: string, description: "The days of supply, for a measure that counts them."}
      - name: medication_class
        type: string
        description: The drug class, for a measure that has a row for each class.
      - name: window_end
        type: string
        description: >
          The last day of the person's own window, for a measure that has one. It must not be later than the end of the
          claims (rule Q8).

  - name: gap_columns
    description: >
      Returns the columns gap, gap_low and gap_high, for a select list over int_ratings__ratings. They are the best
      estimate and the ends of its interval, as fractions above the peers' figure (rule R7).
    arguments:
      - name: prefix
        type: string
        description: The table qualifier for the columns, such as "ratings.". By default there is none.
      - {name: estimate, type: string, description: The column with the best estimate. The default is shrunken_ratio.}
      - {name: peers, type: string, description: The column with the peers' figure. The default is peer_ratio.}

  - name: conclusion_of
    description: >
      Returns the conclusion for a verdict of int_ratings__ratings (rule R6). It is the verdict itself, except that
      no_different becomes cannot_tell unless the interval rules out a gap of more than 10%.
    arguments:
      - {name: verdict, type: string, description: An expression for the verdict.}
      - name: prefix
        type: string
        description: The table qualifier for the columns, such as "ratings.". By default there is none.
      - {name: peers, type: string, description: The column with the peers' figure. The default is peer_ratio.}

  - name: first_true
    description: Returns the name of the first flag that is true, or null when none is.
    arguments:
      - {name: flags, type: "list[string]", description: "Boolean columns, in order of precedence."}

  - name: funnel
    description: >
      Returns a query with one row per step of a funnel, and the columns step_number, step, people_removed and
      people_remaining.
    arguments:
      - name: outcomes
        type: string
        description: A CTE with one row per person. Its column removed_by names a step, or is null.
      - name: steps
        type: list[string]
        description: The names of the steps in order, starting with one for everybody.

  - name: finding
    description: >
      Returns the select list for one row of input_quality. Use it in a `call` block whose body is the message. In the
      message, `[SQL]` inserts a value. `[#SQL]` inserts a count of people, claims or rows that the public report may
      hide. `[~SQL]` inserts a detail that is hidden along with those counts.
    arguments:
      - {name: check_name, type: string, description: The name of the check.}
      - {name: table_name, type: string, description: The table that the finding is about.}
      - name: severity
        type: string
        description: The word info or warning, or a SQL condition under which the row is a warning.
      - {name: rows, type: string, description: An expression for row_count. The default is null.}
      - {name: amount, type: string, description: An expression for the money involved. The default is null.}

  - name: share_text
    description: >
      Returns a share for a finding's message, such as "3 of 40 (7.5%)". Both counts are marked so that the public
      report can hide them.
    arguments:
      - {name: part, type: string, description: An expression for the smaller count.}
      - {name: whole, type: string, description: An expression for the larger count.}

  - name: publish_with_period
    description: Works like publish, for a mart of groups' or providers' results. It adds the column period_end.
    arguments:
      - {name: relation, type: any, description: "The name of a CTE, or a ref."}

  - name: publish_with_payer
    description: >
      Works like publish, for a mart of people in the CMS group attribution method (GEM). It adds the column payer_type.
    arguments:
      - {name: relation, type: any, description: "The name of a CTE, or a ref."}

  - name: publish_level
    description: >
      Returns the whole query of a mart, which takes one level's rows from a model that has every level (rules P5 and
      S2).
    arguments:
      - {name: relation, type: any, description: A ref to a model with the columns level and subject_id.}
      - {name: level, type: string, description: "One of group, organization and clinician."}

  - name: at_each_level
    description: >
      Returns a query that has each row once for its group, and once more for the group's organization if there is one.
      It adds the columns level and subject_id (rule P5).
    arguments:
      - {name: rows, type: any, description: "The name of a CTE, or a ref, with the column tin."}

  - name: period_month_start
    description: >
      Returns the first day of one of the period's months (rule P1). The query must have the column year_start.
    arguments:
      - {name: month, type: int, description: "From 1 to 12, as the months would be numbered in a calendar year."}
      - {name: years_before, type: any, description: How many years earlier. It is a number or an int expression.}

  - name: period_month_end
    description: >
      Returns the last day of one of the period's months (rule P1). The query must have the column year_start.
    arguments:
      - {name: month, type: int, description: "From 1 to 12, as the months would be numbered in a calendar year."}
      - {name: years_before, type: any, description: How many years earlier. It is a number or an int expression.}
