{{ publish_with_period(ref('int_gem__group_providers')) }}
