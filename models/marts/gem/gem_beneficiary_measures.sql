{{ publish_with_payer(ref('int_gem__beneficiary_measures')) }}
