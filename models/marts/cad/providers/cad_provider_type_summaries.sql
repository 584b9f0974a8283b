{{ publish(ref('int_cad__provider_type_summaries')) }}
