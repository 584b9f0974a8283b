models:
  - name: int_settings__gem
    description: >
      One row per variable of the CMS group attribution method (GEM), parts I and II, and of this project's additions to
      it.
