{{ publish_with_period(ref('int_cad__provider_tiers')) }}
