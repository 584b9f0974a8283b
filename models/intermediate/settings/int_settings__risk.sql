{{ settings_table('risk') }}
