"""Builds seed rows from public-domain government tables, one module per subject."""
