{{ settings_table('attribution') }}
