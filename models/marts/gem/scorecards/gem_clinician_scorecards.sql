{{ publish_level(ref('int_gem__scorecards'), 'clinician') }}
