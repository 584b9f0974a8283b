"""The adapter behind the `spark` target. Nothing imports it on DuckDB."""
