{{ settings_table('cohort') }}
