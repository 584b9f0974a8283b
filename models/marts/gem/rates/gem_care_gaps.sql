{{ publish(ref('int_gem__care_gaps')) }}
