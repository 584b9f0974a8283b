{{ settings_table('input') }}
