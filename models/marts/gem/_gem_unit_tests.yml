unit_tests:
  - name: a_scorecard_has_the_cost_of_the_largest_specialty_with_a_verdict
    model: gem_group_scorecards
    given:
      - input: ref('int_gem__groups')
        rows: [{tin: A, is_medical_group: true}, {tin: B, is_medical_group: true}, {tin: solo, is_medical_group: false}]
      - {input: ref('int_gem__group_composites'), rows: []}
      - {input: ref('int_gem__attributions'), rows: [{tin: A, person_id: p}, {tin: A, person_id: p}]}
      - input: ref('int_gem__group_costs')
        format: csv
        rows: |
          tin,specialty,patients,verdict
          A,neurology,90,too_few_groups
          A,primary_care,50,higher
          A,cardiology,20,lower
    expect:
      format: csv
      rows: |
        tin,patients,cost_specialty,cost_verdict,quality_verdict
        A,1,primary_care,higher,
        B,0,,too_few_patients,
