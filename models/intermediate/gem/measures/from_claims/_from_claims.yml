models:
  - name: int_gem__measure_people
    description: >
      One row per eligible beneficiary, with the ages and the coverage that the quality measures need (rules Q1 and Q4).
    columns:
      - name: is_covered_with_drugs
        description: >
          True when the person had both the medical and the pharmacy benefit throughout the period, apart from at most
          one gap of up to 45 days.
      - name: had_named_stay
        description: >
          True when the person ever had a stay of a kind named in the column only_with_stay of the seed
          `gem__code_sets`. The code sets that have a value in that column are gathered only for these people.

  - name: int_gem__measure_codes
    description: >
      One row per code in the claims and code set that lists it, with that set's row of the seed `gem__code_sets`
      (rules C2 and Q2). A set that is found by specialty has a row for each of its specialties. Sets that are read only
      under the other value of `gem_rules` are left out (rule U5).
    columns:
      - name: read_from
        description: >
          The first day from which any measure reads the set. A date in the year 1600 means that all history is read.

  - name: int_gem__measure_claims
    description: >
      One row per claim of an eligible person and code set that contains an International Classification of Diseases
      (ICD) code from any line of that claim. The diagnoses on a laboratory's line (place of service 81) are left out,
      because they may be conditions that the test was meant to rule out (rule Q2).

  - name: int_gem__listed_lines
    description: >
      One row per claim line that may be evidence for a quality measure, because of its claim's codes, its own code or
      its specialty (rule Q2). Negative lines are left out. So is a line whose code ends in F and has modifier 1P, 2P,
      3P or 8P in any position, because those modifiers report that the care was not given. The steps that gather
      evidence are separate models because they are slower as one query. DuckDB underestimates the number of lines in a
      view, and then builds its joins on the larger side.

  - name: int_gem__measure_lines
    description: |
      One row per claim, day and code set that an eligible person's lines show (rules Q2 and Q3). The claims are matched
      against all the code sets in one pass.

      An ambulatory visit is a line with a listed office, clinic or home code, outside a hospital stay. An acute visit
      is a line with a listed emergency or hospital code, or any line of a hospital stay. The measures often require a
      diagnosis to be recorded at a visit, because a diagnosis on a test order may be one to rule out.
    columns:
      - name: is_ambulatory_visit
        description: True when a line of that day is an ambulatory visit, and not on a hospital stay.
      - name: is_acute_visit
        description: True when a line of that day is an emergency or hospital visit, or on a hospital stay.
      - name: is_left
        description: >
          True when a line of that day has modifier LT or 50. The column is_right is true for modifier RT or 50.

  - name: int_gem__measure_evidence
    description: |
      One row per claim, stay or prescription fill and the code set that it shows. The quality measures take all their
      evidence from this model (rules Q2 and Q5).

      Evidence is any line or fill that remains after denials, reversals and replacements are resolved (rule C4) and
      that is not negative. Unpaid care counts, because it took place. A line has the diagnosis and procedure codes of
      its whole claim, and is dated by rules C3 and C5.

      A drug is matched by a whole word of its generic name, after Medicare Part D's abbreviations and truncated words
      are spelled out. Names are used because they outlast National Drug Codes (NDCs), and a combination counts for each
      of its ingredients. Syringes, needles and pumps are not drugs. A fill runs for its days supply from the day it is
      dispensed, or for one day if it has no days supply. The days supplied in a window are the sum of each fill's days
      inside that window.

      Each code set is kept from as far back as some measure reads it, to the end of the period. Beta blockers and their
      contraindications are kept only for people who had a stay for a heart attack. The seed `gem__code_sets` sets these
      limits and says where each set is looked for. The codes and drugs are in the seeds `gem__measure_codes` and
      `gem__measure_drugs`.
    columns:
      - name: code_set
        description: The code set, as named in the seed `gem__code_sets`.
      - name: end_date
        description: The last day of a prescription fill's supply, or the last day of a stay.
      - name: combination
        description: >
          For a prescription fill with several of the set's ingredients, all of those ingredients, separated by spaces.
          The column code holds the first of them.
      - name: years_before
        description: >
          The number of years before the period: 0 in the period, 1 in the twelve months before it, and so on.
      - name: evidence_number
        description: >
          The row's position in the person's evidence, in order of date. The measures' models refer to evidence by this
          number.

  - name: int_gem__last_services
    description: >
      One row per person in a quality measure's denominator, measure and medication scope for which the claims show care
      of the kind that meets the measure, whether before, in or after the period (rules W1 and W2). The seed
      `gem__measure_services` lists that care.
    columns:
      - name: last_service_date
        description: "{{ doc('profiling_last_service_date') }}"
      - name: last_year_met
        description: The last calendar year for which the care on record meets the measure.

  - name: int_gem__infarction_stays
    description: |
      One row per hospital stay whose principal diagnosis is a heart attack (myocardial infarction), for measures 7 and
      8 (rule Q7). Each measure uses a person's first such stay whose discharge is in its window.

      A later hospital stay that begins on the day of discharge or the next day is a transfer, and moves the discharge
      date. Nursing care that begins on one of those days excludes the person, because drugs given in an institution
      leave no prescription fills.
    columns:
      - name: discharge_date
        description: The date of discharge, after following any transfers to other hospitals.
      - name: post_acute_stay
        description: >
          The evidence of nursing care that begins on the day of discharge or the next day. It excludes the person.

  - name: int_gem__diabetes_patients
    description: |
      One row per person of any age with diabetes in the period or the year before it, for measures 2 to 5, 13 and 14
      (rules Q2 and Q3).

      A person has diabetes if, in those two years, they had the diagnosis at ambulatory visits on two days, had it at
      one acute visit, or filled a diabetes drug. Metformin, glucagon-like peptide-1 (GLP-1) drugs and sodium-glucose
      cotransporter-2 (SGLT2) drugs do not identify diabetes, because a claim does not say why a drug was prescribed.

      A person who has no visit with the diagnosis is excluded if they ever had polycystic ovaries, or had gestational
      or drug-induced diabetes in those two years.
    columns:
      - name: diabetes
        description: The evidence that shows the person's diabetes.
      - name: other_cause
        description: >
          For a person with no visit for diabetes, the evidence of another reason for the drug. It excludes the person.

  - name: int_gem__cardiovascular_patients
    description: >
      One row per person of any age with cardiovascular disease, for measures 6 and 14 (rules Q2 and Q3). A person
      qualifies with a percutaneous coronary intervention (PCI), a bypass, or a discharge after a heart attack, from 1
      January to 1 November of the year before. A person also qualifies with a diagnosis of vascular disease at a visit
      in each of the two years. These dates are for a calendar year, and move with the period (rule P1).
    columns:
      - name: disease
        description: >
          The evidence that shows the disease. It is the procedure or the heart attack if there is one, and otherwise
          the visit in the year before.

  - name: int_gem__m01_breast_screening
    description: |
      One row per woman aged 42 to 69, or 42 to 74 under the current rules, for measure 1, breast cancer screening. GEM
      Appendix C names the measure. Its definition is model-labelled, and rules Q1 to Q7 and U5 apply.
      {{ doc('profiling_about_gem') }}

      - The denominator requires medical coverage in the year before the period.
      - The measure is met by a mammogram in the period or the year before it.
      - A woman who did not meet it is excluded if both breasts were ever removed. That is shown by one bilateral
        operation, by a code or modifier for each side, or by two operations 14 or more days apart that do not all state
        their side.

  - name: int_gem__m02_to_05_diabetes
    description: |
      One row per person aged 18 to 75 with diabetes and each of measures 2 to 5. GEM Appendix C names the measures.
      Their definitions are model-labelled, and rules Q1 to Q7 apply. The current rules keep only measures 3 and 4
      (rule U5). {{ doc('profiling_about_gem') }}

      The model `int_gem__diabetes_patients` defines the denominator. Each measure is met by care in the period:

      - Measure 2 is met by a low-density lipoprotein (LDL) cholesterol test.
      - Measure 3 is met by a report of a retinal exam, or by an eye service from an ophthalmologist or optometrist. A
        normal exam in the year before does not count.
      - Measure 4 is met by a hemoglobin A1c (HbA1c) test.
      - Measure 5 is met by a urine protein test, evidence of kidney disease, an angiotensin-converting enzyme (ACE)
        inhibitor, an angiotensin receptor blocker (ARB), or care from a nephrologist.

      The measures ask only whether a test was done, and never what it showed.

  - name: int_gem__m06_cardiovascular_ldl
    description: |
      One row per person aged 18 to 75 with cardiovascular disease, for measure 6, low-density lipoprotein (LDL)
      cholesterol testing. GEM Appendix C names the measure. Its definition is model-labelled, and rules Q1 to Q7 apply.
      {{ doc('profiling_about_gem') }}

      - The denominator is the people in `int_gem__cardiovascular_patients` who had medical coverage in the year before
        the period.
      - The measure is met by an LDL test in the period.

  - name: int_gem__m07_beta_blocker
    description: |
      One row per person aged 35 or over who was discharged after a heart attack, for measure 7, beta blocker treatment.
      GEM Appendix C names the measure. Its definition is model-labelled, and rules Q1 to Q7 apply.
      {{ doc('profiling_about_gem') }}

      - The denominator requires a discharge in the period, no later than seven days before its end (24 December in a
        calendar year). It also requires drug coverage on the day of discharge and the next seven days.
      - The measure is met by a beta blocker fill whose supply includes any day from the admission to the seventh day
        after discharge.
      - A person is excluded if nursing care followed the stay, or if they were readmitted in those seven days.
      - A person who did not meet the measure is also excluded if they ever had a contraindication. Only a diagnosis
        shows a contraindication, so a drug for asthma does not.

  - name: int_gem__m08_beta_blocker_persistence
    description: |
      One row per person aged 35 or over who was discharged after a heart attack, for measure 8, persistence of beta
      blocker treatment. GEM Appendix C names the measure. Its definition is model-labelled, and rules Q1 to Q7 apply.
      {{ doc('profiling_about_gem') }}

      - The denominator requires a discharge in the twelve months that end halfway through the period (1 July to 30 June
        for a calendar year). It also requires drug coverage for the 180 days from discharge.
      - The measure is met by 135 days supplied of a beta blocker in those 180 days. The days of overlapping fills count
        twice, and days in hospital are not credited.
      - A person is excluded if nursing care followed the stay.
      - A person who did not meet the measure is also excluded if they ever had a diagnosis that is a contraindication.

  - name: int_gem__m09_drug_monitoring
    description: |
      One row per adult and drug class with 180 days supplied in the period, for measure 9, annual monitoring of
      persistent medications. GEM Appendix C names the measure. Its definition is model-labelled, and rules Q1 to Q7
      apply. {{ doc('profiling_about_gem') }}

      - The four classes are angiotensin-converting enzyme (ACE) inhibitors together with angiotensin receptor blockers
        (ARBs), digoxin, diuretics, and anticonvulsants. For anticonvulsants, one drug must reach the 180 days by
        itself. The days of overlapping fills count twice, and days in hospital are not credited.
      - The denominator requires drug coverage in the period.
      - The first three classes are met by a metabolic panel in the period, or by both a potassium test and a kidney
        function test. Anticonvulsants are met by a blood level of each drug that reached 180 days.
      - A person who did not meet the measure is excluded if they had a hospital or nursing stay in the period.

  - name: int_gem__m10_antidepressant
    description: |
      One row per adult newly treated for major depression, for measure 10, antidepressant medication management. GEM
      Appendix C names the measure. Its definition is model-labelled, and rules Q1 to Q7 apply.
      {{ doc('profiling_about_gem') }}

      - The denominator is people aged 18 or over on 30 April who had a visit with major depression from 1 May of the
        year before to 30 April. The first such visit is used. The person needs a first antidepressant fill from 30 days
        before that visit to 14 days after it, and drug coverage from 120 days before it to 245 days after it.
      - The measure is met by 180 days supplied in the 231 days from that fill. The days of overlapping fills count
        twice, and days in hospital are not credited.
      - A person is excluded if they had a diagnosis of depression in the 120 days before the visit, an antidepressant
        in the 90 days before the fill, or a stay for mental illness in the 245 days after the visit.

      These dates are for a calendar year, and move with the period (rule P1). The 245 days fit within the last eight
      months of a calendar year, but not within every run of eight months. So the last window is read to its end, which
      can be up to three days after the period ends.

  - name: int_gem__m11_antirheumatic
    description: |
      One row per adult with rheumatoid arthritis, for measure 11, disease-modifying anti-rheumatic drug therapy. GEM
      Appendix C names the measure. Its definition is model-labelled, and rules Q1 to Q7 apply.
      {{ doc('profiling_about_gem') }}

      - The denominator requires ambulatory visits for rheumatoid arthritis on two days in the first eleven months of
        the period, and drug coverage in the period.
      - The measure is met by a disease-modifying drug that is dispensed or injected in the period.
      - A person who did not meet it is excluded if they ever had human immunodeficiency virus (HIV), or were pregnant
        in the period.

  - name: int_gem__m12_colorectal_screening
    description: |
      One row per person aged 51 to 80, or 46 to 75 under the current rules, for measure 12, colorectal cancer
      screening. GEM Appendix C names the measure. Its definition is model-labelled, and rules Q1 to Q7 and U5 apply.
      {{ doc('profiling_about_gem') }}

      - The denominator requires medical coverage in the year before the period.
      - The measure is met by a stool test in the period; a stool DNA test in the last three years; a sigmoidoscopy,
        colonography or barium enema in the last five years; or a colonoscopy in the last ten years. These years include
        the period.
      - A person who did not meet it is excluded if they ever had colorectal cancer or a total colectomy.

  - name: int_gem__m13_kidney_evaluation
    description: |
      One row per person aged 18 to 85 with diabetes, for measure 13, kidney evaluation (rule U5). The measure is this
      project's addition and is model-labelled. Under the current rules it replaces measure 5.

      - The model `int_gem__diabetes_patients` defines the denominator.
      - The measure is met by three tests in the period: a blood test that gives an estimated glomerular filtration rate
        (eGFR), and a urine albumin test and a urine creatinine test at most 4 days apart.
      - A person is excluded if they ever had kidney failure or dialysis. The code set has no ICD-9 codes, because the
        current rules are for periods coded in ICD-10.

  - name: int_gem__m14_statin_therapy
    description: |
      One row per person aged 40 to 75 with diabetes, or 21 to 75 with cardiovascular disease, for measure 14, statin
      therapy (rule U5). The measure is this project's addition and is model-labelled. Under the current rules it
      replaces measures 2 and 6.

      - The denominator requires drug coverage in the period. The person must also meet the conditions of the diabetes
        measures (`int_gem__diabetes_patients`) or those of measure 6 (`int_gem__m06_cardiovascular_ldl`).
      - The measure is met by a statin dispensed in the period. One fill of any strength is enough.
      - A person who did not meet it is excluded if they ever had kidney failure or dialysis, or if they had muscle pain
        or disease, cirrhosis or a pregnancy in the period or the year before it. Kidney failure and the reasons not to
        take a statin have no ICD-9 codes, because the current rules are for periods coded in ICD-10.

  - name: int_gem__m15_adherence
    description: |
      One row per adult and drug class that was dispensed on two days in the period, for measure 15, medication
      adherence (rule U5). The measure is this project's addition and is model-labelled.

      - There are three classes: `ace_arb` for angiotensin-converting enzyme (ACE) inhibitors and angiotensin receptor
        blockers (ARBs), `statin`, and `diabetes` for diabetes drugs other than insulin. The `diabetes` class also
        requires that diagnosis in the period or the year before it.
      - The denominator requires drug coverage in the period, and a first fill that leaves at least 91 days of the
        period.
      - The measure is met when fills cover 80% of the days from the first fill to the end of the period.
      - A person is excluded if they ever had kidney failure or dialysis. Insulin in the period excludes them from the
        `diabetes` class, and sacubitril in the period excludes them from `ace_arb`.

      The measure is a proportion of days covered. An early refill starts on the day after the earlier fills of the same
      ingredient run out. A different ingredient starts on the day it is dispensed, and a day that two ingredients cover
      counts once. A combination tablet is a fill of each of its ingredients. Fills from before the period are ignored,
      and so is any supply left when the period ends.

      In this example the period is 2025, and the first fill leaves 100 days. The fills cover 80 of those days, so the
      person meets the measure.

      | Dispensed | Fill | Covers | Days added |
      |---|---|---|--:|
      | 23 September | Simvastatin, 30 days | 23 September to 22 October | 30 |
      | 13 October | Simvastatin, 30 days | 23 October to 21 November | 30 |
      | 12 November | Atorvastatin, 30 days | 12 November to 11 December | 20 |

      The measure has these limits:

      - A fill shows that a drug was collected, not that it was taken. A drug that the prescriber stopped looks like
        poor adherence, and days in hospital are not credited.
      - Days are counted to the end of the period even when the pharmacy claims end earlier, and adherence is then
        understated.
      - A refill with no known drug name looks like a gap, even when enough fills are known for the rate to be given.
        The bundled drug directory dates from spring 2019, so it lacks tirzepatide and every product listed later,
        including newer generics. To fix this, supply `generic_name`, a drug table or a newer National Drug Code (NDC)
        directory.
    columns:
      - name: days_supplied
        description: >
          The number of days covered. An early refill starts when the earlier supply of that ingredient runs out, and no
          day counts twice.

  - name: int_gem__all_measures
    description: >
      One row per person, quality measure and medication class, collected from each measure's own model (GEM Appendix C;
      rule U5). {{ doc('profiling_about_gem') }}
    config: {materialized: view}

  - name: int_gem__computed_results
    description: >
      One row per person, quality measure and medication class that is computed from the claims, with the date, claim
      and code of each piece of evidence. Some exclusions apply only to people who did not meet the measure, so that a
      group keeps the credit for care that it gave anyway (rule Q6).
    columns:
      - name: in_denominator
        description: True when the person has the coverage that the measure requires and no exclusion applies.
