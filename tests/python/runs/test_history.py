"""The history gains a period with each build, says why a number moved, and loses nothing whatever happens to a run."""

import re
import shutil
from datetime import date

import duckdb
import pytest
from support import ROOT, Run, build, differing_marts, start_dbt
from two_years import ADMITTING, GROWING, SHRINKING, STEADY, build_two_years, stored_history

PERIODS = [(date(2006, 12, 31),), (date(2007, 12, 31),)]
STORED_PERIODS = "select period_end from main_profiling_history.entries order by 1"
# The run is then complete, so it stores its period again.
STORE_AGAIN = ["--select", "int_gem__period_entry+", "--indirect-selection", "empty"]
UP_TO_THE_PERIOD = ["int_settings__periods+,+int_claims__periods"]


@pytest.fixture(scope="module")
def both_years(built_once):
    return built_once("two_years", build_two_years)


@pytest.fixture
def copy(tmp_path, both_years):
    return Run(shutil.copy(both_years.database, tmp_path / "profiling.duckdb"), 0, "")


@pytest.fixture(scope="module")
def input_dir(both_years):
    return both_years.database.with_name("input")


def execute(run, sql):
    with duckdb.connect(run.database) as connection:
        connection.execute(sql)


def test_periods_fills_the_history_oldest_first_and_reads_the_claims_once(both_years):
    assert both_years.rows("select period_end from main_profiling_history.entries order by entry_number") == PERIODS
    assert both_years.rows("select distinct period_end from gem_group_history order by 1") == PERIODS
    assert both_years.rows("select is_complete from run_status") == [(True,)]
    assert both_years.output.count("Putting the claims in a standard form") == 1
    assert "The period ending 2006-12-31 is in the history. The claims cover 0% of the year before" in both_years.output


def test_the_history_has_what_was_paid_per_member_month(both_years):
    paid = "select member_months, medical_paid, paid_per_member_month from gem_group_history where tin = ?"
    assert both_years.rows(f"{paid} order by period_end", GROWING) == [(120, 2000, 200 / 12), (144, 14400, 100)]


def test_a_known_change_in_admissions_or_patients_is_the_only_part(both_years):
    """Three stays over ten patients add $1,800 each. Two more patients with a stay each add $12,000 over twelve."""
    parts = "select tin, part, round(change_per_patient, 2), patients_in_part from gem_group_changes"
    assert both_years.rows(f"{parts} where abs(change_per_patient) > 0.005 order by tin") == [
        (ADMITTING, "inpatient_facility", 1800, 3),
        (GROWING, "joined", 1000, 2),
        (SHRINKING, "left", -1000, 2),
    ]
    moves = "select distinct tin, patients_joined, patients_left, periods_overlap from gem_group_changes order by tin"
    assert both_years.rows(moves) == [
        (STEADY, 0, 0, False),
        (ADMITTING, 0, 0, False),
        (GROWING, 2, 0, False),
        (SHRINKING, 0, 2, False),
    ]


def test_an_organization_with_nobody_outside_has_totals_and_rates_but_no_verdict(both_years):
    """Its 42 patients have $200 of visits each, and five stays."""
    costs = "select patients, observed_per_patient, gap, conclusion from gem_organization_costs"
    assert both_years.rows(costs) == [(42, pytest.approx(200 + 30000 / 42), None, "nobody_outside")]
    rates = "select denominator, rate, peer_rate from gem_organization_rates where measure_id = 12"
    assert both_years.rows(rates) == [(42, 0, None)]


def test_a_full_refresh_replaces_its_own_period_and_keeps_the_others(tmp_path, copy, both_years, input_dir):
    run = build(tmp_path, "--full-refresh", input_dir=input_dir)
    assert stored_history(run) == stored_history(both_years)
    assert run.rows("select entry_number from main_profiling_history.entries order by 1") == [(1,), (3,)]
    assert differing_marts(run, both_years) == set()


def test_a_killed_build_stores_nothing(tmp_path, copy, both_years):
    with start_dbt(tmp_path, "build", "--select", "int_settings__periods+", gem_period_end="2007-06-30") as process:
        next(line for line in process.stdout if "OK created" in line and "int_gem__period_patients" in line)
        process.kill()
    assert copy.rows("select last_run from run_status") == [("unfinished",)]
    assert stored_history(copy) == stored_history(both_years)


def test_a_failure_while_storing_loses_nothing(tmp_path, copy):
    # The entry is the last row to be written.
    execute(copy, "create unique index refuses_a_row on main_profiling_history.entries (period_end)")
    before = stored_history(copy)
    run = build(tmp_path, *STORE_AGAIN, check=False)
    assert run.returncode != 0 and "Duplicate key" in run.output
    assert stored_history(run) == before


@pytest.mark.parametrize(
    ("variables", "words"),
    [
        ({"gem_period_end": "2007-09-29"}, "Allowed: the last day of a month"),
        ({"gem_period_end": "2008-01-31"}, "beyond the data. Choose a month that has claims. The claims run from 2006"),
        ({"gem_period_end": "2005-12-31"}, "beyond the data"),
        ({"gem_period_end": "latest"}, "Lower gem_runout_months"),
        ({"gem_years_back": 2}, "The period ending 2005-12-31 starts before the data does"),
    ],
)
def test_a_bad_period_stops_with_the_cause_and_changes_nothing(tmp_path, copy, both_years, variables, words):
    run = build(tmp_path, "--select", *UP_TO_THE_PERIOD, "--indirect-selection", "empty", check=False, **variables)
    assert run.returncode != 0
    assert words in run.output
    assert stored_history(run) == stored_history(both_years)
    assert differing_marts(run, both_years) == set()


def test_a_period_before_icd10_stops_under_the_current_rules(tmp_path, copy, both_years, input_dir):
    selection = ["--select", "int_settings__input", "int_claims__periods", "--indirect-selection", "empty"]
    run = build(tmp_path, *selection, check=False, input_dir=input_dir, gem_rules="current")
    assert run.returncode != 0
    assert "the period ending 2007-12-31 is too early" in run.output and "ICD-10 began on 2015-10-01" in run.output
    assert stored_history(run) == stored_history(both_years)
    assert differing_marts(run, both_years) == set()


def test_a_list_with_no_row_in_force_stops_the_build(tmp_path, copy, both_years):
    staged = "main_profiling_work.stg_profiling__attributions"
    execute(
        copy, f"insert into {staged} (person_id, tin, end_date, source_file) values ('P', '1', '2007-12-30', 'l.csv')"
    )
    run = build(tmp_path, "--select", "int_gem__listed_patients", check=False)
    assert "attribution (l.csv): no row is in force on 2007-12-31" in run.output
    assert stored_history(run) == stored_history(both_years)


def test_a_history_of_a_later_format_is_refused(tmp_path, copy):
    execute(copy, "update main_profiling_history.entries set format_version = 2")
    run = build(tmp_path, *STORE_AGAIN, check=False)
    assert "has format version 2, and this release knows only 1" in run.output


def test_the_samples_entries_go_at_the_first_build_of_other_input(tmp_path, copy):
    execute(copy, "update main_profiling_history.entries set is_sample = true where entry_number = 1")
    run = build(tmp_path, *STORE_AGAIN)
    assert run.rows(STORED_PERIODS) == run.rows("select distinct period_end from gem_group_history") == PERIODS[1:]
    assert run.rows("select distinct entry_number from main_profiling_history.patients") == [(3,)]


def test_only_the_bundled_sample_is_marked_as_such(sample_run, both_years):
    marks = "select distinct is_sample from main_profiling_history.entries"
    assert (sample_run.rows(marks), both_years.rows(marks)) == ([(True,)], [(False,)])


def test_the_documented_backup_restores_the_history_into_a_new_database(tmp_path, copy, both_years, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs/reference/outputs.md").read_text().partition("### Backing up")[2]
    back_up, restore = re.findall(r"```sql\n(.*?)```", page, re.DOTALL)[:2]
    execute(copy, back_up)
    copy.database.unlink()
    execute(copy, restore)
    # A build would make these, and `rows` looks in them.
    execute(copy, "create schema main_profiling_work; create schema main_profiling_codes")
    assert stored_history(copy) == stored_history(both_years)
