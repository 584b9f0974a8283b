{{ stored_history('patients') }}
