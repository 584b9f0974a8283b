"""run_status is true after every dbt command, and the last complete marts are never lost."""

import duckdb
import pytest
from commands_support import command
from handmade import YEAR_2006, Claims
from support import build, dbt, differing_marts, start_dbt
from two_years import stored_history

STATUS = "select is_complete, last_run from run_status"
EARLIER = "These are the earlier results"


def test_a_late_failure_puts_the_marts_back_and_a_retry_finishes_the_new_ones(tmp_path, earlier, sample_run):
    claims = Claims()
    claims.episode("only")
    variables = {"input_dir": claims.write(tmp_path / "input"), **YEAR_2006}
    # A table that cannot be replaced fails one late model, whatever the variables.
    obstacle = "main_profiling_work.int_cad__expected_costs"
    with duckdb.connect(earlier.database) as connection:
        connection.execute(f"create or replace table {obstacle} (x int primary key)")
        connection.execute(f"create table main_profiling_work.holder (x int references {obstacle} (x))")

    # The seeds are loaded already.
    run = build(tmp_path, "--exclude-resource-type", "seed", "test", check=False, **variables)
    assert run.returncode != 0
    assert "OK created sql profiling_table model main.gem_attributions" in run.output
    assert differing_marts(run, sample_run) == set()
    assert run.rows(STATUS) == [(True, "failed")]
    assert stored_history(run) == stored_history(sample_run)

    run = dbt(tmp_path, "retry", check=False, **variables | {"gem_measurement_year": 2007})
    assert "gem_measurement_year is 2007 now, but was 2006" in run.output
    assert differing_marts(run, sample_run) == set()

    with duckdb.connect(earlier.database) as connection:
        connection.execute("drop table main_profiling_work.holder")
    run = dbt(tmp_path, "retry", **variables)
    assert run.rows(STATUS) == [(True, "succeeded")]
    assert run.rows("select person_id from gem_beneficiaries union all select person_id from cad_episodes") == [
        ("only",),
        ("only",),
    ]
    assert run.value("select value from run_parameters where name = 'gem_measurement_year'") == "2006"
    assert run.rows("select period_end::varchar from main_profiling_history.entries") == [("2006-12-31",)]
    assert (
        run.rows("select schema_name from duckdb_schemas() where regexp_matches(schema_name, 'kept|unfinished')") == []
    )


@pytest.mark.parametrize("selection", [["--select", "gem_attributions+"], []])
def test_an_empty_run_is_not_complete(tmp_path, earlier, sample_run, selection):
    run = dbt(tmp_path, "run", "--empty", *selection)
    assert "attributed to a group" not in run.output
    assert run.rows(STATUS) == [(False, "succeeded")]
    assert run.value("select count(*) from gem_attributions") == 0
    assert stored_history(run) == stored_history(sample_run)
    outcome = command(run, "explain", "P00000001")
    assert EARLIER in outcome.err
    assert "Attributed to Primary care practice" in outcome.out


def test_refused_input_is_a_failed_run_that_changes_no_mart(tmp_path, earlier, sample_run):
    claims = Claims()
    claims.line("P", "2006-03-01", "99213", "abc")
    run = build(tmp_path, check=False, input_dir=claims.write(tmp_path / "input"))
    assert "not an amount" in run.output
    assert run.rows(STATUS) == [(True, "failed")]
    assert differing_marts(run, sample_run) == set()


def test_a_killed_run_leaves_the_earlier_marts_and_a_selector_rebuild_needs_no_input(tmp_path, earlier, sample_run):
    risk = ["--selector", "risk"]
    with start_dbt(tmp_path, "build", *risk, cad_risk_model=5) as process:
        next(line for line in process.stdout if "OK created sql profiling_table model main.cad_episodes" in line)
        process.kill()
    assert earlier.rows(STATUS) == [(False, "unfinished")]
    kept = earlier.value("select earlier_marts_schema from run_status")
    assert earlier.rows(f"select distinct risk_model from {kept}.cad_episodes") == [("published",)]
    outcome = command(earlier, "export", "--out", tmp_path / "tables", "--tables", "run_parameters")
    assert EARLIER in outcome.err
    assert '"cad_risk_model","published"' in (tmp_path / "tables" / "run_parameters.csv").read_text()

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
    assert run.rows(STATUS) == [(True, "failed")]
