{{ publish(ref('int_cad__timed_revascularizations')) }}
