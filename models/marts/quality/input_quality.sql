{{ publish(ref('int_quality__findings')) }}
