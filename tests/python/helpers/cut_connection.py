"""A relay to our own PostgreSQL server, which drops the connection at a chosen point."""

import select
import socket
import threading
from contextlib import contextmanager, suppress
from dataclasses import replace


@contextmanager
def cut_after(database, marker, more_bytes=0):
    """The database by way of the relay. It stops so many bytes after the client has sent `marker`."""

    def relay(listener):
        # The driver opens a first connection only to learn the server's types.
        with suppress(OSError):
            while True:
                with listener.accept()[0] as client, socket.create_connection(("127.0.0.1", database.port)) as server:
                    _pass_on(client, server, marker, more_bytes)

    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=relay, args=[listener], daemon=True).start()
        yield replace(database, port=listener.getsockname()[1])
        listener.shutdown(socket.SHUT_RDWR)


def _pass_on(client, server, marker, more_bytes):
    has_seen_marker = False
    while True:
        for sender in select.select([client, server], [], [])[0]:
            data = sender.recv(16_384)
            has_seen_marker |= sender is client and marker in data
            if has_seen_marker:
                more_bytes -= len(data)
            if not data or more_bytes < 0:
                return
            (server if sender is client else client).sendall(data)
