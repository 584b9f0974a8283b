"""export --to, into a real server."""

from concurrent.futures import ThreadPoolExecutor

import duckdb
import pytest
from commands_support import command
from cut_connection import cut_after
from support import Run

from physician_profiling.databases.connection import connect
from physician_profiling.databases.targets import Schema
from physician_profiling.dictionary import read_dictionary

# The least that passes for a complete run, with two marts of its own.
RESULTS = """
    create table run_status as from sample.run_status;
    create table run_parameters as from sample.run_parameters;
    create table cad_a as select 1 as id;
    create table gem_b as select 5 as id, 'first' as note;
"""
SECOND = "update cad_a set id = 2; update gem_b set note = 'second';"
FIRST_ROWS = ([(1,)], [(5, "first")])


@pytest.fixture
def export(sample_run, database, tmp_path):
    """export(sql, *arguments): exports the small results as they are after `sql`."""

    def run(sql="", *arguments, uri=database.uri, schema="results", check=True):
        path = tmp_path / "small.duckdb"
        path.unlink(missing_ok=True)
        with duckdb.connect(path) as connection:
            connection.execute(f"attach '{sample_run.database}' as sample (read_only); {RESULTS} {sql}")
        return command(Run(path, 0, ""), "export", "--to", uri, "--schema", schema, *arguments, check=check)

    return run


def both_tables(database):
    return database.rows("select * from results.cad_a"), database.rows("select * from results.gem_b")


def comment_on(database, table):
    ((comment,),) = database.rows(f"select obj_description('results.{table}'::regclass)")
    return comment


def test_every_mart_comes_back_equal_with_its_dictionary(database, sample_run, tmp_path):
    command(sample_run, "export", "--to", database.uri, "--schema", "results")
    dictionary = {name: words for name, words in read_dictionary().items() if name != "person_names"}
    tables = dict(database.rows("select relname::text, obj_description(relid) from pg_stat_user_tables"))
    assert tables.keys() == dictionary.keys()
    assert [name for name, words in dictionary.items() if not tables[name].startswith(words.table)] == []
    comments = database.rows("""
        select relname::text, attname::text, col_description(relid, attnum)
        from pg_stat_user_tables inner join pg_attribute on attrelid = relid and attnum > 0
    """)
    assert set(comments) == {(name, *each) for name, words in dictionary.items() for each in words.columns.items()}

    # By way of psql's CSV, so that the driver that wrote the rows has no part in reading them.
    database.save_as_csv([f"results.{name}" for name in tables], tmp_path)
    with duckdb.connect(sample_run.database, read_only=True) as marts:
        for name in tables:
            types = {column: data_type for column, data_type, *_ in marts.sql(f"describe {name}").fetchall()}
            back = f"from read_csv('{tmp_path}/results.{name}.csv', columns = {types}, auto_detect = false, "
            back += "allow_quoted_nulls = false)"
            differing = marts.sql(f"({back} except all from {name}) union all (from {name} except all {back})")
            assert differing.fetchall() == [], name


def test_decimals_are_exact_and_names_and_values_are_text(database, export):
    amounts = ["-9999999999999999.99", "-0.01", "0.00", "0.10", "10000.00", "100000000.01"]
    sql = f'create table cad_c as select unnest({amounts})::decimal(18, 2) as paid, $$a\'"\\,\né$$ as "order"'
    export(sql, schema='My "results"; --')
    rows = database.rows('select paid::text, "order" from "My ""results""; --".cad_c order by cad_c.paid')
    assert rows == [(amount, "a'\"\\,\né") for amount in amounts]
    assert "1 to 63 bytes" in export(schema="é" * 32, check=False).err


def test_a_view_and_a_grant_survive_a_second_export_that_adds_a_column(database, export):
    export()
    for sql in [
        "create role dashboard login password 'pw-of-dashboard'",
        "create view notes as select note from results.gem_b",
        "grant usage on schema results to dashboard",
        "grant select on notes, results.gem_b to dashboard",
    ]:
        database.execute(sql)
    export(SECOND + "create or replace table gem_b as select 0.5::double as share, * from gem_b")
    with connect(database.uri_of("dashboard:pw-of-dashboard")) as dashboard:
        assert dashboard.rows("select * from notes") == [("second",)]
        assert dashboard.rows("select id, note, share from results.gem_b") == [(5, "second", 0.5)]
    assert "gem_b.share is not in these results" in export().out


def test_the_right_to_create_tables_in_one_schema_is_enough(database, export):
    database.execute("create role writer login password 'pw-of-writer'")
    uri = database.uri_of("writer:pw-of-writer")
    assert "permission denied for database" in export(uri=uri, check=False).err
    database.execute("create schema results authorization writer")
    export(uri=uri)
    assert both_tables(database) == FIRST_ROWS


@pytest.mark.parametrize(
    ("marker", "more_bytes", "message"),
    [
        (
            b'from only "results"."gem_b"',
            100_000,
            "gem_b to the schema results: the connection to the database was lost.",
        ),
        (b"commit\0", 0, "has either all the new rows or all the earlier ones"),
    ],
)
def test_a_cut_connection_leaves_all_the_earlier_tables(database, export, marker, more_bytes, message):
    export()
    larger = SECOND + "create table cad_new as select 1 as id; insert into gem_b select range, 'x' from range(50000)"
    with cut_after(database, marker, more_bytes) as relayed:
        (line,) = export(larger, uri=relayed.uri, check=False).err.splitlines()
    assert message in line
    assert both_tables(database) == FIRST_ROWS
    assert database.rows("select to_regclass('results.cad_new')::text") == [(None,)]


@pytest.mark.parametrize(
    ("in_database", "in_results", "message"),
    [
        (["alter table results.gem_b alter id type real"], "", "its column id is real there, and must be integer"),
        (["comment on table results.gem_b is 'Mine'"], "", "does not say that an export wrote it"),
        (
            ["create table results.gem_c (id int)"],
            "create table gem_c (id int)",
            "does not say that an export wrote it",
        ),
        ([], "update gem_b set note = chr(0)", "0x00, in the column note"),
        ([], "update run_status set is_complete = false", "holds no complete run"),
        (
            [
                "alter table results.gem_b add unique (id)",
                "create table mine (id int references results.gem_b (id) on delete cascade)",
            ],
            "",
            "would change mine, through a foreign key",
        ),
    ],
)
def test_a_refusal_leaves_all_the_earlier_tables(database, export, in_database, in_results, message):
    export()
    for sql in in_database:
        database.execute(sql)
    (line,) = export(SECOND + in_results, check=False).err.splitlines()
    assert message in line
    assert both_tables(database) == FIRST_ROWS


def test_a_whole_export_empties_what_it_no_longer_writes_and_touches_nothing_else(database, export):
    export("create table cad_kept as select 7 as id")
    database.execute("alter table results.cad_kept rename to cad_archive")
    database.execute("create table results.cad_mine as select 8 as id")
    outcome = export(SECOND + "update run_parameters set value = 'false' where name = 'cad_enabled'")
    assert "so they are now empty: cad_a." in outcome.out
    assert both_tables(database) == ([], [(5, "second")])
    assert "emptied it" in comment_on(database, "cad_a")
    assert database.rows("select * from results.cad_archive cross join results.cad_mine as mine (other)") == [(7, 8)]


def test_naming_tables_leaves_the_others_and_says_that_they_may_be_stale(database, export):
    export()
    assert "Warning: --tables left out cad_a, run_parameters," in export(SECOND, "--tables", "gem_b").out
    assert both_tables(database) == ([(1,)], [(5, "second")])
    assert "may be of an earlier build" in comment_on(database, "cad_a")
    export()
    assert "earlier build" not in comment_on(database, "cad_a")


def test_two_exports_at_once_take_turns(database, export):
    export()
    with connect(database.uri) as connection, ThreadPoolExecutor(1) as other:
        first = Schema(connection, "results")
        first.begin()
        first.delete_rows("cad_a")
        connection.execute("insert into results.cad_a values (9)")

        def commit_once_awaited():
            database.wait_until_a_session_is_blocked()
            first.commit()

        other.submit(commit_once_awaited)
        export(SECOND)
    assert database.rows("select * from results.cad_a") == [(2,)]


def test_options_for_files_and_for_a_database_do_not_mix(database, sample_run, tmp_path):
    for arguments, message in [
        (["--to", database.uri], "--to and --schema go together"),
        (["--out", tmp_path / "out", "--schema", "results"], "--to and --schema go together"),
        (["--to", database.uri, "--schema", "results", "--format", "csv"], "--format is for files"),
    ]:
        assert message in command(sample_run, "export", *arguments, check=False).err
