"""Step 3: every value checked, and given its type."""
