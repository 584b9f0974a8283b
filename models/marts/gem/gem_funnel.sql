{{ publish(ref('int_gem__funnel')) }}
