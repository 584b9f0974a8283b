"""Runs the commands that read a database, on the sample or on an altered copy of its marts, and reads their pages."""

import io
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from html.parser import HTMLParser

import duckdb
import pytest
from support import Run

from physician_profiling.cli import main


@dataclass
class Outcome:
    code: int
    out: str
    err: str


def command(run, *arguments, check=True):
    with (
        pytest.MonkeyPatch.context() as patch,
        redirect_stdout(io.StringIO()) as out,
        redirect_stderr(io.StringIO()) as err,
    ):
        patch.setenv("PROFILING_DB", str(run.database))
        code = main([str(argument) for argument in arguments])
    assert code == (0 if check else 1), err.getvalue()
    return Outcome(code, out.getvalue(), err.getvalue())


def altered(run, folder, sql="", schema="main"):
    """A copy of the marts and the seeds of names, after `sql`. The largest mart, of events, is left empty."""
    database = folder / "altered.duckdb"
    with duckdb.connect(database) as connection:
        connection.execute(f"attach '{run.database}' as sample (read_only)")
        connection.execute(f"create schema if not exists {schema}; create schema main_profiling_codes")
        for seed in ("claims__specialties", "gem__measures", "gem__measure_definitions"):
            connection.execute(f"create table main_profiling_codes.{seed} as from sample.main_profiling_codes.{seed}")
        for (name,) in run.rows("select table_name from information_schema.tables where table_schema = 'main'"):
            limit = "limit 0" if name == "cad_episode_events" else ""
            connection.execute(f"create table {schema}.{name} as from sample.main.{name} {limit}")
        connection.execute(f"use {schema}; {sql}")
    return Run(database, 0, "")


def renaming_provider(old, new):
    tables = ["cad_provider_summaries", "cad_provider_reliability", "cad_provider_tiers", "gem_group_providers"]
    return "".join(f"update {table} set provider_id = $${new}$$ where provider_id = '{old}';" for table in tables)


def busiest_providers(run):
    rows = run.rows("select provider_id from cad_provider_reliability order by episodes desc, provider_id")
    return [provider_id for (provider_id,) in rows]


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


class Page(HTMLParser):
    """A page's text, links and table rows."""

    def __init__(self, path):
        super().__init__()
        self.text, self.links, self.rows, self._in_cell = "", [], [], False
        self.feed(path.read_text(encoding="utf-8"))
        self.text = " ".join(self.text.split())
        self.rows = [[" ".join(cell.split()) for cell in row] for row in self.rows]

    def handle_starttag(self, tag, attributes):
        self.links += [value for name, value in attributes if name in ("href", "src")]
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.rows[-1].append("")
            self._in_cell = True
        elif ("class", "whole") in attributes:
            self.rows[-1][-1] += "†"

    def handle_endtag(self, tag):
        self._in_cell &= tag not in ("td", "th")

    def handle_data(self, data):
        self.text += data
        if self._in_cell:
            self.rows[-1][-1] += data

    def row(self, title, after=None):
        titles = [row[0] for row in self.rows]
        return self.rows[titles.index(title, titles.index(after) if after else 0)][1:]
