{{ publish(ref('int_ratings__coverage')) }}
