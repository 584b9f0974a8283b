"""Claims from a database server, and results back to one.

`pull` and `export` say what happens, and hold no SQL for the server. Another engine would need its driver in
`connection` and `uris`, and its own `sources` and `targets`.
"""
