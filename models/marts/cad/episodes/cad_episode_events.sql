{{ publish(ref('int_cad__episode_events')) }}
