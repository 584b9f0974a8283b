{{ settings_table('pricing') }}
