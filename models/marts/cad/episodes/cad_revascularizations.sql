{{ publish(ref('int_cad__revascularizations')) }}
