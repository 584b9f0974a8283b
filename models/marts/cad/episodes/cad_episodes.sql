{{ publish(ref('int_cad__episodes')) }}
