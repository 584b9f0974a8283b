"""The dbt-duckdb plugin, driven as dbt drives it."""

import json
import subprocess
import sys

import pytest
from dbt.adapters.duckdb.credentials import DuckDBCredentials, PluginConfig
from dbt.adapters.duckdb.environments import Environment
from dbt_common.exceptions import DbtRuntimeError
from reading import claims_csv, write


def connect(path):
    credentials = DuckDBCredentials(path=str(path), plugins=[PluginConfig("physician_profiling.inputs.plugin")])
    return Environment.initialize_db(credentials, Environment.initialize_plugins(credentials))


def problems(cursor, folder):
    request = json.dumps({"folder": folder and str(folder), "schema": "input"})
    return cursor.execute("select physician_profiling_read_input(?)", [request]).fetchone()[0]


def test_no_folder_means_the_sample_and_problems_come_back_as_text(tmp_path):
    cursor = connect(tmp_path / "a.duckdb").cursor()
    assert problems(cursor, None) == ""
    assert cursor.execute("select distinct source_file from input.medical_claim").fetchall() == [
        ("medical_claim.parquet",)
    ]
    folder = write(tmp_path / "bad", {"medical_claim.csv": claims_csv(paid_amount=["abc"])})
    assert problems(cursor, folder).startswith("The input has 1 problem:\n- medical_claim.csv, column paid_amount")


def test_the_memory_limit_reaches_duckdb(tmp_path, monkeypatch):
    monkeypatch.setenv("PROFILING_MEMORY_LIMIT", "300MiB")
    assert connect(tmp_path / "a.duckdb").execute("select current_setting('memory_limit')").fetchone() == ("300.0 MiB",)
    monkeypatch.setenv("PROFILING_MEMORY_LIMIT", "lots")
    with pytest.raises(DbtRuntimeError, match='PROFILING_MEMORY_LIMIT is "lots"'):
        connect(tmp_path / "b.duckdb")


def test_a_locked_database_gives_a_plain_message(tmp_path):
    path = tmp_path / "a.duckdb"
    hold = "import duckdb, sys; held = duckdb.connect(sys.argv[1]); print(flush=True); sys.stdin.read()"
    with subprocess.Popen([sys.executable, "-c", hold, path], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        with pytest.raises(DbtRuntimeError, match="is locked by another program"):
            connect(path)
    assert connect(path).execute("select 1").fetchone() == (1,)
