{{ publish(ref('int_gem__attributions')) }}
