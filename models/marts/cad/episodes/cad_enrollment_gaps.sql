{{ publish(ref('int_cad__enrollment_gaps')) }}
