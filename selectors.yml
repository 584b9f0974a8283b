selectors:
  # After changing only these variables, rebuild with `dbt build --selector NAME`. Neither rereads the claims.
  - name: risk
    description: Rebuilds every model that cad_winsorize, cad_risk_model or cad_refit_seed can change.
    definition: int_settings__risk+
  - name: attribution
    description: Rebuilds every model that the attribution percentages or cad_min_episodes can change.
    definition: int_settings__attribution+

  # These fill the history, in this order, as `physician-profiling build --periods` does.
  - name: first_period
    description: Reads and cleans the claims, and stores a period in the history. It builds no mart.
    definition:
      union:
        - &claims
          union:
            - {method: fqn, value: "stg_profiling__*", parents: true, indirect_selection: cautious}
            - {method: fqn, value: "int_claims__*", parents: true, indirect_selection: cautious}
            - {method: fqn, value: "int_codes__*", parents: true, indirect_selection: cautious}
            - {method: fqn, value: "int_stays__*", parents: true, indirect_selection: cautious}
            - exclude: [&period {method: fqn, value: int_settings__periods, children: true}]
        - &history {method: fqn, value: "int_gem__period_*", parents: true, indirect_selection: cautious}
  - name: next_period
    description: Stores another period in the history, from the claims that are already cleaned. It builds no mart.
    definition:
      intersection: [*period, *history]
  - name: last_period
    description: Builds every mart and stores the period, from the claims that are already cleaned.
    definition:
      union: [{method: fqn, value: "*"}, {exclude: [*claims]}]
