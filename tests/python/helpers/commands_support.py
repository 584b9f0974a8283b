"""Runs the commands that read a database, on the sample or on an altered copy of its marts, and reads their pages."""

import io
import re
from collections import defaultdict
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass, fields
from html.parser import HTMLParser

import duckdb
import pytest
from support import Run

from physician_profiling.cli import main

SEEDS_OF_NAMES = (
    "claims__specialties",
    "claims__service_categories",
    "cad__drug_ingredients",
    "gem__measures",
    "gem__code_sets",
)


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
        for seed in SEEDS_OF_NAMES:
            connection.execute(f"create table main_profiling_codes.{seed} as from sample.main_profiling_codes.{seed}")
        for (name,) in run.rows("select table_name from information_schema.tables where table_schema = 'main'"):
            limit = "limit 0" if name == "cad_episode_events" else ""
            connection.execute(f"create table {schema}.{name} as from sample.main.{name} {limit}")
        connection.execute(f"use {schema}; {sql}")
    return Run(database, 0, "")


def result(kind, **given):
    """A result of this kind, with None in the fields that are not given."""
    return kind(**dict.fromkeys(field.name for field in fields(kind)) | given)


def renaming_provider(old, new):
    tables = ["cad_provider_summaries", "cad_provider_reliability", "cad_provider_tiers", "gem_group_providers"]
    columns = [(table, "provider_id") for table in [*tables, "cad_attributions", "provider_names"]]
    columns += [(table, "provider_id") for table in ("gem_clinician_scorecards", "gem_clinician_rates")]
    columns += [(table, "subject_id") for table in ("cad_cost_drivers", "cad_service_differences")]
    return "".join(f"update {table} set {column} = $${new}$$ where {column} = '{old}';" for table, column in columns)


def busiest_providers(run):
    rows = run.rows("select provider_id from cad_provider_reliability order by episodes desc, provider_id")
    return [provider_id for (provider_id,) in rows]


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def pages_of(site):
    """Every page, but of the worklists and visits, which are long and alike, only one small group's."""
    lists = {path for name in ("worklists", "visits") for path in (site / name).rglob("*.html")}
    return [path for path in site.rglob("*.html") if path not in lists or "000000013" in path.as_posix()]


def flat(text):
    return " ".join(text.split())


def numbers(text):
    """Each figure in a text, with its sign, dollar and percent marks."""
    return re.findall(r"[-+\N{MINUS SIGN}]?\$?\d(?:[\d,]*\d)?(?:\.\d+)?%?", text)


class Page(HTMLParser):
    """A page's text, links, tables, and the text of its paragraphs and tiles by class. It is read from `start` on."""

    def __init__(self, path, start="<!doctype html>"):
        super().__init__()
        self.text, self.links, self.tables, self.attributes = "", [], [], []
        self._in_cell, self._open, self.blocks = False, [], defaultdict(list)
        html = path.read_text(encoding="utf-8")
        self.feed(html[html.index(start) :])
        self.text = flat(self.text)
        self.tables = [[[flat(cell) for cell in row] for row in table] for table in self.tables]
        self.rows = [row for table in self.tables for row in table]

    def handle_starttag(self, tag, attributes):
        self.attributes.append(dict(attributes))
        self.links += [value for name, value in attributes if name in ("href", "src")]
        if tag in ("p", "div", "ul"):
            self._open.append((dict(attributes).get("class"), len(self.text)))
        elif tag == "table":
            self.tables.append([])
        elif tag == "tr":
            self.tables[-1].append([])
        elif tag in ("td", "th"):
            self.tables[-1][-1].append("")
            self._in_cell = True
        elif ("class", "whole") in attributes:
            self.tables[-1][-1][-1] += "†"

    def handle_endtag(self, tag):
        self._in_cell &= tag not in ("td", "th")
        if tag in ("p", "div", "ul"):
            name, start = self._open.pop()
            self.blocks[name].append(flat(self.text[start:]))
        self.text += " " * (tag in ("h3", "td", "th", "li"))

    def handle_data(self, data):
        self.text += data
        if self._in_cell:
            self.tables[-1][-1][-1] += data

    def row(self, title, after=None):
        titles = [row[0] for row in self.rows]
        return self.rows[titles.index(title, titles.index(after) if after else 0)][1:]

    def tables_of(self, heading):
        """The rows below the header, of each table whose first heading starts so."""
        return [table[1:] for table in self.tables if table[0][0].startswith(heading)]

    def table(self, heading):
        return next(iter(self.tables_of(heading)), [])


def cad_section(site, provider_id):
    """Of a provider's page. None if they have no page."""
    path = site / f"providers/{provider_id}.html"
    return Page(path, start='<section id="cad">') if path.exists() else None
