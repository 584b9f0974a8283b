models:
  - name: int_cad__provider_tiers
    description: >
      One row per attribution rule and provider who is attributed an episode under any rule. It shows which providers
      change cost tier when the rule changes. This model is this project's addition to CAD section 7. The mart
      `cad_provider_tiers` publishes these rows and gives the details. {{ doc('profiling_about_cad') }}
    columns:
      - name: changes_tier
        description: "{{ doc('profiling_cad_provider_tiers__changes_tier') }}"
