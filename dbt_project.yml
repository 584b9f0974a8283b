name: physician_profiling
version: "0.3.1"
profile: physician_profiling
require-dbt-version: [">=1.11.0", "<1.13.0"]

# Variables, with their defaults and allowed values, are in macros/settings/variables.sql.

flags:
  send_anonymous_usage_stats: false
  skip_nodes_if_on_run_start_fails: true

# The overview is the front page of the docs, so it must not load inside another project.
docs-paths: [models/docs, "{{ 'models/overview' if target.profile_name == 'physician_profiling' else 'seeds' }}"]

clean-targets: [target, logs]

on-run-start:
  - "{{ physician_profiling.start_run() }}"

on-run-end:
  - "{{ physician_profiling.end_run(results) }}"

seeds:
  physician_profiling:
    +schema: profiling_codes
    # Otherwise dbt keeps a seed's table and refills it, which fails when a release has changed its columns.
    +full_refresh: true
    +docs: {node_color: "#6b7280"}

models:
  physician_profiling:
    +materialized: profiling_table
    +schema: profiling_work
    # Most models read a variable, so showing these would bury the lineage.
    settings:
      +docs: {show: false}
    staging:
      +docs: {node_color: "#b45309"}
      # A layout's models, so that only those of the layout in use are run.
      +materialized: ephemeral
      input: {+materialized: profiling_table}
      normalized: {+materialized: profiling_table}
    intermediate:
      +docs: {node_color: "#2563eb"}
      # The lineage views start at the cleaned claims, so these have the color of staging.
      claims:
        +docs: {node_color: "#b45309"}
      gem:
        +enabled: &gem_enabled "{{ (var('gem_enabled', true) | string | lower != 'false') | as_bool }}"
        measures:
          from_claims:
            +enabled: "{{ ('false' not in (var('gem_enabled', true) ~ var('gem_quality_enabled', true)) | lower) | as_bool }}"
      cad: &cad
        +enabled: "{{ (var('cad_enabled', true) | string | lower != 'false') | as_bool }}"
    marts:
      +docs: {node_color: "#7e22ce"}
      # In another project the marts get a schema of their own, so that no table name clashes.
      +schema: "{{ (none if target.profile_name == 'physician_profiling' else 'profiling') | as_native }}"
      +access: public
      +contract:
        enforced: true
      gem: &gem
        +enabled: *gem_enabled
      cad: *cad

# Unit tests check this code and not the claims, so only `make test` asks for them.
unit_tests:
  physician_profiling:
    +enabled: "{{ (env_var('PROFILING_UNIT_TESTS', '') != '') | as_bool }}"

data_tests:
  physician_profiling:
    gem: *gem
    cad: *cad
