models:
  - name: int_cad__provider_tiers
    description: >
      One row per attribution rule and provider whom any rule attributes an episode to: who changes tier with the rule.
      This project's addition to CAD section 7. Published as cad_provider_tiers.
    columns:
      - name: changes_tier
        description: "{{ doc('profiling_cad_provider_tiers__changes_tier') }}"
