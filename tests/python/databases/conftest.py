"""A server for each pytest worker that needs one, and an empty database for each test."""

import os

import pytest
from postgres_server import programs_folder, running_server


@pytest.fixture(scope="session")
def server():
    if programs_folder() is None and os.environ.get("CI") != "true":
        pytest.skip("PostgreSQL's server is not installed")
    with pytest.MonkeyPatch.context() as patch:
        # The developer's own settings must not lead a test to their own server.
        for name in [name for name in os.environ if name.startswith("PG")]:
            patch.delenv(name)
        with running_server() as running:
            patch.setenv("PGHOST", "127.0.0.1")
            patch.setenv("PGPORT", str(running.port))
            patch.setenv("PGPASSFILE", "no-such-file")
            yield running


@pytest.fixture
def database(server):
    """Emptying one is much faster than making another."""
    schemas = server.rows("select oid::regnamespace::text from pg_namespace where nspname !~ '^(pg|information)_'")
    server.execute(f"drop schema {', '.join(name for (name,) in schemas)} cascade")
    server.execute("create schema public grant usage on schema public to public")
    return server
