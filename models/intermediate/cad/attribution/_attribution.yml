models:
  - name: int_cad__provider_types
    description: >
      One row per provider, with the most common specialty on all of their professional lines (CAD section 8 step 1;
      rule E15). {{ doc('profiling_about_cad') }}
    columns:
      - name: provider_type
        description: "{{ doc('profiling_provider_type') }}"

  - name: int_cad__provider_shares
    description: >
      One row per episode and provider of a related professional line, with the provider's visits and cost in the
      episode (CAD section 7 steps 2 and 3). {{ doc('profiling_about_cad') }}
    columns:
      - name: visit_count
        description: "{{ doc('profiling_cad_attributions__visit_count') }}"
      - name: professional_cost
        description: The standard cost of the provider's related professional lines.

  - name: int_cad__rule_attributions
    description: >
      One row per attribution rule, episode and provider that the rule attributes the episode to. The rules are the
      published rule of CAD section 7 and three common alternatives, which the mart `cad_attribution_sensitivity`
      describes. {{ doc('profiling_about_cad') }}
    data_tests:
      - physician_profiling.unique_key:
          arguments:
            columns: [attribution_rule, person_id, provider_id]
    columns:
      - name: attribution_rule
        description: "{{ doc('profiling_cad_attribution_sensitivity__attribution_rule') }}"

  - name: int_cad__visits
    description: >
      One row per visit that counts toward attribution. A visit is a related line with an evaluation and management code
      from Table B2 that was paid or allowed. It counts once per provider and day, and once per provider and stay
      (CAD section 7 step 1; rule E14). The mart `cad_visits` publishes these rows and gives the details.
      {{ doc('profiling_about_cad') }}
    columns:
      - name: admission_date
        description: "{{ doc('profiling_cad_visits__admission_date') }}"

  - name: int_cad__attributions
    description: >
      One row per episode and provider who is accountable for its whole cost (CAD section 7 step 4; rule E14). The mart
      `cad_attributions` publishes these rows and gives the details. {{ doc('profiling_about_cad') }}
    columns:
      - name: attribution_type
        description: "{{ doc('profiling_attribution_type') }}"
