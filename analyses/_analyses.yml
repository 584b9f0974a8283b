version: 2

# Run one with `dbt show --select NAME --limit 50`.
analyses:
  - name: exclusions_that_overlap
    config: &cad
      enabled: "{{ (var('cad_enabled', true) | string | lower != 'false') | as_bool }}"
    description: >
      How many candidates for a coronary artery disease (CAD) episode does each exclusion flag, and how many would be
      included if only that exclusion were lifted?
  - name: codes_behind_exclusions
    config: *cad
    description: >
      Which codes exclude candidates for a coronary artery disease (CAD) episode, and which published or translated
      entry does each code match?
  - name: standard_against_paid_cost
    config: *cad
    description: >
      How much do standard costs differ from the claims' own amounts, by cost category and price source? A stay or
      prescription fill that is only partly inside the period shows its whole amount, but only part of its standard
      cost.
  - name: costliest_episodes
    config: *cad
    description: >
      Which twenty episodes cost the most, in which category, and how much of their cost is removed by winsorizing
      (capping extreme costs)?
  - name: gem_tie_breaks
    config: &gem
      enabled: "{{ (var('gem_enabled', true) | string | lower != 'false') | as_bool }}"
    description: >
      How often does each tie-break decide an attribution? The tie-breaks are in part II step 11 of the CMS group
      attribution method (GEM).
  - name: gem_visits_behind_attributions
    config: *gem
    description: >
      Which claim lines, at the winning group and at its competitors, lie behind each attribution by the CMS group
      attribution method (GEM)?
