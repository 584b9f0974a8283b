"""Step 1: which files the folder has, and which table each holds."""
