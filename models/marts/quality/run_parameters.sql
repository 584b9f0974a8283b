{{ publish(ref('int_quality__parameters')) }}
