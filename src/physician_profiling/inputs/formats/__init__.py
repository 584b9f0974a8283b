"""What each file format needs before DuckDB can read it."""
