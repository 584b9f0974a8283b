{{ publish(ref('int_gem__measure_rates')) }}
