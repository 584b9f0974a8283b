"""One module per command, each with HELP, DESCRIPTION, add_arguments and run."""
