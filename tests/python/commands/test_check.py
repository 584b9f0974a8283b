"""`physician-profiling check`, held to what the files were made to have and lack."""

import re
import shutil

import duckdb
import pytest
from reading import claims_csv, write
from support import ROOT, SHARED, needs_shared

from physician_profiling import check
from physician_profiling.check.measures import Measure, numbers_of
from physician_profiling.cli import main


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    """Gives the exit code, the output on one line, and the answer for each result."""
    monkeypatch.chdir(tmp_path)

    def run_check(*arguments):
        code = main(["check", *map(str, arguments)])
        printed = "".join(capsys.readouterr())
        answers = {title: answer for answer, title in re.findall(r"^(Yes|No|Partly) {1,5}([A-Z].*)", printed, re.M)}
        return code, " ".join(printed.split()), answers

    return run_check


def sample_with(folder, table, query):
    shutil.copytree(ROOT / "sample", folder)
    duckdb.sql(query.format(f"'{ROOT}/sample/{table}.parquet'")).write_parquet(str(folder / f"{table}.parquet"))
    return folder


def test_the_sample_gives_everything_and_nothing_is_written(run, tmp_path):
    code, told, answers = run(ROOT / "sample")
    assert (code, list(answers.values())) == (0, ["Yes"] * 8)
    assert "Layout: standard" in told
    assert "medical_claim medical_claim.parquet 260,000 2005-01-01 to 2007-12-31" in told
    assert "a rate but no verdict for measure 12 (36 of 120 months)." in told
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("table", "query", "changed", "remedy"),
    [
        (
            "medical_claim",
            "select * exclude (billing_tin) from {}",
            "No Yes Yes Yes No Yes Yes No",
            "Supply billing_tin",
        ),
        (
            "eligibility",
            "select * replace (null as birth_date) from {}",
            "Yes No No Partly Yes No No No",
            "Supply birth_date",
        ),
        (
            "eligibility",
            "select * replace ('commercial' as payer_type) from {}",
            "No No No No No Yes Yes Yes",
            "Set gem_payers",
        ),
        (
            "pharmacy_claim",
            "select * replace ('1' as ndc_code) from {}",
            "Yes Yes No Yes Yes Yes Yes Yes",
            "NDC directory",
        ),
        (
            "medical_claim",
            "from {} where year(claim_start_date) = 2007",
            "Partly Partly Yes Partly Partly No No No",
            "Of the 24 months from 2006-01, 12 lack medical claims",
        ),
    ],
)
def test_what_is_missing_is_named_with_what_would_unlock_it(run, tmp_path, table, query, changed, remedy):
    code, told, answers = run(sample_with(tmp_path / "in", table, query))
    assert (code, " ".join(answers.values())) == (0, changed)
    assert remedy in told


def test_claims_that_end_early_are_said_to(run, tmp_path):
    folder = sample_with(tmp_path / "in", "medical_claim", "from {} where claim_start_date < '2007-10-01'")
    told = run(folder, "--vars", "{gem_measurement_year: 2007}")[1]
    assert "The claims end in 2007-09, before the measurement year does" in told
    assert "no verdict for measure 2 (9 of 12 months), 3 " in told


def test_it_takes_the_builds_variables(run):
    _, told, answers = run(ROOT / "sample", "--vars", "{cad_identification_months: 24, cad_risk_model: refit}")
    assert "from the 24 months from 2005-01-01" in told
    assert answers["CAD episodes, with observed and expected cost"] == "Partly"
    assert run(ROOT / "sample", "--vars", "{input_layout: x}")[1].endswith("auto, standard, cclf, desynpuf, rif.")


def test_faults_come_with_the_tables_found_and_a_failing_exit_code(run, tmp_path):
    code, told, answers = run(write(tmp_path, {"medical_claim.csv": claims_csv(paid_amount=["1", "abc"])}))
    assert (code, answers) == (1, {})
    assert "eligibility eligibility.csv" in told
    assert 'column paid_amount: 1 row (such as "abc") with a value that is not an amount. See row 3.' in told


def test_large_text_is_read_only_at_its_top_unless_asked(run, tmp_path, monkeypatch):
    monkeypatch.setattr(check, "WHOLE_BELOW_BYTES", 0)
    monkeypatch.setattr(check, "TOP_ROWS", 0)
    folder = write(tmp_path, {"medical_claim.csv": claims_csv(paid_amount=["1"] * 1000 + ["abc"])})
    code, told, _ = run(folder)
    assert (code, "only the top of each was read" in told) == (0, True)
    assert "lack medical claims" not in told
    assert run(folder, "--all")[0] == 1


@needs_shared
def test_desynpuf_lacks_specialties_and_drug_names(run):
    _, told, answers = run(SHARED / "claims" / "desynpuf" / "sample1_500")
    assert " ".join(answers.values()) == "No Yes No Yes No Yes Partly Yes"
    assert "a provider table, or CMS's NPPES file" in told


def test_three_or_more_measures_in_a_row_are_named_as_a_range():
    measures = [Measure(number, 12, needs_drugs=False, has_own_window=False) for number in (13, 1, 2, 3, 5, 12)]
    assert numbers_of(measures) == "1 to 3, 5, 12 and 13"
