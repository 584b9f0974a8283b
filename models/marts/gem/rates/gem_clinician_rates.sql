{{ publish_level(ref('int_gem__group_rates'), 'clinician') }}
