{{ publish(ref('int_cad__candidates')) }}
