"""Step 2: the files of each table, as relations of raw values."""
