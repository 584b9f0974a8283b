{{ publish_with_payer(ref('int_gem__measure_results')) }}
