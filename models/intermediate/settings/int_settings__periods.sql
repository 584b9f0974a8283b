{{ settings_table('periods') }}
