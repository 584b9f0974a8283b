"""What was written against format version 1, and what was stored with it, still works."""

import io
import os
import re
import shutil
import subprocess
import sys
import tarfile

import pytest
import yaml
from commands_support import command
from handmade import YEAR_2006, Claims
from support import ROOT, Run, build, differing_marts

RELEASE = "f7493e9"
COLUMNS = "select table_name, column_name, data_type from information_schema.columns where table_schema = 'main'"

pytestmark = pytest.mark.skipif(
    not shutil.which("git") or subprocess.run(["git", "cat-file", "-e", RELEASE], cwd=ROOT).returncode != 0,
    reason=f"the git history does not reach {RELEASE}",
)


def cli(project, *arguments, cwd=None):
    environment = {name: value for name, value in os.environ.items() if name != "PROFILING_DB"}
    environment["PYTHONPATH"] = str(project / "src")
    words = [sys.executable, "-m", "physician_profiling", *arguments]
    return subprocess.run(words, cwd=cwd, env=environment, capture_output=True, text=True, check=True).stdout


@pytest.fixture(scope="module")
def release(built_once):
    """The release's own build of a few tidy claims. Its code is in `project`, beside the database."""

    def make(folder):
        archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder / "project", filter="data")
        claims = Claims()
        claims.episode("only")
        claims.line("only", "2006-03-01", "99213", rendering_npi="COLLEAGUE")
        claims.line("only", "2006-04-01", "99213")
        arguments = ["build", str(claims.write(folder / "input")), "--vars", yaml.dump(YEAR_2006)]
        return Run(folder / "profiling.duckdb", 0, cli(folder / "project", *arguments, cwd=folder))

    return built_once("release", make)


def test_every_mart_column_and_variable_is_still_there(release, sample_run):
    assert len(release.rows(COLUMNS)) > 300
    assert set(release.rows(COLUMNS)) - set(sample_run.rows(COLUMNS)) == set()
    variables = "select name, stage from run_parameters"
    assert set(release.rows(variables)) - set(sample_run.rows(variables)) == set()


def test_every_command_flag_selector_choice_and_input_column_is_still_there(release):
    def interface(project):
        commands = re.findall(r"^    (\w+) ", cli(project, "--help"), re.MULTILINE)
        found = {(name, flag) for name in commands for flag in re.findall(r"--[\w-]+", cli(project, name, "--help"))}
        selectors = yaml.safe_load((project / "selectors.yml").read_text())["selectors"]
        found |= {(selector["name"], selector["definition"]) for selector in selectors}
        variables = (project / "macros" / "settings" / "variables.sql").read_text()
        for name, choices in re.findall(r"'(\w+)': \{[^}]*'choices': \[([^\]]*)", variables):
            found |= {(name, choice) for choice in re.findall(r"\w+", choices)}
        for path in project.glob("models/staging/*/_sources.yml"):
            for table in yaml.safe_load(path.read_text())["sources"][0]["tables"]:
                for entry in table.get("config", {}).get("meta", {}).get("columns", []):
                    stem, _, last = entry.partition("1..")
                    columns = [f"{stem}{number}" for number in range(1, int(last) + 1)] if last else [entry]
                    found |= {(table["name"], column) for column in columns}
        return found

    released = interface(release.database.with_name("project"))
    assert {("report", "--min-cell"), ("cost_basis", "allowed"), ("medical_claim", "paid_days")} <= released
    assert released - interface(ROOT) == set()


def test_its_database_opens_in_every_command(release, tmp_path):
    assert "Attributed to provider CARDIOLOGIST" in command(release, "explain", "only").out
    assert "1 provider page and 1 group page" in command(release, "report", "--out", tmp_path / "report").out
    command(release, "export", "--out", tmp_path / "tables")
    assert sorted(path.stem for path in (tmp_path / "tables").glob("*.csv")) == release.marts()


def test_its_database_rebuilds_in_place(release, tmp_path):
    shutil.copy(release.database, tmp_path)
    variables = {"input_dir": release.database.with_name("input"), **YEAR_2006}
    assert "Build once with no selection" in build(tmp_path, "--selector", "risk", check=False, **variables).output
    assert differing_marts(Run(tmp_path / "profiling.duckdb", 0, ""), release) == set()

    run = build(tmp_path, **variables)
    assert run.rows("select is_complete, last_run from run_status") == [(True, "succeeded")]
    # These three have more rows now.
    for mart in set(release.marts()) - {"input_quality", "run_parameters", "gem_group_rates"}:
        columns = ", ".join(f'"{column}"' for table, column, _ in release.rows(COLUMNS) if table == mart)
        query = f"select {columns} from {mart} order by all"
        assert run.rows(query) == release.rows(query), mart
