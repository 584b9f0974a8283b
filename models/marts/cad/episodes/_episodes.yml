version: 2

models:
  - name: cad_candidates
    description: |
      One row per person with a revascularization in the identification period, with whether they are included in the
      measure (CAD section 1; rules E2 to E5). A revascularization is a coronary bypass or a percutaneous coronary
      intervention (PCI). {{ doc('profiling_about_cad') }}

      The trigger is the person's first event that starts in the identification period and is not a hospital event of
      under two nights (rule E2). An outpatient event can be the trigger. The measure excludes "one-day
      hospitalizations" without defining them, and it defines a stay as at least one night.

      The prior period is the 365 days before the trigger starts, and the measurement period is the 365 days after it
      ends (rule E3). So the trigger's own cost is not part of the episode. The stratum is `multiple` when another event
      starts by the end of the measurement period, however short that event is, because the one-day rule applies only to
      triggers (rule E6).

      The exclusions apply in the order of this table's flags, and unpaid lines count as evidence for them (rule E5).
      The measure cites Tables E1 and E2 but does not print them. So a prior heart attack is taken to be diagnosis
      410.xx, or its translation, in any position, and a prior revascularization is an earlier event that reaches into
      the prior period. A heart attack at the trigger does not exclude the person: the measure's stated window of 14 to
      365 days is followed, although its summary says that the person must not have had one. Cancer needs a diagnosis
      and a treatment on the same claim, because Table E3 joins the two with "with".

      The episodes are those of survivors. The measure requires a full year of coverage and makes no exception for
      death. So by default, anyone who dies more than 45 days before the measurement period ends is excluded for an
      enrollment gap, and is marked by `gap_caused_by_death`. The measure says nothing about mortality or the cost of
      dying.
    data_tests:
      - physician_profiling.unique_key:
          name: cad_candidates_key
          arguments: {columns: [person_id]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: trigger_date
        data_type: date
        description: "{{ doc('profiling_cad_candidates__trigger_date') }}"
      - name: is_included
        data_type: boolean
        description: "{{ doc('profiling_cad_candidates__is_included') }}"
      - name: exclusion_reason
        data_type: string
        description: >
          The name of the first exclusion flag in this table that is true. Null when the person is included. The mart
          cad_exclusion_evidence lists the claims.
      - name: one_day_stay
        data_type: boolean
        description: >
          True when every one of the person's events in the identification period is a hospital stay of fewer than
          cad_min_trigger_stay_nights nights.
      - name: age
        data_type: boolean
        description: >
          True when the person is under 18 on the first day of the identification period, or their age is unknown.
      - name: enrollment_gap
        data_type: boolean
        description: >
          True when the prior period or the measurement period has a gap in coverage that is too long, or too many gaps.
          The mart cad_enrollment_gaps lists them.
      - name: prior_ami
        data_type: boolean
        description: >
          True when the person had a diagnosis of heart attack (acute myocardial infarction) 14 to 365 days before the
          trigger.
      - name: prior_revascularization
        data_type: boolean
        description: True when an earlier revascularization event reaches into the prior period.
      - name: active_cancer
        data_type: boolean
        description: >
          True when one claim has both a cancer diagnosis and a cancer treatment, from the start of the prior period to
          the end of the measurement period (Table E3).
      - name: esrd
        data_type: boolean
        description: >
          True when the person had end-stage renal disease (ESRD) or dialysis, from the start of the prior period to the
          end of the measurement period (Table E4).
      - name: organ_transplant
        data_type: boolean
        description: >
          True when the person had a code for an organ transplant, from the start of the prior period to the end of the
          measurement period (Table E5).
      - name: hiv
        data_type: boolean
        description: >
          True when the person had a code for human immunodeficiency virus (HIV), from the start of the prior period to
          the end of the measurement period (Table E6).
      - name: pregnancy
        data_type: boolean
        description: >
          True when the person had a code for pregnancy, from the start of the prior period to the end of the
          measurement period (Table E7).
      - name: vasculitis
        data_type: boolean
        description: >
          True when the person had a code for vasculitis, from the start of the prior period to the end of the
          measurement period (Table E8).
      - name: zero_cost
        data_type: boolean
        description: True when the person has no related cost in the measurement period.
      - name: age_years
        data_type: int
        description: The person's age on the first day of the identification period.
      - name: prior_start
        data_type: date
        description: The first day of the prior period, which is the 365 days before the trigger.
      - name: trigger_end
        data_type: date
        description: The last day of the triggering event.
      - name: measurement_start
        data_type: date
        description: "{{ doc('profiling_cad_candidates__measurement_start') }}"
      - name: measurement_end
        data_type: date
        description: The last day of the measurement period, which is the 365th day after the trigger ends.
      - name: gap_caused_by_death
        data_type: boolean
        description: "{{ doc('profiling_cad_candidates__gap_caused_by_death') }}"

  - name: cad_revascularizations
    description: |
      One row per revascularization event of a candidate, with one claim that shows it (CAD section 1 step 1; section 4;
      rule E1). {{ doc('profiling_about_cad') }}

      The surgeon and the hospital often bill one procedure on different dates, which would look like a repeat. So one
      event merges the stays that have a Table A code, the other lines that have one, and the stays that contain those
      lines' dates, wherever they overlap or fall on consecutive days. Table A is used as printed, unless
      `cad_trigger_codes` is `complete`. Unpaid lines count, because bundled, capitated and deductible-only care is
      unpaid but did take place.

      A Table A code on an outpatient facility claim may have no date of its own, as with an International
      Classification of Diseases (ICD) procedure code. It is then taken to last for the claim's whole span, and is
      merged with any stay that overlaps that span. Such a claim may open with tests some days before the procedure. If
      the code were dated on the claim's first day, it would be the trigger, and the surgeon's bill would look like a
      repeat.
    data_tests:
      - physician_profiling.unique_key:
          name: cad_revascularizations_key
          arguments: {columns: [person_id, event_start]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: event_start
        data_type: date
        description: The first day of the event's stays and lines.
      - name: event_end
        data_type: date
        description: The last day of the event's stays and lines.
      - name: timing
        data_type: string
        description: "{{ doc('profiling_cad_revascularizations__timing') }}"
      - name: nights
        data_type: int
        description: The number of nights in hospital. Null for an outpatient event.
      - name: is_one_day_stay
        data_type: boolean
        description: "{{ doc('profiling_is_one_day_stay') }}"
      - name: data_source
        data_type: string
        description: "{{ doc('profiling_data_source') }}"
      - name: claim_id
        data_type: string
        description: The id of the event's earliest claim that has a Table A code.
      - name: code_system
        data_type: string
        description: "{{ doc('profiling_code_system') }}"
      - name: code
        data_type: string
        description: The Table A code on that claim.
      - name: listed_as
        data_type: string
        description: "{{ doc('profiling_listed_as') }}"

  - name: cad_exclusion_evidence
    description: >
      One row per candidate, exclusion, claim, day and code that shows the exclusion (CAD section 1 step 3; rule E5).
      The mart `cad_candidates` explains the exclusions. {{ doc('profiling_about_cad') }}
    data_tests:
      - physician_profiling.unique_key:
          name: cad_exclusion_evidence_key
          arguments: {columns: [person_id, exclusion_reason, event_date, data_source, claim_id, code_system, code]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: exclusion_reason
        data_type: string
        description: "{{ doc('profiling_cad_exclusion_evidence__exclusion_reason') }}"
      - name: event_date
        data_type: date
        description: The date of service. For a stay, it is the date of admission.
      - name: data_source
        data_type: string
        description: "{{ doc('profiling_data_source') }}"
      - name: claim_id
        data_type: string
        description: The id of the source claim.
      - name: code_system
        data_type: string
        description: "{{ doc('profiling_code_system') }}"
      - name: code
        data_type: string
        description: The code that shows the exclusion, in its normalized spelling.
      - name: listed_as
        data_type: string
        description: "{{ doc('profiling_listed_as') }}"

  - name: cad_enrollment_gaps
    description: |
      One row per run of days in a candidate's prior or measurement period on which they lacked the medical benefit, the
      pharmacy benefit or both (CAD section 1 step 2; rule E4). {{ doc('profiling_about_cad') }}

      A day is covered when the person is alive and has both benefits. Spans in managed care do not count, because their
      claims are not in the data, unless `managed_care` is `include`. By default, each of the two periods may have one
      gap of up to 45 days. As printed, the measure would allow one gap of any length, so this follows the Healthcare
      Effectiveness Data and Information Set (HEDIS) rule that its text paraphrases.
    data_tests:
      - physician_profiling.unique_key:
          name: cad_enrollment_gaps_key
          arguments: {columns: [person_id, gap_start]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: period
        data_type: string
        description: >
          The period that has the gap: `prior` or `measurement`.
      - name: gap_start
        data_type: date
        description: The first uncovered day inside the period.
      - name: gap_end
        data_type: date
        description: The last uncovered day inside the period.
      - name: gap_days
        data_type: int
        description: The length of the gap in days.
      - name: is_too_long
        data_type: boolean
        description: "{{ doc('profiling_cad_enrollment_gaps__is_too_long') }}"
      - name: is_one_of_too_many
        data_type: boolean
        description: "{{ doc('profiling_cad_enrollment_gaps__is_one_of_too_many') }}"
      - name: days_after_death
        data_type: int
        description: How many of the gap's days follow the person's death.
      - name: excludes_while_alive
        data_type: boolean
        description: "{{ doc('profiling_cad_enrollment_gaps__excludes_while_alive') }}"

  - name: cad_episodes
    description: |
      One row per included person, with their episode's observed cost, expected cost and observed-to-expected (O/E)
      ratio (CAD sections 4 to 7; section 8 step 2). An episode is the coronary care that the person received in the
      year after a revascularization. It is costed at standard prices, so that differences between physicians reflect
      utilization. The mart `cad_episode_events` lists the care. {{ doc('profiling_about_cad') }}

      Observed cost is winsorized at the 2nd and 98th percentiles of all episodes by default (rule E10). The measure's
      sample report is winsorized, but does not give its cut points. Every percentile is interpolated linearly.

      Expected cost depends on the person's sex and their conditions in the prior period. By default it is the published
      equation, multiplied by the mean observed cost divided by $12,641 (rule E12). A negative expected cost is kept and
      flagged, because the sample report itself shows one. A person of unknown gender is scored as not male. The build
      warns about both. If `cad_risk_model` is `refit` or a number from 1 to 12, expected cost is instead the prediction
      of a model in `cad_risk_models`, with no inflation factor.
    config:
      meta:
        dollars: [total_cost, observed_cost, risk_score, expected_cost]
    data_tests:
      - physician_profiling.unique_key:
          name: cad_episodes_key
          arguments: {columns: [person_id]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: trigger_date
        data_type: date
        description: The first day of the triggering revascularization.
      - name: measurement_start
        data_type: date
        description: >
          The first day of the measurement period. It is the day after the trigger ends, so the trigger's own cost is
          outside the episode (rule E3).
      - name: measurement_end
        data_type: date
        description: The last day of the measurement period, which is the 365th day after the trigger ends.
      - name: stratum
        data_type: string
        description: "{{ doc('profiling_stratum') }}"
      - name: is_male
        data_type: boolean
        description: True when the person is male. This is the risk model's term for sex.
      - name: total_cost
        data_type: decimal(18, 2)
        description: "{{ doc('profiling_cad_episodes__total_cost') }}"
      - name: observed_cost
        data_type: double
        description: "{{ doc('profiling_observed_cost') }}"
      - name: risk_model
        data_type: string
        description: "{{ doc('profiling_cad_episodes__risk_model') }}"
      - name: risk_score
        data_type: double
        description: "{{ doc('profiling_cad_episodes__risk_score') }}"
      - name: inflation_factor
        data_type: double
        description: "{{ doc('profiling_cad_episodes__inflation_factor') }}"
      - name: expected_cost
        data_type: double
        description: "{{ doc('profiling_cad_episodes__expected_cost') }}"
      - name: has_negative_expected_cost
        data_type: boolean
        description: >
          True when expected_cost is below zero, which a linear model allows. The episode's ratio then has no meaning.
      - name: observed_to_expected
        data_type: double
        description: "{{ doc('profiling_cad_episodes__observed_to_expected') }}"
      - name: attribution_type
        data_type: string
        description: "{{ doc('profiling_attribution_type') }}"
      - name: has_tiny_expected_cost
        data_type: boolean
        description: "{{ doc('profiling_cad_episodes__has_tiny_expected_cost') }}"

  - name: cad_episode_events
    description: |
      One row per paid stay, claim line or prescription fill in an episode's measurement period, related or not, with
      its standard cost (CAD sections 2 and 3; rules E7 to E9). A person's related rows add up to their `total_cost` in
      `cad_episodes`. {{ doc('profiling_about_cad') }}

      An event must have a positive amount to be related (rule E7). It must also meet the test for its type:

      - A stay needs a principal diagnosis from Table B1, or a Table A code. The measure's summary says principal
        diagnosis and section 2 says any diagnosis, so `cad_inpatient_diagnosis_position` lets you choose. A post-acute
        stay is related by a Table B1 diagnosis in any position (rule C8).
      - A line needs a Table B1 diagnosis, or a Table A or Table C procedure, either on its claim or as its own code.
      - A fill needs a Table D ingredient, alone or in a combination. Table D breaks off after 20 drugs, and the longer
        list under `cad_drug_list: extended` is this project's addition.

      Standard prices come from everyone's positive claims in the identification period and the 12 months after it
      (rule E8). An event's `price_source` is the first of these that has a price for it:

      - For a hospital stay, `drg_price` is the per diem that you supplied for its diagnosis-related group (DRG) and
        type of DRG, and for its length-of-stay group if you gave one. Next, `adsc_price` is the per diem that you
        supplied for its diagnosis category, length-of-stay group and major surgery. Next, `drg_average` is everyone's
        amount divided by their days for that DRG and type. Last, `diagnosis_average` is the same average by diagnosis
        category, length-of-stay group and major surgery.
      - For a post-acute stay, `post_acute_average` is everyone's amount divided by their days for all such stays.
      - For a line, `code_average` is everyone's mean amount for its code and first modifier. For a claim that is paid
        as a whole, `whole_claim_average` is the mean of such claims with the same main service.
      - For a fill, `ndc_average` is everyone's amount divided by their days supply for its National Drug Code (NDC).
      - For any event with no price, `own_amount` is its own amount, prorated by days.

      A line is priced by its Current Procedural Terminology (CPT) or Healthcare Common Procedure Coding System (HCPCS)
      code, or else by its revenue code, or else by its first International Classification of Diseases (ICD) procedure
      code. Its units are ignored, because the measure's steps for "all other" services divide by frequency. Facility
      and professional lines with the same code share a price, as the measure says, unless `cad_line_prices` is
      `by_setting`.

      A fill's first day is the day it is dispensed. A fill with no days supply, or with more than 366 days, costs its
      own amount, because one value of 999 would dilute the drug's price for everyone.

      A supplied price is taken from the year nearest the admission, or from the earlier of two equally near years. It
      is moved to the reference year by the Consumer Price Index for All Urban Consumers (CPI-U). A DRG with no type is
      treated as a version of its own, because the measure warns against mixing versions.

      The measure's diagnosis categories (ADSC) and its list of major surgery are licensed by the National Committee for
      Quality Assurance. Unless you supply `adsc_map` and `major_surgery`, the project uses the single-level Clinical
      Classifications Software (CCS) categories and the operating-room procedure classes of the Agency for Healthcare
      Research and Quality. The `adsc` of a supplied `adsc_price` row is then a CCS number. A stay whose principal
      diagnosis is missing or is not in the map has the category `MISA`.
    config:
      meta:
        dollars: [amount, standard_cost]
    data_tests:
      - physician_profiling.unique_key:
          name: cad_episode_events_key
          arguments: {columns: [person_id, event_type, data_source, claim_id, claim_line_number, event_date]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: event_type
        data_type: string
        description: >
          The kind of event: `stay`, `line` or `fill`.
      - name: data_source
        data_type: string
        description: "{{ doc('profiling_data_source') }}"
      - name: claim_id
        data_type: string
        description: >
          The id of the source claim. For a stay, it is the claim that ends last, and `int_stays__claims` lists all of
          the stay's claims.
      - name: claim_line_number
        data_type: int
        description: The number of the line on the source claim. Null for a stay.
      - name: event_date
        data_type: date
        description: >
          The date of service, admission or dispensing. A prescription fill or a stay can start before the measurement
          period.
      - name: code_system
        data_type: string
        description: >
          The system of `code`: `hcpcs`, `revenue`, `icd9pcs`, `icd10pcs`, `ndc`, or the type of the stay's
          diagnosis-related group (DRG).
      - name: code
        data_type: string
        description: >
          The code that a line is priced by, a stay's diagnosis-related group (DRG), or a prescription fill's National
          Drug Code (NDC).
      - name: modifier
        data_type: string
        description: A line's first modifier. The line is priced by its code and this modifier together.
      - name: provider_id
        data_type: string
        description: The provider who performed a line's service.
      - name: principal_diagnosis_system
        data_type: string
        description: >
          The code system of a stay's principal diagnosis: `icd9cm` or `icd10cm`.
      - name: principal_diagnosis_code
        data_type: string
        description: A stay's principal diagnosis.
      - name: generic_name
        data_type: string
        description: The generic name of a prescription fill's drug. Null when its National Drug Code (NDC) is unknown.
      - name: therapeutic_class
        data_type: string
        description: The therapeutic class of a prescription fill's drug.
      - name: is_related
        data_type: boolean
        description: "{{ doc('profiling_cad_episode_events__is_related') }}"
      - name: related_reason
        data_type: string
        description: "{{ doc('profiling_related_reason') }}"
      - name: related_code
        data_type: string
        description: "{{ doc('profiling_related_code') }}"
      - name: category
        data_type: string
        description: "{{ doc('profiling_category') }}"
      - name: amount
        data_type: decimal(18, 4)
        description: >
          The amount on the claim itself, paid or allowed according to cost_basis, and net of credits. On the main
          service of a claim that is paid as a whole, it is the whole claim's amount (rule C9).
      - name: price_source
        data_type: string
        description: "{{ doc('profiling_price_source') }}"
      - name: unit_price
        data_type: double
        description: The standard price of one day, or of one line.
      - name: units
        data_type: int
        description: >
          The number of a stay's paid days, or of a prescription fill's days of supply, inside the measurement period.
          It is 1 for a line, and for a fill with no days supply.
      - name: standard_cost
        data_type: decimal(18, 2)
        description: "{{ doc('profiling_standard_cost') }}"
      - name: stay_type
        data_type: string
        description: "{{ doc('profiling_stay_type') }}"

  - name: cad_episode_costs
    description: |
      One row per episode and cost category in which it has a related event (CAD section 5 step 1; rule E9).
      {{ doc('profiling_about_cad') }}

      Stays, prescription fills and other facility lines each have their own category. The remaining lines are
      classified by Berenson-Eggers Type of Service (BETOS) code. The measure lists more categories than BETOS has
      letters, so O1D, O1E and O1G are `other_drugs_services`, and Y, Z and unknown codes are `unclassified`. A code in
      Table B2 is always `evaluation_management`.

      A procedure code takes its latest BETOS assignment from 2009 to 2014. If it has none, it takes the assignment in
      the 2020 file, which uses a different scheme, or else the one on the claim.
    config:
      meta:
        key: [person_id, category]
        dollars: [standard_cost]
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: category
        data_type: string
        description: >
          The cost category: `inpatient_facility`, `outpatient_facility`, `evaluation_management`, `procedures`,
          `imaging`, `tests`, `dme` (durable medical equipment), `other_drugs_services`, `other`, `unclassified` or
          `pharmacy`.
        data_tests:
          # cad_cost_distribution has a row for each of these, and would lose the cost of any other.
          - accepted_values:
              name: every_cost_is_in_a_reported_category
              arguments:
                values:
                  [inpatient_facility, outpatient_facility, evaluation_management, procedures, imaging, tests, dme,
                   other_drugs_services, other, unclassified, pharmacy]
      - name: standard_cost
        data_type: decimal(18, 2)
        description: The sum of the standard costs of the related events in the category.
      - name: event_count
        data_type: bigint
        description: The number of related events in the category.

  - name: cad_episode_hccs
    description: |
      One row per episode and hierarchical condition category (HCC) from its prior period, after the hierarchy is
      applied, with the first claim that shows it (CAD section 6 steps 1 and 2; rule E11).
      {{ doc('profiling_about_cad') }}

      The categories are those of version 12 of Medicare's risk model, because the published equation uses that
      version's names. They come from the principal diagnosis of a stay, and from any diagnosis on other claims, paid or
      not. The measure says both "before the event" and "before the measurement period". The first reading is used,
      because it keeps the procedure's own complications out of the risk score.
    config:
      meta:
        dollars: [published_coefficient]
    data_tests:
      - physician_profiling.unique_key:
          name: cad_episode_hccs_key
          arguments: {columns: [person_id, hcc]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: hcc
        data_type: int
        description: The number of the hierarchical condition category (HCC) in version 12.
      - name: label
        data_type: string
        description: The name of the category.
      - name: published_coefficient
        data_type: double
        description: >
          The dollars that the category adds in the published equation. Null when it is not a term of that equation.
      - name: event_date
        data_type: date
        description: The date of the first claim that shows the category.
      - name: data_source
        data_type: string
        description: "{{ doc('profiling_data_source') }}"
      - name: claim_id
        data_type: string
        description: The id of the first claim that shows the category.
      - name: code_system
        data_type: string
        description: >
          The code system of the diagnosis: `icd9cm` or `icd10cm`.
      - name: code
        data_type: string
        description: The diagnosis that maps to the category.

  - name: cad_visits
    description: |
      One row per visit that counts toward attribution (CAD section 7 step 1; rule E14).
      {{ doc('profiling_about_cad') }}

      A visit is a related professional line that has an evaluation and management code from Table B2 and names a
      provider. It counts once per provider and day. The measure counts acute care once per event, so a visit also
      counts only once per provider and stay. On a day of transfer, it belongs to the later stay.

      The line must not be negative, and must have a paid or an allowed amount, so a visit that went to the deductible
      counts. It may also be on a clinic's facility claim (bill type 71x, 73x or 77x, or 85x with revenue codes 096x to
      098x), because rural clinics and critical access hospitals bill for their physicians that way. A provider that the
      `provider` table lists as an organization has no visits, because an episode is attributed to a physician.
    data_tests:
      - physician_profiling.unique_key:
          name: cad_visits_key
          arguments: {columns: [person_id, provider_id, visit_date]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: provider_id
        data_type: string
        description: "{{ doc('profiling_provider_id') }}"
      - name: visit_date
        data_type: date
        description: The day of the visit. Within a stay, it is the day of the provider's first visit.
      - name: admission_date
        data_type: date
        description: "{{ doc('profiling_cad_visits__admission_date') }}"
      - name: data_source
        data_type: string
        description: "{{ doc('profiling_data_source') }}"
      - name: claim_id
        data_type: string
        description: The id of the source claim.
      - name: claim_line_number
        data_type: int
        description: The number of the line on the source claim.
      - name: hcpcs_code
        data_type: string
        description: The line's evaluation and management code.
      - name: tin
        data_type: string
        description: The tax identification number (TIN) that billed the line.

  - name: cad_attributions
    description: |
      One row per episode and provider who is accountable for its whole cost (CAD section 7 step 4; rule E14).
      {{ doc('profiling_about_cad') }}

      A provider with at least 70% of the episode's visits is attributed the episode alone. If nobody has 70%, each
      provider with at least 30% is attributed the whole episode. The measure says both "at least" and "more than" 70%,
      and here exactly 70% and exactly 30% are enough. For example, if three providers have 5, 3 and 2 of an episode's
      10 visits, the first two are attributed the episode. The variables `cad_single_attribution_percent` and
      `cad_multiple_attribution_percent` change the two thresholds.
    data_tests:
      - physician_profiling.unique_key:
          name: cad_attributions_key
          arguments: {columns: [person_id, provider_id]}
    columns:
      - name: person_id
        data_type: string
        description: "{{ doc('profiling_person_id') }}"
      - name: provider_id
        data_type: string
        description: "{{ doc('profiling_provider_id') }}"
      - name: provider_type
        data_type: string
        description: "{{ doc('profiling_provider_type') }}"
      - name: visit_count
        data_type: bigint
        description: "{{ doc('profiling_cad_attributions__visit_count') }}"
      - name: episode_visit_count
        data_type: bigint
        description: The number of visits by all providers in the episode.
      - name: attribution_type
        data_type: string
        description: >
          Either `single`, when the provider has at least 70% of the visits, or `multiple`, when the provider has at
          least 30% and nobody has 70%.
      - name: tin
        data_type: string
        description: >
          The tax identification number (TIN) that billed most of the provider's visits in the episode. A tie goes to
          the TIN of the latest visit, and then to the lowest TIN (rule E16). Visits with no TIN are ignored. Null when
          none of the visits has a TIN.

  - name: cad_funnel
    description: >
      One row per step from all candidates to attributed episodes, with the number of people that each step removes
      (CAD sections 1 and 7). {{ doc('profiling_about_cad') }}
    config:
      meta:
        key: [step]
    columns:
      - name: step_number
        data_type: int
        description: The order in which the steps apply. Step 0 is everyone.
      - name: step
        data_type: string
        description: >
          The name of the step. After the first step come the values of exclusion_reason in cad_candidates, and then
          `not_attributed`.
      - name: people_removed
        data_type: bigint
        description: The number of people for whom this is the first step that removes them.
      - name: people_remaining
        data_type: bigint
        description: The number of people left after this step.
