{{ publish_level(ref('int_gem__group_composites'), 'group') }}
