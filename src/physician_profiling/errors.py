"""The error that the command line prints as a message rather than a traceback."""


class UserError(Exception):
    """Something that the user can fix. The message says what and how."""
