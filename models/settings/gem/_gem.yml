models:
  - name: int_settings__gem
    description: One row per variable of GEM I and II, and of this project's additions to them.
