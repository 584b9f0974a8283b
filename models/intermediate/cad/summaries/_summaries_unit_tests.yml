unit_tests:
  - name: e16_a_shared_episode_counts_once_for_each_tin
    model: int_cad__rated_episodes
    given:
      - {input: ref('int_cad__rule_attributions'), rows: []}
      - input: ref('int_cad__attributions')
        format: csv
        rows: |
          person_id,provider_id,tin
          partners,X,A
          partners,Y,A
          rivals,X,A
          rivals,Z,B
          no_tin,X,
      - input: ref('int_cad__episodes')
        format: csv
        rows: |
          person_id,stratum
          partners,single
          rivals,multiple
          no_tin,single
      - {input: ref('int_settings__attribution'), rows: [{name: cad_min_episodes, value: "10"}]}
    expect:
      format: csv
      rows: |
        comparison,variant,subject_id,person_id
        cad_group,all,A,partners
        cad_group,single,A,partners
        cad_group,all,A,rivals
        cad_group,multiple,A,rivals
        cad_group,all,B,rivals
        cad_group,multiple,B,rivals
        cad_provider_stratum,single,X,partners
        cad_provider_stratum,single,Y,partners
        cad_provider_stratum,multiple,X,rivals
        cad_provider_stratum,multiple,Z,rivals
        cad_provider_stratum,single,X,no_tin
