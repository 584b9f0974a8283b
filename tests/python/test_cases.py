"""The shared cases, whose expected tables come from a separate row-by-row implementation."""

import subprocess
import sys

import resave
from support import SHARED, build, needs_shared

pytestmark = needs_shared

CASES = SHARED / "cases"
DESYNPUF = SHARED / "claims" / "desynpuf"


def build_year(folder, input_dir, year):
    return build(folder, input_dir=input_dir, gem_measurement_year=year, cad_identification_start=f"{year}-01-01")


def assert_agrees(run, case):
    command = [sys.executable, CASES / "compare.py", run.database, CASES / case / "expected"]
    comparison = subprocess.run(command, capture_output=True, text=True)
    assert comparison.returncode == 0, comparison.stdout + comparison.stderr


def test_boundaries(tmp_path):
    assert_agrees(build_year(tmp_path, CASES / "boundaries" / "input", 2006), "boundaries")


def test_boundaries_as_a_us_spreadsheet_saves_it(tmp_path):
    resave.as_us_spreadsheet(CASES / "boundaries" / "input", tmp_path / "input")
    assert_agrees(build_year(tmp_path, tmp_path / "input", 2006), "boundaries")


def test_desynpuf_500(tmp_path):
    folder = tmp_path / "input"
    folder.mkdir()
    for path in [*(DESYNPUF / "sample1_500").iterdir(), CASES / "desynpuf_500" / "input" / "provider.csv.gz"]:
        (folder / path.name).symlink_to(path)
    assert_agrees(build_year(tmp_path, folder, 2009), "desynpuf_500")


def test_desynpuf_inpatient(tmp_path):
    run = build_year(tmp_path, DESYNPUF / "sample1_inpatient", 2009)
    assert_agrees(run, "desynpuf_inpatient")
    assert "GEM found no medical group" in run.output
    claims_with = "select count(distinct claim_id) from int_cad__revascularization_lines where code between ? and ?"
    assert (run.value(claims_with, "3610", "3614"), run.value(claims_with, "3615", "3616")) == (423, 70)
