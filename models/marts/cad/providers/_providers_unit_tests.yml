unit_tests:
  - name: sensitivity_counts_changes_among_providers_rated_twice
    model: cad_attribution_sensitivity
    given:
      - input: ref('int_cad__episodes')
        rows: [{person_id: p}, {person_id: q}]
      - input: ref('int_cad__rule_attributions')
        format: csv
        rows: |
          attribution_rule,person_id,provider_id
          published,p,a
          published,p,b
          plurality_of_cost,p,a
          plurality_of_cost,q,a
      - input: ref('int_cad__provider_tiers')
        format: csv
        rows: |
          attribution_rule,tier,published_tier,changes_tier
          plurality_of_cost,low,high,true
          plurality_of_cost,low,low,false
          plurality_of_cost,unrated,low,
          plurality_of_cost,high,unrated,
          plurality_of_cost,low,unrated,
    expect:
      format: csv
      rows: |
        attribution_rule,share_attributed,providers,providers_rated,providers_gaining_tier,providers_losing_tier,share_changing_tier
        published,0.5,2,0,0,0,
        plurality_of_visits,0,0,0,0,0,
        majority_of_visits,0,0,0,0,0,
        plurality_of_cost,1,1,4,2,1,0.5
