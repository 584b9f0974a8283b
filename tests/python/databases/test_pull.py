"""pull, from a real server."""

import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path

import duckdb
import pyarrow.parquet as pq
import pytest
from commands_support import command, contents
from cut_connection import cut_after
from support import ROOT, STAGED, Run, build_twin, only

from physician_profiling.databases import sources

NO_RESULTS = Run(Path("absent.duckdb"), 0, "")
SOME_MARTS = ["gem_attributions", "group_names", "group_organizations", "provider_names", "person_aliases"]


def pull(uri, out, *tables, check=True):
    options = [word for table in tables for word in ("--table", table)]
    return command(NO_RESULTS, "pull", uri, *options, "--out", out, check=check)


def columns_of(path):
    return pq.read_table(path).to_pydict()


def test_pulled_claims_give_the_same_marts_as_the_files(database, sample_run, tmp_path):
    """The lines come through a view with the plan's own headings, money, a bare numeric, and times in the evening."""
    names = [path.stem for path in sorted((ROOT / "sample").glob("*.parquet"))]
    for name in names:
        database.load(name, ROOT / "sample" / f"{name}.parquet")
    changed = {
        "person_id": 'person_id::char(20) as "Member No"',
        "paid_amount": "paid_amount::money",
        "allowed_amount": "round(allowed_amount, 3) as allowed_amount",
        "claim_start_date": "(claim_start_date + time '22:30') at time zone 'America/New_York' as claim_start_date",
    }
    values = [changed.get(name, name) for name in pq.read_schema(ROOT / "sample/medical_claim.parquet").names]
    database.execute("alter table medical_claim rename to lines")
    database.execute(f"create view medical_claim as select {', '.join(values)} from lines")
    out = tmp_path / "input"
    out.mkdir()
    (out / "column_map.csv").write_text("table_name,column_name,source_column\nmedical_claim,person_id,Member No\n")

    assert "260,000 rows" in pull(database.uri, out, *(f"{name}=public.{name}" for name in names)).out
    # Every mart is made from the staged rows. So a few marts stand for the rest, which would take a whole build.
    selection = [] if os.environ.get("PROFILING_TEST_EVERY_MART") else only(*STAGED, *SOME_MARTS)
    run = build_twin(tmp_path, *selection, input_dir=out)
    assert set(SOME_MARTS) <= set(run.marts())
    # These describe the files and the run.
    marts = sorted(set(run.marts()) - {"input_quality", "run_parameters", "run_status"})
    with duckdb.connect() as both:
        both.execute(f"attach '{run.database}' as pulled (read_only)")
        both.execute(f"attach '{sample_run.database}' as files (read_only)")
        for table in [*(f"main_profiling_work.{name}" for name in STAGED), *marts]:
            ours, theirs = f"from pulled.{table}", f"from files.{table}"
            differing = both.sql(f"({ours} except all {theirs}) union all ({theirs} except all {ours}) limit 1")
            assert differing.fetchall() == [], table


def test_each_type_arrives_with_its_value(database, tmp_path):
    database.execute("create domain cents as numeric(9, 2)")
    database.execute("create domain price as cents")
    database.execute("create type kind as enum ('dme')")
    cases = [
        ("'-1234.56'::money", Decimal("-1234.56")),
        ("12345678901234567890.12::numeric(22, 2)", Decimal("12345678901234567890.12")),
        ("0.1::price", Decimal("0.10")),
        ("1.234::numeric", "1.2340"),
        ("1e40::numeric", "1" + "0" * 40),
        ("12345::numeric(3, -2)", "12300"),
        ("date '2024-02-29'", date(2024, 2, 29)),
        ("date 'infinity'", date(9999, 12, 31)),
        ("date '-infinity'", date(1, 1, 1)),
        ("timestamp 'infinity'", datetime(9999, 12, 31)),
        ("timestamptz '2024-01-01 03:30+00'", datetime(2023, 12, 31, 22, 30)),
        ("'007'::char(5)", "007"),
        ("'dme'::kind", "dme"),
        ("'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'::uuid", "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"),
        ("interval '2 days'", "2 days"),
        ("'{\"a\": 1}'::jsonb", '{"a": 1}'),
        ("array[250, 401]", ["250", "401"]),
        ("9007199254740993", 2**53 + 1),
        ("7::smallint", 7),
        ("0.1::float8", 0.1),
        ("true", True),
        ("'ab'::bytea", b"ab"),
    ]
    values = ", ".join(f"{sql} as c{number}" for number, (sql, _) in enumerate(cases))
    database.execute(f"create table odd as select {values}")
    database.execute("insert into odd default values")
    outcome = pull(database.uri, tmp_path / "out", "odd=odd")
    assert list(columns_of(tmp_path / "out/odd.parquet").values()) == [[value, None] for _, value in cases]
    assert "odd: the times in c10 are given in the time zone America/New_York" in outcome.out


def test_the_time_zone_can_be_chosen(database, tmp_path, monkeypatch):
    database.execute("create view visits as select timestamptz '2024-01-01 06:00+00' as seen")
    monkeypatch.setenv("PGTZ", "America/Los_Angeles")
    assert "America/Los_Angeles" in pull(database.uri, tmp_path / "out", "visits=visits").out
    assert columns_of(tmp_path / "out/visits.parquet") == {"seen": [datetime(2023, 12, 31, 22)]}


def test_any_text_arrives_as_it_is_whatever_the_databases_encoding(server, tmp_path):
    texts = ["", None, " ", "NULL", "a,b", '"', '""', "\\", '\\"', "\\N", "(", ")", "a\nb", "\r\n", "\n\n", "\t", "é"]
    server.execute("create database latin encoding 'LATIN1' template template0")
    latin = replace(server, name="latin")
    values = ["null" if text is None else f"convert_from('\\x{text.encode().hex()}', 'UTF8')" for text in texts]
    latin.execute(f"create table texts as select one, one as two from unnest(array[{', '.join(values)}]) as one")
    pull(latin.uri, tmp_path / "out", "texts=texts")
    assert columns_of(tmp_path / "out/texts.parquet") == {"one": texts, "two": texts}


def test_names_mean_what_they_do_in_sql_and_nothing_else(database, tmp_path):
    database.execute('create schema "Plan.A"')
    database.execute('create table "Plan.A"."x=""; drop table lines" as select 1 as "Paid ""$"", %s"')
    database.execute("create table lines as select 2 as id")
    database.execute("create materialized view nothing as select 'a' as id where false")
    pull(database.uri, tmp_path / "out", 'a="Plan.A"."x=""; drop table lines"', "b=PUBLIC.Lines", "c=nothing")
    pulled = [columns_of(tmp_path / f"out/{name}.parquet") for name in "abc"]
    assert pulled == [{'Paid "$", %s': [1]}, {"id": [2]}, {"id": []}]
    assert "invalid name syntax" in pull(database.uri, tmp_path / "out", "a=lines; drop table lines", check=False).err
    assert database.rows("select * from lines") == [(2,)]


def test_a_failure_gets_one_line_and_leaves_the_earlier_folder(database, tmp_path):
    database.execute("create table lines as select 1 as id")
    database.execute("create table bad as select 'NaN'::numeric(9, 2) as paid")
    database.execute("create view broken as select 1 / (300000 - id) from generate_series(1, 300000) as id")
    out = tmp_path / "out"
    pull(database.uri, out, "first=lines")
    before = contents(out)
    database.execute("update lines set id = 2")
    for table, message in [
        ("second=public.absent", "Cannot pull second from public.absent: the database has no such table or view."),
        ("second=bad", "Cannot pull second from public.bad: the column paid holds a value that is not a number"),
        ("second=broken", "Cannot pull second from public.broken: division by zero."),
        ("FIRST=lines", "Two tables are named FIRST."),
        ("../second=lines", '"../second" cannot name a file.'),
    ]:
        (line,) = pull(database.uri, out, "first=lines", table, check=False).err.splitlines()
        assert message in line
        assert contents(out) == before
    assert list(tmp_path.iterdir()) == [out]


def test_a_cut_connection_leaves_the_earlier_folder(database, tmp_path):
    database.execute("create table small as select 1 as id")
    database.execute("create view large as select repeat('x', 1000) as filler from generate_series(1, 30000)")
    out = tmp_path / "out"
    pull(database.uri, out, "small=small")
    before = contents(out)
    database.execute("update small set id = 2")
    # Of 30 MB, so that a first batch has been written.
    with cut_after(database, b"from public.large", 20_000_000) as relayed:
        outcome = pull(relayed.uri, out, "small=small", "large=large", check=False)
    assert "Cannot pull large from public.large: the connection to the database was lost." in outcome.err
    assert contents(out) == before
    assert list(tmp_path.iterdir()) == [out]


def test_all_tables_are_read_as_they_stood_at_one_moment(database, tmp_path, monkeypatch):
    for name in ("people", "lines"):
        database.execute(f"create table {name} as select 1 as id")
    read_columns = sources.read_columns

    def after_more_rows(*arguments):
        database.execute("insert into lines values (2)")
        return read_columns(*arguments)

    monkeypatch.setattr(sources, "read_columns", after_more_rows)
    pull(database.uri, tmp_path / "out", "people=people", "lines=lines")
    assert columns_of(tmp_path / "out/lines.parquet") == {"id": [1]}
    assert len(database.rows("select * from lines")) == 3


def test_a_table_that_is_being_reloaded_is_awaited_and_not_read_as_empty(database, tmp_path):
    database.execute("create table lines as select 1 as id")
    with database.connect() as loader, loader.cursor() as cursor, ThreadPoolExecutor(1) as other:
        for sql in ("begin", "truncate lines", "insert into lines values (2)"):
            cursor.execute(sql)

        def commit_once_awaited():
            database.wait_until_a_session_is_blocked()
            cursor.execute("commit")

        other.submit(commit_once_awaited)
        pull(database.uri, tmp_path / "out", "lines=lines")
    assert columns_of(tmp_path / "out/lines.parquet") == {"id": [2]}


def test_a_user_is_told_what_they_may_not_read(database, tmp_path):
    for sql in [
        "create role clerk login password 'pw-of-clerk'",
        "create table lines as select generate_series(1, 3) as id",
        "create table secrets (id int)",
        "grant select on lines to clerk",
        "alter table lines enable row level security",
        "create policy own on lines using (id = 1)",
    ]:
        database.execute(sql)
    uri = database.uri_of("clerk:pw-of-clerk")
    assert "public.lines has row-level security" in pull(uri, tmp_path / "out", "lines=lines").out
    assert "permission denied for table secrets" in pull(uri, tmp_path / "out", "lines=secrets", check=False).err


@pytest.mark.parametrize("theirs", ["medical_claim.csv", "provider.csv"])
def test_a_second_pull_keeps_the_users_lookups_and_refuses_what_it_would_repeat(database, tmp_path, theirs):
    database.execute("create table lines as select 1 as id")
    out = tmp_path / "out"
    pull(database.uri, out, "eligibility=lines", "drug=lines")
    assert out.stat().st_mode & 0o777 == 0o700
    (out / "column_map.csv").write_text("mine")
    assert "The earlier pull's drug.parquet was removed" in pull(database.uri, out, "provider=lines").out
    assert "Your own column_map.csv was kept." in pull(database.uri, out, "provider=lines").out
    assert sorted(path.name for path in out.glob("[a-z]*")) == ["column_map.csv", "provider.parquet"]
    assert (out / "column_map.csv").read_text() == "mine"
    (out / theirs).write_text("mine")
    assert f"holds {theirs}" in pull(database.uri, out, "provider=lines", check=False).err
