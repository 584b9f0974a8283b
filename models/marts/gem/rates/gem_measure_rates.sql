{{ publish_with_period(ref('int_gem__measure_rates')) }}
