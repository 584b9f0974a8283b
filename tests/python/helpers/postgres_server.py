"""A PostgreSQL server of our own on 127.0.0.1, for the tests and the benchmark."""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.parquet as pq
from adbc_driver_postgresql import dbapi

USER, PASSWORD = "analyst", "hush-7c1f"
# The data is thrown away, so nothing needs to reach the disk.
SETTINGS = {
    "listen_addresses": "127.0.0.1",
    "unix_socket_directories": "",
    "fsync": "off",
    "autovacuum": "off",
    "timezone": "America/New_York",
}


def programs_folder() -> Path | None:
    """Debian and Ubuntu keep the server's programs off the path."""
    if initdb := shutil.which("initdb"):
        return Path(initdb).resolve().parent
    return max((path.parent for path in Path("/usr/lib/postgresql").glob("*/bin/initdb")), default=None)


@dataclass(frozen=True)
class Database:
    port: int
    name: str = "postgres"

    @property
    def uri(self) -> str:
        return self.uri_of(f"{USER}:{PASSWORD}")

    @property
    def psql(self) -> list[str]:
        return [f"{programs_folder()}/psql", self.uri, "--no-psqlrc", "--quiet"]

    def uri_of(self, login: str) -> str:
        return f"postgresql://{login}@127.0.0.1:{self.port}/{self.name}"

    def connect(self) -> Any:
        return dbapi.connect(self.uri, autocommit=True)

    def execute(self, sql: str) -> None:
        with self.connect() as connection, connection.cursor() as cursor:
            cursor.execute(sql)

    def rows(self, sql: str) -> list[tuple]:
        with self.connect() as connection, connection.cursor() as cursor:
            return cursor.execute(sql).fetchall()

    def wait_until_a_session_is_blocked(self) -> None:
        deadline = time.monotonic() + 60
        while not self.rows("select 1 from pg_locks where not granted") and time.monotonic() < deadline:
            time.sleep(0.05)

    def load(self, table: str, path: Path) -> None:
        """Makes a table of a Parquet file, with amounts as numeric(12, 2)."""
        file = pq.ParquetFile(path)
        with self.connect() as connection, connection.cursor() as cursor:
            cursor.adbc_ingest(table, file.schema_arrow.empty_table())
            for field in file.schema_arrow:
                if pa.types.is_decimal(field.type):
                    cursor.execute(f"alter table {table} alter {field.name} type numeric(12, 2)")
            for batch in file.iter_batches():
                cursor.adbc_ingest(table, batch, mode="append")

    def save_as_csv(self, tables: list[str], folder: Path) -> None:
        copies = [rf"--command=\copy {table} to '{table}.csv' csv" for table in tables]
        subprocess.run([*self.psql, *copies], cwd=folder, check=True)


@contextmanager
def running_server() -> Iterator[Database]:
    programs = programs_folder()
    if programs is None:
        raise RuntimeError("PostgreSQL's server is not installed: there is no initdb.")
    with tempfile.TemporaryDirectory(prefix="postgres-") as name:
        folder = Path(name)
        (folder / "password").write_text(PASSWORD)
        as_owner: dict[str, Any] = {"cwd": folder}
        # PostgreSQL refuses to run as root.
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            as_owner["user"] = "nobody"
            for path in (folder, folder / "password"):
                shutil.chown(path, "nobody")
        options = ["--auth=md5", "--pwfile=password", "--encoding=UTF8", "--locale=C", "--no-sync"]
        initdb = [str(programs / "initdb"), "--pgdata=data", f"--username={USER}", *options]
        subprocess.run(initdb, check=True, stdout=subprocess.DEVNULL, **as_owner)

        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        settings = [f"--{setting}={value}" for setting, value in (SETTINGS | {"port": str(port)}).items()]
        log = folder / "log"
        with log.open("w") as output:
            server = subprocess.Popen([str(programs / "postgres"), "-D", "data", *settings], stderr=output, **as_owner)
        try:
            while "ready to accept connections" not in log.read_text():
                if server.poll() is not None:
                    raise RuntimeError(f"PostgreSQL did not start:\n{log.read_text()}")
                time.sleep(0.05)
            yield Database(port)
        finally:
            server.send_signal(signal.SIGQUIT)  # Stops at once, whoever is connected.
            server.wait()
