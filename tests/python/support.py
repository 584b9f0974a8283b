"""Runs dbt on a folder of input, apart from every other test."""

import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pytest

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"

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


def dbt(folder, *arguments, check=True, **variables):
    """Runs `dbt ARGUMENTS --vars VARIABLES`, keeping the database, artifacts and logs in folder."""
    folder.mkdir(parents=True, exist_ok=True)
    database = folder / "profiling.duckdb"
    environment = os.environ | {
        "PROFILING_DB": str(database),
        "DBT_TARGET_PATH": str(folder / "target"),
        "DBT_LOG_PATH": str(folder / "logs"),
        "DBT_USE_COLORS": "false",
        "PYTHONPATH": str(ROOT / "src"),
    }
    command = [Path(sys.executable).with_name("dbt"), *arguments, "--vars", json.dumps(variables, default=str)]
    process = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
    run = Run(database, process.returncode, process.stdout + process.stderr)
    assert not check or run.returncode == 0, run.output[-6000:]
    return run


def build(folder, *arguments, check=True, **variables):
    """`dbt build` less the unit tests, which do not depend on the input and run with the sample."""
    return dbt(folder, "build", "--exclude-resource-type", "unit_test", *arguments, check=check, **variables)
