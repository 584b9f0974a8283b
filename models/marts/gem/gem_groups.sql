{{ publish(ref('int_gem__groups')) }}
