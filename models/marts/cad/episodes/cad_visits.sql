{{ publish(ref('int_cad__visits')) }}
