"""What was written against each earlier format version, and what was stored with it, still works."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from commands_support import command
from handmade import YEAR_2006, Claims
from support import ROOT, Run, build, differing_marts, environment_for

from physician_profiling.inputs.finding.column_map import with_own_headings
from physician_profiling.inputs.findings import Findings
from physician_profiling.inputs.layouts import tables

FIRST_VERSION, SECOND_VERSION = "f7493e9", "a1f0877"
COLUMNS = "select table_name, column_name, data_type from information_schema.columns where table_schema = 'main'"

pytestmark = pytest.mark.skipif(
    not shutil.which("git") or subprocess.run(["git", "cat-file", "-e", FIRST_VERSION], cwd=ROOT).returncode != 0,
    reason=f"the git history does not reach {FIRST_VERSION}",
)


def cli(project, *arguments):
    environment = os.environ | {"PYTHONPATH": str(project / "src")}
    words = [sys.executable, "-m", "physician_profiling", *arguments]
    return subprocess.run(words, env=environment, capture_output=True, text=True, check=True).stdout


@pytest.fixture(scope="module", params=[FIRST_VERSION, SECOND_VERSION])
def release(built_once, request):
    """The release's own build of a few tidy claims. Its code is in `project`, beside the database."""

    def make(folder):
        archive = subprocess.run(["git", "archive", request.param], cwd=ROOT, capture_output=True, check=True).stdout
        (folder / "project").mkdir(parents=True, exist_ok=True)
        subprocess.run(["tar", "-xf", "-"], input=archive, cwd=folder / "project", check=True)
        claims = Claims()
        claims.episode("only")
        claims.line("only", "2006-03-01", "99213", rendering_npi="COLLEAGUE")
        claims.line("only", "2006-04-01", "99213")
        variables = yaml.dump({"input_dir": str(claims.write(folder / "input")), **YEAR_2006})
        no_tests = ["--exclude-resource-type", "test", "--exclude-resource-type", "unit_test"]
        words = [Path(sys.executable).with_name("dbt"), "build", *no_tests, "--threads", "1", "--vars", variables]
        environment = environment_for(folder) | {"PYTHONPATH": str(folder / "project" / "src")}
        done = subprocess.run(words, cwd=folder / "project", env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout[-6000:]
        return Run(folder / "profiling.duckdb", 0, done.stdout)

    return built_once(f"release_{request.param}", make)


def test_every_mart_column_and_variable_is_still_there(release, sample_run):
    assert len(release.rows(COLUMNS)) > 300
    assert set(release.rows(COLUMNS)) - set(sample_run.rows(COLUMNS)) == set()
    variables = "select name, stage from run_parameters"
    assert set(release.rows(variables)) - set(sample_run.rows(variables)) == set()


def test_every_command_flag_selector_and_choice_is_still_there(release):
    def interface(project):
        commands = re.findall(r"^    (\w+) ", cli(project, "--help"), re.MULTILINE)
        found = {(name, flag) for name in commands for flag in re.findall(r"--[\w-]+", cli(project, name, "--help"))}
        selectors = yaml.safe_load((project / "selectors.yml").read_text())["selectors"]
        found |= {(selector["name"], str(selector["definition"])) for selector in selectors}
        variables = (project / "macros" / "settings" / "variables.sql").read_text()
        for name, choices in re.findall(r"'(\w+)': \{[^}]*'choices': \[([^\]]*)", variables):
            found |= {(name, choice) for choice in re.findall(r"\w+", choices)}
        return found

    released = interface(release.database.with_name("project"))
    assert {("report", "--min-cell"), ("cost_basis", "allowed")} <= released
    assert released - interface(ROOT) == set()


def test_every_input_column_can_still_be_named_in_a_column_map(release):
    released = set()
    for path in release.database.with_name("project").glob("models/staging/*/_sources.yml"):
        for table in yaml.safe_load(path.read_text())["sources"][0]["tables"]:
            for entry in table.get("config", {}).get("meta", {}).get("columns", []):
                stem, _, last = entry.partition("1..")
                columns = [f"{stem}{number}" for number in range(1, int(last) + 1)] if last else [entry]
                released |= {(table["name"], column) for column in columns}
    assert ("medical_claim", "paid_days") in released

    findings = Findings()
    with_own_headings(tables(), [(table, column, "Mine", "column_map.csv") for table, column in released], findings)
    assert findings.errors == []


def test_its_database_opens_in_every_command(release, tmp_path):
    assert "Attributed to provider CARDIOLOGIST" in command(release, "explain", "only").out
    # The provider has one episode, so only a report that hides nothing has a page for them.
    for options, providers in [([], "0 provider pages"), (["--confidential"], "1 provider page")]:
        assert f"{providers} and 1 group page" in command(release, "report", "--out", tmp_path / "site", *options).out
    command(release, "export", "--out", tmp_path / "tables")
    assert sorted(path.stem for path in (tmp_path / "tables").glob("*.csv")) == sorted([*release.marts(), "dictionary"])


def test_its_database_rebuilds_in_place(release, tmp_path):
    shutil.copy(release.database, tmp_path)
    variables = {"input_dir": release.database.with_name("input"), **YEAR_2006}
    assert "Build once with no selection" in build(tmp_path, "--selector", "risk", check=False, **variables).output
    assert differing_marts(Run(tmp_path / "profiling.duckdb", 0, ""), release) == set()

    run = build(tmp_path, **variables)
    assert run.rows("select is_complete, last_run from run_status") == [(True, "succeeded")]
    assert run.rows("select period_end::varchar, tin from gem_group_history") == [("2006-12-31", "012345678")]
    assert run.value("select count(*) from main_profiling_history.scorecards") == 1
    # These have more rows now, or results that docs/reference/upgrading.md lists as corrected.
    for mart in set(release.marts()) - {"input_quality", "run_parameters", "gem_group_rates", "gem_group_costs"}:
        columns = ", ".join(f'"{column}"' for table, column, _ in release.rows(COLUMNS) if table == mart)
        earlier_rows = "where mart != 'gem_clinician_scorecards'" if mart == "rating_coverage" else ""
        query = f"select {columns} from {mart} {earlier_rows} order by all"
        assert run.rows(query) == release.rows(query), mart
