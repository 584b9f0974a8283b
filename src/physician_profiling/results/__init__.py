"""The results of a run as frozen dataclasses. Every query of a mart is here, and nothing here is worded or hidden.

A reader is a function that gives `Marts.read` a dataclass and the rest of a query. It gives no rows when its method is
off, or when the database is of a release that had no such mart, so callers need not ask first.
"""
