unit_tests:
  - name: a_tier_changes_only_between_two_ratings
    model: int_cad__provider_tiers
    given:
      - input: ref('int_cad__provider_ratings')
        format: csv
        rows: |
          attribution_rule,provider_id,episodes,tier,verdict
          published,a,20,high,higher
          plurality_of_visits,a,18,high,no_different
          plurality_of_cost,a,12,low,higher
          plurality_of_cost,b,15,average,no_different
    expect:
      format: csv
      rows: |
        provider_id,attribution_rule,episodes,tier,published_tier,changes_tier,changes_verdict
        a,published,20,high,high,false,false
        a,plurality_of_visits,18,high,high,false,true
        a,majority_of_visits,0,unrated,high,,
        a,plurality_of_cost,12,low,high,true,false
        b,published,0,unrated,unrated,,
        b,plurality_of_visits,0,unrated,unrated,,
        b,majority_of_visits,0,unrated,unrated,,
        b,plurality_of_cost,15,average,unrated,,

  - name: sensitivity_counts_changes_among_providers_rated_twice
    model: int_cad__attribution_sensitivity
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
