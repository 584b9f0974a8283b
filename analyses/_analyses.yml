version: 2

# Run one with `dbt show --select NAME --limit 50`.
analyses:
  - name: exclusions_that_overlap
    config: &cad
      enabled: "{{ (var('cad_enabled', true) | string | lower != 'false') | as_bool }}"
    description: How many CAD candidates does each exclusion flag, and how many would return if it alone were lifted?
  - name: codes_behind_exclusions
    config: *cad
    description: Which codes exclude CAD candidates, and under which published or translated entry?
  - name: standard_against_paid_cost
    config: *cad
    description: >
      How far do standard costs stand from the claims' own amounts, by category and price source? A stay or fill that
      straddles the period's edge shows its whole amount but only part of its standard cost.
  - name: costliest_episodes
    config: *cad
    description: Which twenty episodes cost most, in what category, and how much does winsorizing take off?
  - name: gem_tie_breaks
    config: &gem
      enabled: "{{ (var('gem_enabled', true) | string | lower != 'false') | as_bool }}"
    description: How often does each step of GEM II step 11 decide an attribution?
  - name: gem_visits_behind_attributions
    config: *gem
    description: Which claim lines, at the winning group and its competitors, lie behind each GEM attribution?
