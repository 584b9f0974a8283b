{{ publish(ref('int_gem__attribution_candidates')) }}
