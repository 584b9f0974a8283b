{{ stored_history('rates') }}
