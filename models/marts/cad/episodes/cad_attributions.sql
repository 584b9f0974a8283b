{{ publish(ref('int_cad__attributions')) }}
