{{ publish_level(ref('int_gem__group_category_costs'), 'organization') }}
