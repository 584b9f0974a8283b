"""Runs dbt on a folder of input, apart from every other test."""

import json
import os
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pytest

ROOT = Path(__file__).resolve().parents[3]
SHARED = ROOT.parent / "shared"

# conftest.py puts here a function that gives the path of the parsed project.
PARSED_PROJECT = []

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="../shared is absent")


@dataclass
class Run:
    database: Path
    returncode: int
    output: str

    def rows(self, sql, *parameters):
        with duckdb.connect(self.database, read_only=True) as connection:
            connection.execute("set search_path = 'main,main_profiling_work,main_profiling_codes'")
            return connection.execute(sql, parameters).fetchall()

    def value(self, sql, *parameters):
        ((value,),) = self.rows(sql, *parameters)
        return value

    def marts(self):
        tables = "select table_name from information_schema.tables where table_schema = 'main'"
        return [name for (name,) in self.rows(f"{tables} and table_type = 'BASE TABLE' order by 1")]


def differing_marts(one, other):
    """The names of the marts that are not exactly the same in two runs."""
    shared = set(one.marts()) & set(other.marts())
    unequal = {name for name in shared if Counter(one.rows(f"from {name}")) != Counter(other.rows(f"from {name}"))}
    return unequal | set(one.marts()) ^ set(other.marts())


def start_dbt(folder, *arguments, **variables):
    """Starts `dbt ARGUMENTS --vars VARIABLES`, keeping the database, artifacts and logs in folder."""
    folder.mkdir(parents=True, exist_ok=True)
    environment = os.environ | {
        "PROFILING_DB": str(folder / "profiling.duckdb"),
        "DBT_TARGET_PATH": str(folder / "target"),
        "DBT_LOG_PATH": str(folder / "logs"),
        "DBT_USE_COLORS": "false",
        "PYTHONPATH": str(ROOT / "src"),
    }
    program = [Path(sys.executable).with_name("dbt")]
    changes_graph = {"--project-dir", "--target"} & set(arguments) or any(
        name.endswith(("_enabled", "_table")) for name in variables
    )
    # dbt parses again for every set of variables, which is a third of a small build.
    if PARSED_PROJECT and variables and arguments[0] in ("build", "run") and not changes_graph:
        program = [sys.executable, Path(__file__).with_name("parsed_dbt.py"), PARSED_PROJECT[0]()]
    command = [*program, *arguments, "--vars", json.dumps(variables, default=str)]
    return subprocess.Popen(
        command, cwd=ROOT, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )


def dbt(folder, *arguments, check=True, **variables):
    process = start_dbt(folder, *arguments, **variables)
    output, _ = process.communicate()
    run = Run(folder / "profiling.duckdb", process.returncode, output)
    assert not check or run.returncode == 0, run.output[-6000:]
    return run


def build(folder, *arguments, check=True, **variables):
    """`dbt build` less the unit tests, which do not depend on the input and run with the sample."""
    return dbt(folder, "build", "--exclude-resource-type", "unit_test", *arguments, check=check, **variables)
