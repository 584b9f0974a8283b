{{ publish_with_payer(ref('int_gem__cost_hccs')) }}
