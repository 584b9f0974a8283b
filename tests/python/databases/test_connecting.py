"""Reaching a database: every failure is one line, and no line has a password."""

import sys
import traceback

import pytest
from commands_support import command
from postgres_server import PASSWORD, USER

from physician_profiling.cli import main
from physician_profiling.databases.connection import connect
from physician_profiling.errors import UserError


@pytest.fixture(params=["pull", "export"])
def refusal(request, sample_run, tmp_path):
    """refusal(uri): the one line that the command prints."""

    def line_for(uri):
        arguments = {
            "pull": [uri, "--table", "a=b", "--out", tmp_path / "out"],
            "export": ["--to", uri, "--schema", "results", "--tables", "run_parameters"],
        }
        outcome = command(sample_run, request.param, *arguments[request.param], check=False)
        assert (outcome.out, list(tmp_path.iterdir())) == ("", [])
        (line,) = outcome.err.splitlines()
        return line

    return line_for


def test_a_wrong_or_absent_password(server, refusal):
    line = refusal(server.uri_of(f"{USER}:sesame"))
    assert f'password authentication failed for user "{USER}"' in line and "sesame" not in line
    assert "Give it in PGPASSWORD" in refusal(server.uri_of(USER))
    # The server repeats the user's name, which may be the password too.
    assert "sesame" not in refusal(server.uri_of("sesame:ses%61me"))


def test_a_missing_driver(server, refusal, monkeypatch):
    monkeypatch.setitem(sys.modules, "adbc_driver_postgresql", None)
    assert "run `pip install adbc-driver-postgresql`" in refusal(server.uri)


@pytest.mark.parametrize(
    "form",
    [
        "postgresql://analyst:open%zzsesame@{}/postgres",
        "postgresql://analyst:open%00sesame@{}/postgres",
        "postgresql://analyst:open@sesame@{}/postgres",
        "postgresql://analyst:open/sesame@{}/postgres",
        "postgresql://analyst:open sesame@{}/postgres",
        "postgresql://analyst:sesame@[{}/postgres",
        "postgresql://{}/postgres?password=open&sesame",
        "postgresql://{}/postgres?password=open&sesame=1",
        "postgresql:/analyst:sesame@{}/postgres",
        "mysql://analyst:sesame@{}/postgres",
    ],
)
def test_a_malformed_uri_is_not_quoted_even_in_a_traceback(server, form):
    uri = form.format(f"127.0.0.1:{server.port}")
    with pytest.raises(UserError, match=r"^The URI .*postgresql://") as caught, connect(uri):
        pass
    assert "sesame" not in "".join(traceback.format_exception(caught.value))


@pytest.mark.parametrize(
    "words",
    [
        "{uri}",
        "export --out {uri}",
        "export --out a {uri}",
        "pull {uri} --out a --table {uri}",
        "pull {uri} {password}@after_a_space --out a --table a=b",
    ],
)
def test_a_uri_in_the_wrong_place_is_not_quoted(server, capsys, tmp_path, monkeypatch, words):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(SystemExit):
        main(words.format(uri=server.uri, password=PASSWORD).split())
    message = capsys.readouterr().err
    assert "error: " in message and PASSWORD not in message


def test_the_password_may_come_from_postgresqls_own_settings(server, tmp_path, monkeypatch):
    def user_of(uri):
        with connect(uri) as connection:
            return connection.rows("select current_user::text")

    with monkeypatch.context() as patch:
        patch.setenv("PGPASSWORD", PASSWORD)
        assert user_of(server.uri_of(USER)) == [(USER,)]
    passwords = tmp_path / "pgpass"
    passwords.touch(0o600)
    passwords.write_text(f"127.0.0.1:{server.port}:*:{USER}:{PASSWORD}\n")
    monkeypatch.setenv("PGPASSFILE", str(passwords))
    assert user_of(f"postgres://127.0.0.1:{server.port}/postgres?user={USER}&sslmode=disable") == [(USER,)]
