"""The static site. Each module reads marts and suppresses; the templates see only what may be shown."""
