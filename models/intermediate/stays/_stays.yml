models:
  - name: int_stays__claims
    description: |
      One row per inpatient or post-acute claim, with the admission date of the stay that it belongs to (rules C5 and
      C8). The episode measure needs one record per stay, and interim bills would otherwise price some days twice.

      **Which claims are stays**

      - A facility claim is inpatient if its bill type is 11x, or if it has an admission date and no bill type.
      - Claims of bill type 18x (swing bed) and 21x (skilled nursing) are post-acute. They form stays among themselves
        by the same rules.
      - On a claim with no bill type, revenue code 0022 marks a nursing stay, and 0023 marks home health care, which is
        not a stay. Both kinds of claim have an admission date, and would otherwise be taken for hospital stays.
      - The build warns about facility claims that have a diagnosis-related group and a room charge but form no stay.

      **Which claims are joined**

      - A person's claims are one stay when they share an admission date or a night.
      - A claim with no admission date continues the same facility's claim that ended the day before, if that earlier
        claim has frequency 2 or 3 (an interim bill) or patient status 30 (still a patient). CMS's Claim and Claim Line
        Feed has no admission dates, so each monthly bill would otherwise count as an admission.
      - An admission date more than 365 days before a hospital claim's start is read as empty, with a warning. Some
        payers write a filler such as 1 January 1990, which would join all of a person's stays into one.

      The build warns about a stay with no start or no end. Its length is unknown, so it is never treated as a one-day
      stay, which could wrongly exclude a bypass from the episodes.
    data_tests:
      - physician_profiling.unique_key:
          name: int_stays__claims_key
          arguments: {columns: [data_source, person_id, claim_id]}
    columns:
      - name: stay_type
        description: "{{ doc('profiling_stay_type') }}"
      - name: admission_date
        description: The first day of the stay that the claim belongs to.
      - name: lacks_date
        description: True when the claim has no start or no end.
      - name: is_reversed
        description: True when the stay's payments and credits add up to exactly zero, so that the stay is ignored.
      - name: gives_amount_only
        description: >
          True for a claim whose net amount is a credit, on a stay that has other claims. It changes the stay's amount,
          but not its days, diagnosis-related group or principal diagnosis.

  - name: int_stays__stays
    description: |
      One row per inpatient or post-acute stay that was not reversed, with its length in paid days (rules C5, C6 and
      C8). [int_stays__claims](#!/model/model.physician_profiling.int_stays__claims) describes how claims are joined
      into stays.

      **Codes and amount (rule C5).** The claim that ends last gives the diagnosis-related group (DRG) and the principal
      diagnosis. All codes on a hospital stay are dated at its admission. The stay's amount is the net of its lines,
      because adjustments to a stay rarely mirror the original lines. If payments and credits add up to exactly zero,
      the stay was reversed and is left out. A claim that is a net credit describes no care, so it supplies no days, DRG
      or principal diagnosis unless the stay has no other claim.

      **Length of stay (rule C6).** When every claim has paid days, the length is their sum, capped at the number of
      calendar days that the stay touches. Otherwise it is the number of nights, and at least one. The paid days are
      taken to be the last days of the stay. Only this reading reproduces all three of the episode measure's worked
      examples. The measure counts 2 to 9 February as 8 days, but 29 December to 4 January as 6 days, of which 2 are in
      December.

      **Post-acute stays (rule C8)** are treated as stays only for cost. They are in the cost category
      `inpatient_facility`, at one price per day, for their paid days inside the period. If they were single lines dated
      on the day of the hospital discharge, weeks of nursing care could fall outside an episode. They have no DRG, and
      their first diagnosis is often just "aftercare", so a related diagnosis (Table B1) in any position makes them part
      of an episode. For every other rule, their lines are ordinary facility lines.
    data_tests:
      - physician_profiling.unique_key:
          name: int_stays__stays_key
          arguments: {columns: [person_id, stay_type, admission_date]}
    columns:
      - name: stay_type
        description: "{{ doc('profiling_stay_type') }}"
      - name: is_admission
        description: >
          True for a hospital stay, unless it is in a rehabilitation or long-term care hospital. Any other stay counts
          toward post-acute days instead (rule T4).
      - name: length_of_stay
        description: >
          The number of paid days, when every claim has some. Otherwise it is the number of nights, and at least one
          (rule C6).
      - name: drg_code
        description: >
          The diagnosis-related group of the claim that ends last. The principal diagnosis comes from the same claim.
      - name: amount
        description: The sum of the stay's payments and credits.

  - name: int_stays__grouped
    description: >
      One row per inpatient stay, with the diagnosis category, length-of-stay group and major surgery flag by which it
      can be priced (rule E8). The episode measure uses licensed tables from the National Committee for Quality
      Assurance. Unless you supply those as `adsc_map` and `major_surgery`, the public seeds
      [claims__diagnosis_categories](#!/seed/seed.physician_profiling.claims__diagnosis_categories) and
      [claims__major_surgery](#!/seed/seed.physician_profiling.claims__major_surgery) are used in their place.
    data_tests:
      - physician_profiling.unique_key:
          name: int_stays__grouped_key
          arguments: {columns: [person_id, admission_date]}
    columns:
      - name: diagnosis_category
        description: >
          The category of the principal diagnosis, from adsc_map or from the Clinical Classifications Software. It is
          MISA when the diagnosis is missing or has no category.
      - name: los_group
        description: The length-of-stay group, A to G.
      - name: has_major_surgery
        description: True when any provider billed a major operation during the stay.
