"""Patient data is never more readable than its source, and no scratch copy outlives a run."""

import os
import signal
import stat
import subprocess
import sys
import zipfile

import pytest
from reading import claims_csv, write
from support import dbt, environment_for

from physician_profiling import privacy, scratch
from physician_profiling.cli import main

# Stops itself with a signal while a folder of claims is unzipped and an export is half written.
INTERRUPTED_RUN = """
import os, sys
from pathlib import Path
import duckdb
from physician_profiling.inputs.options import Options
from physician_profiling.inputs.reader import open_folder
from physician_profiling.output_folder import replacing

with open_folder(duckdb.connect(), Path("input"), "input", Options()), replacing(Path("out"), "export") as folder:
    (folder / "people.csv").write_text("P1")
    os.kill(os.getpid(), int(sys.argv[1]))
    sys.exit("The signal did not end the run.")
"""


@pytest.fixture(autouse=True)
def usual_umask():
    earlier = os.umask(0o022)
    yield
    os.umask(earlier)


def modes(*paths):
    return {stat.S_IMODE(path.stat().st_mode) for path in paths}


@pytest.mark.parametrize(
    ("folder_mode", "file_mode", "closed"),
    [(0o755, 0o644, 0), (0o755, 0o640, 0o007), (0o755, 0o600, 0o077), (0o700, 0o644, 0o077), (0o750, 0o644, 0o007)],
)
def test_who_can_read_the_input(tmp_path, folder_mode, file_mode, closed):
    folder = write(tmp_path / "input", {})
    (folder / "eligibility.csv").chmod(file_mode)
    folder.chmod(folder_mode)
    assert privacy.closed_to(folder.iterdir(), tmp_path) == closed


def test_the_database_and_its_log_are_as_private_as_the_input(tmp_path):
    folder = write(tmp_path / "input", {})
    (folder / "medical_claim.csv").chmod(0o600)
    run = dbt(tmp_path, "run", "--select", "+stg_profiling__input_files", input_dir=folder)
    # dbt writes its results last, under the same mask as DuckDB's log, which is gone by now.
    assert modes(run.database, tmp_path / "target" / "run_results.json") == {0o600}


@pytest.mark.parametrize("command", [["export", "--tables", "gem_beneficiaries"], ["report", "--confidential"]])
def test_output_is_as_private_as_the_database(tmp_path, earlier, monkeypatch, command):
    monkeypatch.setenv("PROFILING_DB", str(earlier.database))
    earlier.database.chmod(0o640)
    (out := tmp_path / "out").mkdir()
    one_group = ["--group", earlier.value("select min(tin) from gem_attributions")] * (command[0] == "report")
    assert main([*command, *one_group, "--out", str(out)]) == 0
    assert modes(out, *out.rglob("*")) == {0o640, 0o750}


def interrupt(tmp_path, number):
    """What the run leaves in the temporary folder, and beside its output."""
    (temporary := tmp_path / "tmp").mkdir()
    with zipfile.ZipFile(write(tmp_path / "input", {}) / "more.zip", "w") as archive:
        archive.writestr("claims.csv", claims_csv())
    environment = environment_for(tmp_path) | {"TMPDIR": str(temporary)}
    process = subprocess.run([sys.executable, "-c", INTERRUPTED_RUN, str(number)], cwd=tmp_path, env=environment)
    assert process.returncode == -number
    return list(temporary.iterdir()), list(tmp_path.glob(".export-*"))


def test_sigterm_leaves_nothing(tmp_path):
    assert interrupt(tmp_path, signal.SIGTERM) == ([], [])


def test_the_next_run_removes_what_sigkill_left_but_not_what_is_in_use(tmp_path, monkeypatch):
    (unzipped,), (unfinished,) = interrupt(tmp_path, signal.SIGKILL)
    assert modes(unzipped, unfinished, *unzipped.iterdir()) == {0o700, 0o600}
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(scratch.tempfile, "tempdir", str(tmp_path / "tmp"))
    with scratch.scratch_folder() as in_use:
        assert main(["check", "input"]) == 0
        assert list((tmp_path / "tmp").iterdir()) == [in_use]
    assert not unfinished.exists()


def test_a_kill_between_the_two_renames_loses_no_earlier_output(tmp_path):
    left = tmp_path / ".export-unfinished-abcd1234"
    (left / scratch.EARLIER / "out").mkdir(parents=True)
    (left / scratch.MARK).touch()
    scratch.sweep(tmp_path)
    assert list(tmp_path.iterdir()) == [tmp_path / "out"]
