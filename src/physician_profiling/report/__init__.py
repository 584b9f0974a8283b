"""The static site. Each module takes results and suppresses; the templates see only what may be shown."""
