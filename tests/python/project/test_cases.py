"""The shared cases, whose expected tables come from a separate row-by-row implementation."""

import shutil
import subprocess
import sys

import pytest
import resave
from support import SHARED, STAGED, build, differing_staging, needs_shared, only

pytestmark = needs_shared

CASES = SHARED / "cases"
DESYNPUF = SHARED / "claims" / "desynpuf"
# With STAGED, all that the methods read of a standard-layout folder.
STAGED_LOOKUPS = [
    f"stg_profiling__{name}"
    for name in (
        *("drug_products", "drugs", "group_names", "input_columns", "measure_results", "person_aliases", "providers"),
        *("organizations", "stay_groupers", "stay_prices"),
    )
]


def build_year(folder, input_dir, year, models=()):
    """With `models`, builds just those and what they need."""
    selection = only(*models) if models else []
    variables = {"gem_measurement_year": year, "cad_identification_start": f"{year}-01-01"}
    return build(folder, *selection, input_dir=input_dir, **variables)


def expected_tables(case):
    return [path.stem for path in (CASES / case / "expected").iterdir()]


def assert_agrees(run, case):
    command = [sys.executable, CASES / "compare.py", run.database, CASES / case / "expected"]
    comparison = subprocess.run(command, capture_output=True, text=True)
    assert comparison.returncode == 0, comparison.stdout + comparison.stderr


@pytest.fixture(scope="module")
def boundaries(built_once):
    models = [*expected_tables("boundaries"), *STAGED, *STAGED_LOOKUPS]
    return built_once("boundaries", lambda folder: build_year(folder, CASES / "boundaries" / "input", 2006, models))


def test_boundaries(boundaries):
    assert_agrees(boundaries, "boundaries")


def test_billing_and_total_cost(tmp_path):
    run = build_year(tmp_path, CASES / "billing" / "input", 2006)
    assert_agrees(run, "billing")
    assert_agrees(run, "total_cost")


@pytest.mark.parametrize("year", [2006, 2023])
def test_quality(tmp_path, year):
    selection = only("gem_measure_results")
    run = build(tmp_path, *selection, input_dir=CASES / f"quality_{year}" / "input", gem_measurement_year=year)
    assert_agrees(run, f"quality_{year}")


def test_rolling(tmp_path):
    selection = only(*expected_tables("rolling"))
    run = build(tmp_path, *selection, input_dir=CASES / "rolling" / "input", gem_period_end="2025-09-30")
    assert_agrees(run, "rolling")


def test_current(tmp_path):
    variables = {"input_dir": CASES / "rolling" / "input", "gem_period_end": "2025-09-30", "gem_rules": "current"}
    assert_agrees(build(tmp_path, *only(*expected_tables("current")), **variables), "current")


def test_the_fault_folders_together(tmp_path):
    """Their people and codes are distinct, so one build serves. The values are those of their README."""
    variables = {"gem_measurement_year": 2018, "cad_identification_start": "2018-01-01"}
    folder = shutil.copytree(CASES / "faults", tmp_path / "input", ignore=shutil.ignore_patterns("*.md"))
    run = build(tmp_path, input_dir=folder, institutional_amounts="first_line", **variables)
    costs = {
        **{"total": 600, "total_stay": 9100, "lds_ecg": 150, "lds_cath": 3050, "first_line": 3100, "bystander": 103},
        **{"replaced_stay": 9700, "replaced_outpatient": 420, "void_stay": 100, "samekey": 170, "ordinary_fill": 130},
        **dict.fromkeys(["ndc_442", "ndc_532", "ndc_hyphens", "ndc_spaces", "refilled"], 130),
        **{"drg_0291": 6100, "drg_291": 6100, "sentinel": 300, "restated": 220, "repaid": 250, "repaid_pci": 100},
        **{"snf_same_day": 13900, "snf_later": 1900, "span": 100, "denied_late_pci": 100, "no_end": 100},
        "no_start": 100,
    }
    episodes = dict(run.rows("select person_id, total_cost from cad_episodes where stratum = 'single'"))
    assert {person: episodes.get(person) for person in costs} == costs
    reasons = dict(run.rows("select person_id, exclusion_reason from cad_candidates"))
    assert (reasons["left_in_march"], "void_pci" in reasons) == ("enrollment_gap", False)
    providers = dict(run.rows("select person_id, list(provider_id) from cad_attributions group by 1"))
    assert [providers[person] for person in ("npi_tilde", "npi_zeros", "npi_nines", "organization", "deductible")] == [
        *[["1111111112"]] * 4,
        ["6666666667"],
    ]
    assert run.rows("select tin from gem_groups") == [("012345678",)]
    assert {person for (person,) in run.rows("select person_id from gem_attributions")} == {
        *("group", "end_only", "ffs", "mssp")
    }
    checks = {name for (name,) in run.rows("select check_name from input_quality")}
    assert checks >= {"missing_stay_date", "claims_after_death", "missing_start_date"}


def test_tuvas_demo_does_not_price_a_troponin_test_as_its_whole_claim(tmp_path):
    run = build_year(
        tmp_path, SHARED / "claims" / "tuva" / "current_2026_10", 2018, ["int_prices__lines", "run_parameters"]
    )
    assert run.value("select value from run_parameters where name = 'institutional_amounts'") == "first_line"
    # It opens a claim of $1,545.20, which is paid as a whole and so sets no price for the test itself.
    assert run.rows("select distinct price_list from int_prices__lines where code = '84484'") == [("whole_claim",)]


def test_boundaries_as_a_us_spreadsheet_saves_it(tmp_path, boundaries):
    resave.as_us_spreadsheet(CASES / "boundaries" / "input", tmp_path / "input")
    run = build_year(tmp_path, tmp_path / "input", 2006, [*STAGED, *STAGED_LOOKUPS])
    assert differing_staging(run, boundaries) == []
    for name in STAGED_LOOKUPS:
        rows = f"select columns(lambda heading: heading != 'source_file') from {name} order by all"
        assert run.rows(rows) == boundaries.rows(rows), name


def test_desynpuf_500(tmp_path):
    folder = tmp_path / "input"
    folder.mkdir()
    for path in [*(DESYNPUF / "sample1_500").iterdir(), CASES / "desynpuf_500" / "input" / "provider.csv.gz"]:
        (folder / path.name).symlink_to(path)
    run = build_year(tmp_path, folder, 2009)
    assert_agrees(run, "desynpuf_500")

    rates = "select list(measure_id order by measure_id) from gem_measure_rates where "
    assert run.value(rates + "rate is not null") == [1, 2, 3, 4, 5, 6, 12]
    assert run.value(rates + "rate is null and withheld_reason like '%a known drug name%'") == [7, 8, 9, 10, 11]
    assert run.rows("select distinct rate, verdict from gem_group_rates where measure_id between 7 and 11") == [
        (None, "withheld")
    ]
    assert run.value("select count(*) from gem_care_gaps where measure_id between 7 and 11") == 0
    assert "WARNING gem_rates_withheld" in run.output


def test_desynpuf_inpatient(tmp_path):
    run = build_year(tmp_path, DESYNPUF / "sample1_inpatient", 2009)
    assert_agrees(run, "desynpuf_inpatient")
    assert "GEM found no medical group" in run.output
    assert "total cost by group and specialty cover 0% of the patients. No patient is attributed" in run.output
    claims_with = "select count(distinct claim_id) from int_cad__revascularization_lines where code between ? and ?"
    assert (run.value(claims_with, "3610", "3614"), run.value(claims_with, "3615", "3616")) == (423, 70)
