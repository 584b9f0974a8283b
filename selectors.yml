# After changing only these variables, rebuild with `dbt build --selector NAME`. Neither rereads the claims.
selectors:
  - name: risk
    description: All that cad_winsorize, cad_risk_model and cad_refit_seed can change.
    definition: int_settings__risk+
  - name: attribution
    description: All that the attribution percentages and cad_min_episodes can change.
    definition: int_settings__attribution+
