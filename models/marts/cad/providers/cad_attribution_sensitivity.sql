{{ publish(ref('int_cad__attribution_sensitivity')) }}
