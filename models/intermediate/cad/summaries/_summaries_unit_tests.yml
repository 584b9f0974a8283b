unit_tests:
  - name: attribution_rules_part_ways_at_their_boundaries
    description: Exactly half is no majority, a tie goes to the other measure, and cost alone needs no visit.
    model: int_cad__rule_attributions
    given:
      - input: ref('cad_attributions')
        rows: [{person_id: most, provider_id: a}]
      - input: ref('int_cad__provider_types')
        rows: []
      - input: ref('int_cad__provider_shares')
        format: csv
        rows: |
          person_id,provider_id,visit_count,episode_visit_count,professional_cost
          most,a,3,5,100
          most,b,2,5,900
          half,a,2,4,100
          half,b,2,4,101
          same_cost,a,1,3,50
          same_cost,b,2,3,50
          no_visits,a,0,0,70
    expect:
      format: csv
      rows: |
        attribution_rule,person_id,provider_id
        published,most,a
        plurality_of_visits,most,a
        majority_of_visits,most,a
        plurality_of_cost,most,b
        plurality_of_visits,half,b
        plurality_of_cost,half,b
        plurality_of_visits,same_cost,b
        majority_of_visits,same_cost,b
        plurality_of_cost,same_cost,b
        plurality_of_cost,no_visits,a
