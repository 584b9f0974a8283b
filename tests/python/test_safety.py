"""A run that is refused, fails or is killed leaves the earlier results whole, and says so."""

import shutil

import duckdb
import pytest
from handmade import YEAR_2006, Claims
from support import Run, build, differing_marts, start_dbt

STATUS = "select is_complete, last_run from run_status"


@pytest.fixture
def earlier(tmp_path, sample_run):
    """A copy of the sample's database, where the next run will find it."""
    return Run(shutil.copy(sample_run.database, tmp_path / "profiling.duckdb"), 0, "")


def test_bad_variables_are_all_named_before_anything_is_built(tmp_path):
    run = build(
        tmp_path,
        check=False,
        cost_basis="paid'; drop table x; --",
        cad_identification_start="2006-02-30",
        cad_winsorize=[0.98, 0.02],
        cad_max_gap=2,
    )
    assert run.returncode != 0
    for words in ("Allowed: paid, allowed.", "YYYY-MM-DD", "two rising fractions", "cad_max_gap is not a variable"):
        assert words in run.output
    assert run.rows("select * from information_schema.tables") == []


def test_contradictions_in_the_input_are_all_named_and_change_no_mart(tmp_path, earlier, sample_run):
    claims = Claims()
    claims.episode("secret_person")
    for code in ("99213", "99214"):
        claims.line("secret_person", "2006-03-01", code, claim_id="TWICE")
    for alias, person in [("secret_a", "secret_b"), ("secret_b", "secret_a")]:
        claims.add("person_crosswalk", alias_id=alias, person_id=person)
    input_dir = claims.write(tmp_path / "input")
    contents = {path: path.read_bytes() for path in input_dir.iterdir()}

    run = build(tmp_path, check=False, input_dir=input_dir, **YEAR_2006)

    assert run.returncode != 0
    for words in ("medical_claim.csv", "claim TWICE line 1", "person_crosswalk.csv", "form a loop"):
        assert words in run.output
    assert "secret_" not in run.output + (tmp_path / "logs" / "dbt.log").read_text()
    assert differing_marts(run, sample_run) == set()
    assert run.rows(STATUS) == [(True, "failed")]
    assert {path: path.read_bytes() for path in input_dir.iterdir()} == contents


def test_a_late_failure_puts_back_the_marts_that_were_already_replaced(tmp_path, earlier, sample_run):
    claims = Claims()
    claims.episode("only")
    run = build(tmp_path, check=False, input_dir=claims.write(tmp_path / "input"), cad_risk_model=3, **YEAR_2006)
    assert run.returncode != 0
    assert "cad_risk_model" in run.output
    assert "OK created sql table model main.cad_candidates" in run.output
    assert differing_marts(run, sample_run) == set()
    assert run.rows(STATUS) == [(True, "failed")]


def test_a_killed_run_is_marked_and_a_selector_rebuild_needs_no_input(tmp_path, earlier, sample_run):
    risk = ["--selector", "risk"]
    with start_dbt(tmp_path, "build", *risk, cad_risk_model=5) as process:
        next(line for line in process.stdout if "OK created" in line)
        process.kill()
    assert earlier.rows(STATUS) == [(False, "unfinished")]

    with duckdb.connect(earlier.database) as connection:
        connection.execute("drop schema main_profiling_input cascade")
        connection.execute("drop table main_profiling_work.stg_profiling__medical_lines")
    run = build(tmp_path, *risk, cad_risk_model=5)

    assert run.rows(STATUS) == [(True, "succeeded")]
    assert run.rows("select distinct risk_model from cad_episodes") == [("5",)]
    assert run.value("select value from run_parameters where name = 'cad_risk_model'") == "5"
    assert "cad_episodes" in differing_marts(run, sample_run)


def test_a_selection_that_would_mix_two_values_is_refused(tmp_path, earlier):
    run = build(tmp_path, "--selector", "attribution", check=False, cad_max_gaps=0)
    assert run.returncode != 0
    assert "cad_max_gaps is 0 now, but was 1" in run.output
    assert run.rows(STATUS) == [(True, "succeeded")]


def test_a_locked_database_gives_a_plain_message(tmp_path, earlier):
    with duckdb.connect(earlier.database):
        run = build(tmp_path, check=False)
    assert run.returncode != 0
    assert "is locked by another program" in run.output
    assert "Traceback" not in run.output
