"""Four practices over two years, each with one known change, and a build of both years by the command line."""

import os
import subprocess
import sys

from handmade import Claims
from support import ROOT, Run

STEADY, ADMITTING, GROWING, SHRINKING = TINS = [f"10000000{number}" for number in range(1, 5)]
STORED_TABLES = ("entries", "scorecards", "rates", "patients")


def two_years():
    """Each practice keeps ten patients, who cost $200 a year in visits. A stay costs $6,000."""
    claims = Claims()

    def patient(name, tin, years, admitted_in=None):
        person = f"{tin}_{name}"
        claims.enroll(person, "2005-01-01")
        for year in years:
            for day, provider in [("01-10", "A"), ("06-20", "B")]:
                columns = {"billing_tin": tin, "rendering_npi": provider + tin, "rendering_specialty_code": "11"}
                claims.line(person, f"{year}-{day}", "99213", **columns)
        if admitted_in:
            claims.stay(person, f"{admitted_in}-12-01", f"{admitted_in}-12-04", 6000, drg_code="291")

    for tin in TINS:
        claims.add("medical_group", tin=tin, organization="Everyone's ACO")
        for number in range(10):
            patient(number, tin, [2006, 2007], admitted_in=2007 if tin == ADMITTING and number < 3 else None)
    for number in range(2):
        patient(f"joins{number}", GROWING, [2007], admitted_in=2007)
        patient(f"leaves{number}", SHRINKING, [2006], admitted_in=2006)
    return claims


def build_two_years(folder):
    input_dir = two_years().write(folder / "input")
    command = [sys.executable, "-m", "physician_profiling", "build", input_dir, "--periods", "2"]
    environment = os.environ | {"PYTHONPATH": str(ROOT / "src"), "PROFILING_DB": str(folder / "profiling.duckdb")}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return Run(folder / "profiling.duckdb", 0, done.stdout)


def stored_history(run):
    """Every stored row, under its period and settings. Entry numbers change when a period is built again."""
    entries = "main_profiling_history.entries"
    return {
        table: run.rows(
            f"select entry.period_end, entry.settings, stored.* exclude (entry_number)"
            f" from main_profiling_history.{table} as stored left join {entries} as entry using (entry_number)"
            " order by all"
        )
        for table in STORED_TABLES
    }
