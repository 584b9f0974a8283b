"""Builds some marts from generated claims, for the benchmarks that compare results with known effects."""

import json
import os
import subprocess
import sys
from pathlib import Path

import duckdb

from physician_profiling.project import project_dir


def build(folder: Path, marts: list[str], variables: dict[str, object]) -> duckdb.DuckDBPyConnection:
    """From the claims in folder/input."""
    database = folder / "profiling.duckdb"
    subprocess.run(
        [
            *(str(Path(sys.executable).with_name("dbt")), "build", "--quiet", "--indirect-selection", "empty"),
            *("--select", *(f"+{mart}" for mart in marts)),
            *("--vars", json.dumps(variables | {"input_dir": str(folder / "input")})),
        ],
        cwd=project_dir(),
        env=os.environ | {"PROFILING_DB": str(database), "DBT_TARGET_PATH": str(folder / "target")},
        check=True,
    )
    return duckdb.connect(database, read_only=True)
