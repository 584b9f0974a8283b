{{ publish(ref('int_cad__risk_models')) }}
