unit_tests:
  - name: a_tier_changes_only_between_two_ratings
    model: int_cad__provider_tiers
    given:
      - input: ref('int_ratings__ratings')
        format: csv
        rows: |
          comparison,variant,subject_id,cases,tier,verdict
          cad_provider,published,a,20,high,higher
          cad_provider,plurality_of_visits,a,18,high,no_different
          cad_provider,plurality_of_cost,a,12,low,higher
          cad_provider,plurality_of_cost,b,15,average,no_different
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
