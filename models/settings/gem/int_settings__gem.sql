{{ settings_table('gem') }}
