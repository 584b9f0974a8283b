{{ publish_with_payer(ref('int_gem__risk_scores')) }}
