unit_tests:
  - name: c7_each_fact_comes_from_the_latest_span_that_has_it
    model: int_claims__people
    given:
      - input: ref('int_claims__spans')
        format: csv
        rows: |
          person_id,start_date,end_date,birth_date,death_date,gender
          P,2006-01-01,2006-12-31,1940-01-01,,female
          P,2007-01-01,2007-12-31,,2007-05-01,
          P,2005-01-01,2008-12-31,1941-01-01,,male
          P,2008-01-01,2008-12-31,2040-01-01,,
      - {input: ref('int_claims__daily_volume'), rows: [{service_date: 2008-12-31}]}
      - {input: ref('int_claims__medical_lines'), rows: [{person_id: P, patient_status: "20", discharge_date: 2007-04-30}]}
    expect:
      rows: [{birth_date: 1940-01-01, death_date: 2007-05-01, gender: female}]

  - name: c7_member_months_are_whole_months
    description: The lone row of `open` is a span. The isolated June of `monthly` is a month like its other rows.
    model: int_claims__spans
    given:
      - input: ref('stg_profiling__enrollment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date
          monthly,2007-12-01,
          monthly,2008-01-01,2008-01-01
          monthly,2008-02-01,
          monthly,2008-06-01,
          monthly,2008-09-15,
          open,2008-01-01,
          apart,2008-01-01,2008-01-01
          apart,2008-03-01,
    expect:
      format: csv
      rows: |
        person_id,end_date
        monthly,2007-12-31
        monthly,2008-01-31
        monthly,2008-02-29
        monthly,2008-06-30
        monthly,9999-12-31
        open,9999-12-31
        apart,2008-01-01
        apart,9999-12-31

  - name: c7_payer_types
    model: int_claims__spans
    overrides: {vars: {managed_care: exclude}}
    given:
      - input: ref('stg_profiling__enrollment_spans')
        format: csv
        rows: |
          person_id,payer_type,managed_care_flag
          empty,,
          ffs,MEDICARE FFS,false
          aco,MSSP ACO,
          plan,MEDICARE ADVANTAGE,false
          flagged,MEDICARE,true
          commercial,COMMERCIAL PPO,
          hmo,MEDICARE HMO-POS,
          part_c,MEDICARE (PART C),
          managed,MEDICARE MANAGED CARE OTHER,
          original,MEDICARE (NON-MANAGED CARE),
          drugs,MEDICARE PART D,
          supplement,MEDICARE SUPPLEMENT,
          plan_drugs,MEDICARE ADVANTAGE PRESCRIPTION DRUG,
          all_parts,MEDICARE PART A / PART B / PART D,
    expect:
      format: csv
      rows: |
        person_id,is_medicare,is_managed_care,is_side_benefit
        empty,true,false,false
        ffs,true,false,false
        aco,true,false,false
        plan,true,true,false
        flagged,true,true,false
        commercial,false,false,false
        hmo,true,true,false
        part_c,true,true,false
        managed,true,true,false
        original,true,false,false
        drugs,true,false,true
        supplement,true,false,true
        plan_drugs,true,true,false
        all_parts,true,false,false

  - name: g1_only_professional_lines_are_carrier_lines_paid_or_not
    model: int_claims__provider_billing
    given:
      - input: ref('int_claims__medical_lines')
        format: csv
        rows: |
          claim_type,service_date,amount
          professional,2006-01-01,0
          professional,2006-12-31,50
          professional,2005-07-01,50
          professional,2005-06-30,50
          dme,2006-06-01,50
          institutional,2006-06-01,50
      - input: ref('int_claims__periods')
        rows: [{lookback_start: 2005-07-01, year_start: 2006-01-01, year_end: 2006-12-31}]
    expect:
      rows: [{all_lines: 4, year_lines: 2, lookback_lines: 1}]
