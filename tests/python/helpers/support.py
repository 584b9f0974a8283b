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
from forked_dbt import run_forked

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

    def mart_rows(self, schema="main"):
        """By mart, how often each row occurs. One connection serves, since opening takes longer than most queries."""
        tables = "select table_name from information_schema.tables where table_schema = ? and table_type = 'BASE TABLE'"
        with duckdb.connect(self.database, read_only=True) as connection:
            names = [name for (name,) in connection.execute(tables, [schema]).fetchall()]
            return {name: Counter(connection.execute(f"from {schema}.{name}").fetchall()) for name in names}


def differing_marts(one, other):
    """The names of the marts that are not exactly the same in two runs."""
    ones, others = one.mart_rows(), other.mart_rows()
    return {name for name in ones.keys() | others.keys() if ones.get(name) != others.get(name)}


def environment_for(folder):
    """Keeps the database, artifacts and logs in folder."""
    folder.mkdir(parents=True, exist_ok=True)
    return os.environ | {
        "PROFILING_DB": str(folder / "profiling.duckdb"),
        "DBT_TARGET_PATH": str(folder / "target"),
        "DBT_LOG_PATH": str(folder / "logs"),
        "DBT_USE_COLORS": "false",
        "PYTHONPATH": str(ROOT / "src"),
    }


def start_dbt(folder, *arguments, **variables):
    """Starts `dbt ARGUMENTS --vars VARIABLES` as a user would."""
    command = [Path(sys.executable).with_name("dbt"), *arguments, "--vars", json.dumps(variables, default=str)]
    return subprocess.Popen(
        command, cwd=ROOT, env=environment_for(folder), stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )


def dbt(folder, *arguments, check=True, keep_log=False, **variables):
    """Runs `dbt ARGUMENTS --vars VARIABLES` to its end.

    logs/dbt.log takes a fifth of a small build. So it is written, as are a build's artifacts, only with keep_log or
    for a run that may fail.
    """
    words = [*map(str, arguments), "--vars", json.dumps(variables, default=str)]
    changes_graph = {"--project-dir", "--target"} & set(words) or any(
        name.endswith(("_enabled", "_table")) for name in variables
    )
    is_build = arguments[0] in ("build", "run")
    # The other tests keep every core busy, so a second thread would only wait.
    if is_build and "--threads" not in words:
        words += ["--threads", "1"]
    parsed_project = PARSED_PROJECT[0]() if PARSED_PROJECT and is_build and not changes_graph else None
    environment = environment_for(folder)
    if check and not keep_log:
        environment["DBT_LOG_LEVEL_FILE"] = "none"
        if arguments[0] == "build":
            words.append("--no-write-json")
    output = folder / "dbt_output.txt"
    status = run_forked(words, ROOT, environment, parsed_project, output)
    run = Run(folder / "profiling.duckdb", status, output.read_text())
    assert not check or run.returncode == 0, run.output[-6000:]
    return run


def build(folder, *arguments, check=True, **variables):
    return dbt(folder, "build", *arguments, check=check, **variables)


def only(*models):
    """Arguments that build just these models and what they need, with no tests."""
    return ["--select", *(f"+{name}" for name in models), "--indirect-selection", "empty"]


def build_twin(folder, *arguments, **variables):
    """A build whose marts must equal another's. The keys were tested on that one, so only the reconciliations run."""
    return build(folder, "--exclude", "test_type:generic", *arguments, **variables)


STAGED = [f"stg_profiling__{name}" for name in ("medical_lines", "pharmacy_lines", "enrollment_spans")]


def staged_from_tables(folder, input_dir):
    """Loads a folder's CSV files as warehouse tables of text, and stages those. All that follows reads only that."""
    tables = {path.stem: path for path in input_dir.iterdir()}
    with duckdb.connect(folder / "profiling.duckdb") as connection:
        connection.execute("create schema raw")
        for name, path in tables.items():
            connection.execute(f"create table raw.{name} as from read_csv(?, all_varchar = true)", [str(path)])
    variables = {f"{name}_table": f"raw.{name}" for name in tables}
    return build(folder, *only(*STAGED, "stg_profiling__input_notes"), **variables)


def differing_staging(one, other):
    rows = "select * exclude (source_file) from {}".format
    return [name for name in STAGED if Counter(one.rows(rows(name))) != Counter(other.rows(rows(name)))]
