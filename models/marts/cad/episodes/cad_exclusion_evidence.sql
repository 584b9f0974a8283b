{{ publish(ref('int_cad__exclusion_evidence')) }}
