"""What dbt cannot do itself: read messy files, generate claims, and present results."""
