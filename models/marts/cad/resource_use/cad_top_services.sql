{{ publish(ref('int_cad__top_services')) }}
