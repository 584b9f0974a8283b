{{ with_history('scorecards', ref('int_gem__period_scorecards'), ref('stg_history__scorecards')) }}
