"""A run that is refused names every cause, and leaves the earlier results whole."""

import duckdb
from handmade import YEAR_2006, Claims
from support import build, differing_marts

STATUS = "select is_complete, last_run from run_status"


def test_bad_variables_are_all_named_before_anything_is_built(tmp_path):
    run = build(
        tmp_path,
        check=False,
        cost_basis="paid'; drop table x; --",
        cad_identification_start="2006-02-30",
        cad_winsorize=[0.98, 0.02],
        cad_max_gap=2,
        gem_period_end="2007-09-30",
        gem_measurement_year=2007,
    )
    assert run.returncode != 0
    for words in ("Allowed: paid, allowed.", "YYYY-MM-DD", "two rising fractions", "cad_max_gap is not a variable"):
        assert words in run.output
    assert "gem_period_end is 2007-09-30, but gem_measurement_year is 2007" in run.output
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


def test_a_locked_database_gives_a_plain_message(tmp_path, earlier):
    with duckdb.connect(earlier.database):
        run = build(tmp_path, check=False)
    assert run.returncode != 0
    assert "is locked by another program" in run.output
    assert "Traceback" not in run.output
