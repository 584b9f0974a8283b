"""The two reports of each shared build, and the sample's marts as plain rows."""

from functools import cache

import duckdb
import pytest
from commands_support import command
from support import Run

from physician_profiling.database import Row


def written(built_once, run, name, *arguments):
    def make(folder):
        return Run(run.database, 0, command(run, "report", "--out", folder / "site", *arguments).out)

    return built_once(name, make).database.with_name("site")


@pytest.fixture(scope="session")
def site(built_once, sample_run):
    return written(built_once, sample_run, "public_report")


@pytest.fixture(scope="session")
def confidential_site(built_once, sample_run):
    return written(built_once, sample_run, "confidential_report", "--confidential")


@pytest.fixture(scope="session")
def monthly_site(built_once, monthly_run):
    return written(built_once, monthly_run, "monthly_public_report")


@pytest.fixture(scope="session")
def monthly_confidential_site(built_once, monthly_run):
    return written(built_once, monthly_run, "monthly_confidential_report", "--confidential")


@pytest.fixture(scope="session")
def query(sample_run):
    """query(sql, **equal): the rows of a query, read once, that have those values."""

    @cache
    def all_rows(sql):
        with duckdb.connect(sample_run.database, read_only=True) as connection:
            connection.execute("set search_path = 'main,main_profiling_work,main_profiling_codes'")
            return [Row(**row) for row in connection.sql(sql).to_arrow_table().to_pylist()]

    def rows(sql, **equal):
        found = all_rows(sql if " " in sql else f"from {sql}")
        return [row for row in found if all(getattr(row, name) == value for name, value in equal.items())]

    return rows
