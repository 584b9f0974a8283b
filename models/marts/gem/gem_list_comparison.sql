{{ publish_with_payer(ref('int_gem__list_comparison')) }}
