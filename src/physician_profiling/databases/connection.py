"""A connection through ADBC, whose every failure is one line with no password in it."""

import re
from collections.abc import Generator, Iterator
from contextlib import contextmanager, suppress
from typing import Any

import pyarrow as pa

from physician_profiling.databases import uris
from physician_profiling.errors import UserError

NO_DRIVER = (
    "The PostgreSQL driver is not installed. Install this project's postgresql extra, "
    "or run `pip install adbc-driver-postgresql` in the same environment."
)
LOST = "the connection to the database was lost"
_SIGNS_OF_LOSS = re.compile(
    r"closed the connection|no connection to the server|connection (not open|has been closed)|terminating connection"
    r"|could not (receive|send) data|SSL SYSCALL|SSL error"
)

# Whatever the server's own defaults: text is UTF-8, a backslash is a character, and no lock is awaited for ever.
SESSION_SETTINGS = """
    select
        set_config('client_encoding', 'UTF8', false),
        set_config('standard_conforming_strings', 'on', false),
        set_config('lock_timeout', coalesce(nullif(current_setting('lock_timeout'), '0'), '60s'), false)
"""


class DatabaseError(Exception):
    """The server's or the driver's reason, as a clause. `explained` says what was being done."""


class Connection:
    """Each statement stands alone until `execute` begins a transaction. Closing rolls an open one back."""

    def __init__(self, connection: Any) -> None:
        self._connection = connection

    def execute(self, sql: str) -> None:
        with self._cursor() as cursor:
            cursor.execute(sql)

    def rows(self, sql: str, *parameters: object) -> list[tuple]:
        with self._cursor() as cursor:
            return cursor.execute(sql, parameters or None).fetchall()

    def batches(self, sql: str) -> Generator[pa.RecordBatch, None, None]:
        """Only one is in memory at a time."""
        with self._cursor() as cursor:
            yield from cursor.execute(sql).fetch_record_batch()

    def append(self, schema: str, table: str, batch: pa.RecordBatch) -> int:
        """Returns the number of rows that the table took. The driver does not check that the types are the table's."""
        with self._cursor() as cursor:
            return cursor.adbc_ingest(table, batch, mode="append", db_schema_name=schema)

    @contextmanager
    def _cursor(self) -> Iterator[Any]:
        try:
            with self._connection.cursor() as cursor:
                yield cursor
        except (self._connection.Error, pa.ArrowException, OSError) as error:
            raise DatabaseError(_reason(error)) from None


@contextmanager
def connect(uri: str) -> Iterator[Connection]:
    passwords = uris.passwords_of(uri)
    try:
        from adbc_driver_postgresql import dbapi
    except ImportError:
        raise UserError(NO_DRIVER) from None
    try:
        opened = dbapi.connect(uri, autocommit=True)
    except dbapi.Error as error:
        # A traceback must not show the driver's own error either.
        raise UserError(_why_not_connected(str(error), passwords)) from None
    try:
        connection = Connection(opened)
        with explained("Cannot use the database"):
            connection.rows(SESSION_SETTINGS)
        yield connection
    finally:
        with suppress(dbapi.Error):
            opened.close()


@contextmanager
def explained(failure: str, outcome: str = "") -> Iterator[None]:
    try:
        yield
    except DatabaseError as error:
        raise UserError(f"{failure}: {error}. {outcome}".strip()) from None


def _why_not_connected(message: str, passwords: list[str]) -> str:
    # Such a message quotes a piece of the URI, which may be a piece of a password.
    if "URI" in message:
        return f"{uris.MALFORMED} Each setting must be one that PostgreSQL knows."
    reason = message.partition("Failed to connect: ")[2] or message
    reason = uris.without_known_passwords(reason, passwords).strip().splitlines()[0]
    reason = " ".join(reason.replace("FATAL:", "").split())
    hint = " Give it in PGPASSWORD or in ~/.pgpass." if "no password supplied" in reason else ""
    return f"Cannot connect to the database: {reason.rstrip('.')}.{hint}"


def _reason(error: Exception) -> str:
    """Without the server's details and the query, which may quote a row."""
    message = str(error)
    if _SIGNS_OF_LOSS.search(message):
        return LOST
    reason = re.split(r"(?:ERROR|FATAL):  ", message, maxsplit=1)[-1].strip().partition("\n")[0].rstrip(".")
    if "lock timeout" in reason:
        return "another session has held a lock for too long, so try again when it has finished"
    column = re.search(r"CONTEXT:  COPY .*, column (\w+)", message)
    return f"{reason}, in the column {column[1]}" if column else reason
