"""Claims from a database server, and results back to one.

`pull` and `export` say what happens, and `connection` speaks ADBC. Only `sources`, `targets` and `uris` are written for
one engine, which is PostgreSQL.
"""
