{{ publish_with_payer(ref('int_gem__attribution_candidates')) }}
