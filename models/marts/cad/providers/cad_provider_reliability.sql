{{ publish(ref('int_cad__provider_reliability')) }}
