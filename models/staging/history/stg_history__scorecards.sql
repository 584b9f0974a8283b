{{ stored_history('scorecards') }}
