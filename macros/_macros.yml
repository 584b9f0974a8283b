# What a measure's models call. docs/reference/contributing.md says which to use for what.
macros:
  - name: setting
    description: >
      A variable's checked value. It makes the model depend on the settings model of that variable's stage, so that
      selecting `int_settings__STAGE+` rebuilds all that the variable can change.
    arguments:
      - {name: name, type: string, description: A variable of macros/settings/variables.sql.}

  - name: publish
    description: The end of a mart. It selects the columns of the mart's contract, in their order.
    arguments:
      - {name: relation, type: any, description: "The name of a CTE, or a ref."}

  - name: dated_by_stay
    description: >
      A query that gives claim lines as a measure sees them, with event_date, is_inpatient and
      post_acute_admission_date (rules C5 and C8). Everything on a hospital stay is dated at its admission, and a stay
      that was reversed is left out.
    arguments:
      - name: lines
        type: string
        description: A CTE of rows of int_claims__medical_lines. Narrow it to the cohort first.

  - name: emergency_visits
    description: >
      A query with one row per emergency visit: person_id, service_date and claim_id (rule T4). A visit that ends in
      an admission is left out.
    arguments:
      - {name: lines, type: string, description: A CTE of medical claim lines.}

  - name: code_list_matches
    description: >
      A query with one row for each code and each code_set that it falls under (rule C2). Claims can then join to it
      on equality.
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
      A query that pairs each generic_name in the fills with each listed ingredient that it contains as a whole word.
      A combination drug matches each of its ingredients.
    arguments:
      - name: ingredients
        type: string
        description: A CTE with the column ingredient. Its other columns are passed on.

  - name: priced_lines
    description: >
      A query that gives each line with a positive amount its price_source, unit_price and standard_cost (rules E8 and
      E9).
    arguments:
      - {name: lines, type: string, description: A CTE of medical claim lines that are outside stays.}
      - {name: price_window, type: string, description: The name of a row of int_claims__price_windows.}
      - name: is_detailed
        type: bool
        description: >
          Must be the window's own setting. True adds the professional lines that were allowed but not paid (rule T1).

  - name: priced_stays
    description: >
      A query that gives each paid stay its price_source, unit_price and standard_cost, for the paid days inside its
      person's period (rules C6, E8 and E9).
    arguments:
      - {name: periods, type: string, description: "A CTE with one row per person: person_id, first_day and last_day."}
      - {name: price_window, type: string, description: The name of a row of int_claims__price_windows.}

  - name: priced_fills
    description: >
      A query that gives each paid fill its price_source, unit_price and standard_cost, for the days of supply inside
      its person's period (rules E8 and E9).
    arguments:
      - {name: periods, type: string, description: "A CTE with one row per person: person_id, first_day and last_day."}
      - {name: price_window, type: string, description: The name of a row of int_claims__price_windows.}

  - name: enrollment_gaps
    description: >
      A query with one row per run of uncovered days: person_id, period, gap_start, gap_end and gap_days (rule E4).
    arguments:
      - name: periods
        type: string
        description: A CTE with person_id, period, first_day and last_day. A person may have several periods.
      - name: with_drugs
        type: bool
        description: Whether a covered day needs the pharmacy benefit as well as the medical one.

  - name: coverage_of
    description: >
      A query with person_id and is_covered, which is true when the period has at most one short gap (rule Q4).
    arguments:
      - {name: periods, type: string, description: "A CTE with one row per person: person_id, first_day and last_day."}
      - name: with_drugs
        type: bool
        description: Whether a covered day needs the pharmacy benefit as well as the medical one.
      - {name: longest_gap, type: int, description: The most days that the gap may last. The default is 45.}

  - name: age_in_years
    description: Age in whole years (rule C7). Someone born on 29 February turns a year older on 1 March in other years.
    arguments:
      - {name: birth_date, type: string, description: A date expression.}
      - {name: on_date, type: string, description: A date expression.}

  - name: hccs_of
    description: >
      A query with each person's CMS-HCC V12 condition categories after the hierarchy, each with the first claim that
      shows it (rule E11).
    arguments:
      - {name: lines, type: string, description: "A CTE of those people's lines, from dated_by_stay."}
      - {name: periods, type: string, description: "A CTE with one row per person: person_id, first_day and last_day."}

  - name: people_of_measures
    description: >
      A query: the rows of int_gem__measure_people whose age each of the measures covers, with its measure_id. It has
      none for a measure that the rules in force lack (rule U5).
    arguments:
      - {name: measure_ids, type: "list[integer]", description: Numbers of measures in gem__measure_rules.}
      - {name: age, type: string, description: "The column that holds the age, if it is not `age`."}

  - name: first_evidence
    description: >
      An aggregate over one person's rows of int_gem__measure_evidence. It gives the evidence_number of their earliest
      evidence in any of the sets, or null.
    arguments: &evidence
      - {name: code_sets, type: string, description: "Sets of gem__code_sets, separated by spaces."}
      - {name: condition, type: string, description: "SQL that the evidence must meet, such as `years_before = 0`."}

  - name: last_evidence
    description: Like first_evidence, but it gives the latest.
    arguments: *evidence

  - name: repeated_evidence
    description: Like first_evidence, but it is null unless there is evidence on two dates that are far enough apart.
    arguments:
      - {name: code_set, type: string, description: One set of gem__code_sets.}
      - {name: condition, type: string, description: SQL that the evidence must meet.}
      - {name: days_apart, type: integer, description: The fewest days between the two dates. The default is 1.}

  - name: days_supplied
    description: An aggregate over one person's evidence that adds up each fill's days inside a window (rule Q5).
    arguments:
      - {name: drug_set, type: string, description: A set of gem__measure_drugs.}
      - {name: first_day, type: string, description: SQL for the first day of the window.}
      - {name: last_day, type: string, description: SQL for its last day.}

  - name: measure_columns
    description: The select list that every quality measure's model ends with. Each argument but the first is SQL.
    arguments:
      - {name: measure_id, type: any, description: The measure's number in gem__measures.}
      - name: included_by
        type: string
        description: The evidence_number that puts the person in the denominator, or `null` when their age does.
      - {name: met_by, type: string, description: The evidence_number of the care that meets the measure.}
      - {name: is_covered, type: string, description: False when their coverage has too long a gap (rule Q4).}
      - {name: excluded_by, type: string, description: The evidence_number that takes them out.}
      - name: excused_by
        type: string
        description: The evidence_number that takes them out only if they have not met the measure (rule Q6).
      - {name: days_supplied, type: string, description: "The days of supply, for a measure that counts them."}
      - {name: medication_class, type: string, description: "The class, for a measure with a row for each."}
      - name: window_end
        type: string
        description: The last day of a window that is the person's own. It must end within the claims (rule Q8).

  - name: gap_columns
    description: >
      For a select list over int_ratings__ratings, gives gap, gap_low and gap_high. They are the best estimate and its
      interval, as fractions above the peers' figure (rule R7).
    arguments:
      - name: prefix
        type: string
        description: What qualifies the columns, such as "ratings.". The default is nothing.
      - {name: estimate, type: string, description: The column with the best estimate. The default is shrunken_ratio.}
      - {name: peers, type: string, description: The column with the peers' figure. The default is peer_ratio.}

  - name: conclusion_of
    description: >
      The conclusion for a verdict of int_ratings__ratings (rule R6). It is cannot_tell in place of no_different,
      unless the interval rules out a gap of over a tenth.
    arguments:
      - {name: verdict, type: string, description: An expression for the verdict.}
      - name: prefix
        type: string
        description: What qualifies the columns, such as "ratings.". The default is nothing.
      - {name: peers, type: string, description: The column with the peers' figure. The default is peer_ratio.}

  - name: first_true
    description: The name of the first flag that holds, or null when none does.
    arguments:
      - {name: flags, type: "list[string]", description: "Boolean columns, in order of precedence."}

  - name: funnel
    description: >
      A query with one row per step: step_number, step, people_removed and people_remaining.
    arguments:
      - name: outcomes
        type: string
        description: A CTE with one row per person. Its column removed_by names a step, or is null.
      - name: steps
        type: list[string]
        description: The names of the steps in order, starting with one for everybody.

  - name: finding
    description: >
      The select list of one row of input_quality. Use it with `call`, whose body is the message. In the message,
      `[SQL]` inserts a value, `[#SQL]` inserts a count of people, claims or rows that the public report may hide, and
      `[~SQL]` inserts a detail that is hidden along with those counts.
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
      In a finding's message, a share such as "3 of 40 (7.5%)". Both counts are marked so that they can be hidden.
    arguments:
      - {name: part, type: string, description: An expression for the smaller count.}
      - {name: whole, type: string, description: An expression for the larger count.}

  - name: publish_with_period
    description: As publish, for a mart of groups' or providers' results. It adds period_end.
    arguments:
      - {name: relation, type: any, description: "The name of a CTE, or a ref."}

  - name: publish_with_payer
    description: As publish, for a GEM mart of people. It adds payer_type.
    arguments:
      - {name: relation, type: any, description: "The name of a CTE, or a ref."}

  - name: publish_level
    description: A whole mart, made of one level's rows of a model that has them all (rules P5 and S2).
    arguments:
      - {name: relation, type: any, description: A ref to a model with the columns level and subject_id.}
      - {name: level, type: string, description: "One of group, organization and clinician."}

  - name: at_each_level
    description: >
      A query that gives each row once for its group, and once more for the group's organization if it has one. It adds
      the columns level and subject_id (rule P5).
    arguments:
      - {name: rows, type: any, description: "The name of a CTE, or a ref, with the column tin."}

  - name: period_month_start
    description: The first day of one of the period's months (rule P1). The query must have the column year_start.
    arguments:
      - {name: month, type: int, description: "From 1 to 12, as the months would be numbered in a calendar year."}
      - {name: years_before, type: any, description: How many years earlier. It is a number or an int expression.}

  - name: period_month_end
    description: The last day of one of the period's months (rule P1). The query must have the column year_start.
    arguments:
      - {name: month, type: int, description: "From 1 to 12, as the months would be numbered in a calendar year."}
      - {name: years_before, type: any, description: How many years earlier. It is a number or an int expression.}
