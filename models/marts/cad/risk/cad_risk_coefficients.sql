{{ publish(ref('int_cad__risk_coefficients')) }}
