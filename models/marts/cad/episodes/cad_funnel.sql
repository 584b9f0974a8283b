{{ publish(ref('int_cad__funnel')) }}
