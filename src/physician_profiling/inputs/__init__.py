"""Turns a folder of files into checked, typed relations for the staging models. Start at `reader.read_input`."""
