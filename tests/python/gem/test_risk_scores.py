"""CMS-HCC V28 scores against public packages', the fits on them against statsmodels, and what is said of both."""

import re
from datetime import date
from decimal import Decimal

import duckdb
import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from commands_support import altered, command
from python_models import load_model
from reading import write
from seed_files import read
from support import SHARED, Run, needs_shared

WORK = "main_profiling_work"
RISK_STEPS = [f"int_gem__risk_{name}" for name in ("people", "diagnoses", "hccs", "terms", "scores")]
DUAL_CODES = {"N": ["00", "09", None], "P": ["01", "03", "05", "06"], "F": ["02", "04", "08"]}


class StandIn:
    """A database with the build's seeds and its other tables empty, in which the build's own SQL is run again."""

    def __init__(self, run: Run, year=2025):
        target = run.database.with_name("target")
        self.sql = {
            path.stem: path.read_text() for path in target.glob("compiled/**/models/**/*.sql") if path.is_file()
        }
        self.connection = duckdb.connect()
        self.connection.execute(f"attach '{run.database}' as built (read_only)")
        # The compiled models name the database by its file.
        self.connection.execute(f"attach ':memory:' as {run.database.stem}; use {run.database.stem}")
        for schema, name in run.rows("select table_schema, table_name from information_schema.tables"):
            if schema in (WORK, "main_profiling_codes"):
                self.connection.execute(f"create schema if not exists {schema}")
                self.connection.execute(f"create table {schema}.{name} as from ({self._source(schema, name)})")
        self.connection.execute(f"use {WORK}")
        period = {"prior_year_start": date(year - 1, 1, 1), "year_start": date(year, 1, 1)}
        self.insert("int_claims__periods", [period | {"year_end": date(year, 12, 31)}])

    @staticmethod
    def _source(schema, name):
        return f"from built.{schema}.{name}" + " limit 0" * (schema == WORK)

    def insert(self, table, records):
        self.connection.register("records", pd.DataFrame(records, dtype=object))
        self.connection.execute(f"insert into {table} by name from records")

    def result(self, model, columns):
        for step in RISK_STEPS:
            self.connection.execute(f"create or replace table {step} as {self.sql[step]}")
        return self.connection.execute(f"select {columns} from ({self.sql[model]})").fetchall()


def span(person, is_new=False, **columns):
    coverage = {"is_medicare": True, "has_medical_benefit": True, "is_managed_care": False}
    dates = {"start_date": date(2025 if is_new else 2015, 1, 1), "end_date": date(9999, 12, 31)}
    return {"person_id": person, **coverage, **dates, **columns}


def visit(person, codes, **columns):
    claim = {"person_id": person, "claim_id": person, "data_source": "", "claim_type": "professional"}
    line = {"service_date": date(2024, 6, 1), "hcpcs_code": "99213", "diagnosis_system": "icd10cm"}
    return claim | line | {"diagnosis_codes": "|".join(codes)} | columns


@needs_shared
def test_every_score_that_the_public_packages_confirm(current_run):
    people = read(SHARED / "reference" / "hcc_v28_test_people.csv")
    eligible, spans, lines = [], [], []
    for number, person in enumerate(people):
        name, dual_codes = person["person"], DUAL_CODES[person["dual"]]
        gender = {"F": "female", "M": "male"}[person["sex"]]
        eligible.append({"person_id": name, "gender": gender, "birth_date": date(2025 - int(person["age"]), 2, 1)})
        statuses = {
            "dual_status_code": dual_codes[number % len(dual_codes)],
            "original_reason_entitlement_code": person["orec"],
            "long_term_institutional_flag": person["segment"] == "INS",
        }
        spans.append(span(name, is_new=person["segment"] == "NE", **statuses))
        lines.append(visit(name, person["icd10_codes"].split()))
    database = StandIn(current_run)
    database.insert("int_gem__eligible_people", eligible)
    database.insert("int_claims__spans", spans)
    database.insert("int_claims__medical_lines", lines)

    scores = database.result("gem_risk_scores", "person_id, segment, risk_score")
    assert len(people) == 1776
    assert sorted((name, segment, f"{score:.3f}") for name, segment, score in scores) == sorted(
        (person["person"], person["segment"], f"{float(person['raw_score']):.3f}") for person in people
    )


def findings(run, spans, lines=(), year=2025):
    """Of people who are 70, except the first, whose birth date is unknown."""
    database = StandIn(run, year)
    people = [{"person_id": row["person_id"], "gender": "male", "birth_date": date(1955, 1, 1)} for row in spans]
    people[0]["birth_date"] = None
    database.insert("int_gem__eligible_people", people)
    database.insert("int_claims__spans", spans)
    if lines:
        database.insert("int_claims__medical_lines", lines)
    found = database.result("int_gem__risk_findings", "check_name, severity, row_count")
    return {name.removeprefix("gem_risk_"): (severity, count) for name, severity, count in found}


@pytest.mark.parametrize(("new", "severity"), [(2, "info"), (3, "warning")])
def test_new_enrollees_are_a_warning_when_over_half(current_run, new, severity):
    spans = [span(f"P{number}", is_new=number < new) for number in range(4)]
    assert findings(current_run, spans)["new_enrollees"] == (severity, new)


def test_what_the_scores_had_to_do_without_is_named(current_run):
    statuses = {"original_reason_entitlement_code": "0"}
    spans = [span("A", dual_status_code="02", **statuses), span("B", dual_status_code=None, **statuses)]
    lines = [visit("B", ["I509"], claim_type="institutional")]
    assert findings(current_run, spans, lines) == {
        "without_score": ("warning", 1),
        "lacks_dual_status_code": ("info", 1),
        "lacks_long_term_institutional_flag": ("warning", 2),
        "lacks_medicare_status_code": ("warning", 2),
        "lacks_bill_type_code": ("warning", 1),
    }


@pytest.mark.parametrize(("year", "is_outside"), [(2022, True), (2023, False), (2026, False), (2027, True)])
def test_a_prior_year_outside_the_maps_years_is_a_warning(current_run, year, is_outside):
    assert ("outside_code_years" in findings(current_run, [span("A")], year=year)) == is_outside


def test_each_rule_set_leaves_the_others_tables_and_findings_empty(sample_run, current_run):
    named = "select count(*) from input_quality where check_name like ?"
    assert sample_run.value(named, "gem_risk%") == 0
    assert sample_run.rows("select distinct v28_score, has_esrd from gem_beneficiary_costs") == [(None, None)]
    assert current_run.value(named, "gem_cost_without_prior_coverage") == 0
    assert current_run.value("select count(*) from gem_cost_hccs") == 0
    eligible = current_run.value("select count(*) from gem_beneficiaries where is_eligible")
    assert current_run.value("select count(*) from gem_risk_scores") == eligible > 0


@pytest.mark.parametrize("outcome", ["cost", "admissions"])
def test_the_fit_is_least_squares_on_the_score(current_run, outcome):
    with duckdb.connect(current_run.database, read_only=True) as database:
        people = database.table("gem_beneficiary_costs").df().set_index("person_id")
        scores = database.table("gem_risk_scores").df().set_index("person_id").loc[people.index]
    score = scores.risk_score.fillna(scores.risk_score.mean())
    design = pd.get_dummies(people.payer_term).assign(intercept=1, v28_score=score, esrd=scores.has_esrd).astype(float)
    observed = people[f"observed_{outcome}"].astype(float)
    fit = sm.OLS(observed, design.loc[:, design.any()]).fit()

    found = dict(current_run.rows("select term, coefficient from gem_cost_coefficients where outcome = ?", outcome))
    assert found == pytest.approx(fit.params.to_dict(), abs=1e-5)
    assert found["v28_score"] > 0
    floored = np.maximum(fit.fittedvalues, observed.mean() / 20)
    assert people[f"expected_{outcome}"].tolist() == pytest.approx(list(floored * observed.mean() / floored.mean()))


def test_a_score_that_everyone_shares_gives_way_to_the_intercept():
    """Ten people with a score of 0.5. Two have ESRD, and cost 600 to the others' 100."""
    sums = pd.DataFrame(
        [
            *[("intercept", "intercept", 10, 10, 2000), ("v28_score", "v28_score", 10, 2.5, 1000)],
            *[("intercept", "v28_score", 10, 5, None), ("v28_score", "intercept", 10, 5, None)],
            *[("intercept", "esrd", 2, 2, None), ("esrd", "intercept", 2, 2, None), ("esrd", "esrd", 2, 2, 1200)],
            *[("v28_score", "esrd", 2, 1, None), ("esrd", "v28_score", 2, 1, None)],
        ],
        columns=["term", "other_term", "people", "product", "observed_cost"],
    )
    fit = load_model("int_gem__cost_fit").fit(sums).to_pylist()
    assert {row["term"]: row["coefficient"] for row in fit} == {"intercept": 100, "v28_score": None, "esrd": 500}


def section(run, person, heading):
    told = command(run, "explain", person).out
    return re.split(r"\n.*\n===+\n", told[told.index(heading) :].split("\n", 2)[2])[0]


def test_explain_gives_each_term_of_a_score_with_its_claim(current_run):
    person, score = current_run.rows("select person_id, risk_score from gem_risk_scores order by hcc_count desc, 1")[0]
    told = section(current_run, person, "GEM: risk score")
    *terms, total = map(Decimal, re.findall(r"  (\d+\.\d{3})(?: |$)", told, re.MULTILINE))
    assert sum(terms) == total == Decimal(f"{score:.3f}")

    cited = current_run.rows(
        "select hcc, code, event_date, claim_id from gem_risk_terms where person_id = ? and hcc is not null", person
    )
    assert len(cited) > 1
    for hcc, code, day, claim in cited:
        assert re.search(rf"HCC {hcc} .* {code} on {day}, claim {claim}", " ".join(told.split()))


def test_each_cited_claim_has_its_code_in_the_input(current_run):
    claims = current_run.database.with_name("input") / "medical_claim*"
    codes = ", ".join(f"replace(diagnosis_code_{place}, '.', '')" for place in range(1, 26))
    source = (
        f"select * from read_parquet('{claims}') union all by name (from main_profiling_input.medical_claim limit 0)"
    )
    cited, found = current_run.rows(f"""
        with codes as (select distinct claim_id, unnest([{codes}]) as code from ({source}))
        select count(*), count(codes.code) from gem_risk_terms left join codes using (claim_id, code)
        where hcc is not null
    """)[0]
    assert cited == found > 50


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ("segment = 'NE'", "so they are scored as a new enrollee (segment NE), and their diagnoses are not used"),
        ("segment = 'INS'", "the coefficients for long-term residents of an institution (segment INS)"),
        ("segment = 'CPD'", "who are under 65 and have partial Medicaid (segment CPD)"),
        ("risk_score = null, gender = null", "no risk score, because the input does not give their sex."),
        ("risk_score = null, age = null", "Mean risk score, since they have none"),
    ],
)
def test_explain_says_which_segment_or_why_there_is_no_score(current_run, tmp_path, change, words):
    person = current_run.value("select min(person_id) from gem_risk_scores where risk_score is not null")
    run = altered(current_run, tmp_path, f"update gem_risk_scores set {change}")
    assert words in " ".join(command(run, "explain", person).out.split())


def test_explain_works_expected_cost_out_from_the_score(current_run, tmp_path):
    person = current_run.value("select min(person_id) from gem_risk_scores where risk_score is not null")
    by_hand = """
        delete from gem_cost_coefficients;
        insert into gem_cost_coefficients (outcome, term, coefficient)
        values ('cost', 'intercept', 500), ('cost', 'v28_score', 4000), ('cost', 'esrd', 9000);
        update gem_beneficiary_costs set v28_score = 1.25, has_esrd = true, risk_score = 14500, payer_term = null
    """
    told = " ".join(section(altered(current_run, tmp_path, by_hand), person, "GEM: total cost").split())
    assert (
        "Base amount $500.00 Risk score $5,000.00 1.250 at $4,000.00 per point End-stage renal disease $9,000.00"
        in told
    )
    assert "Total $14,500.00" in told


def test_check_names_the_columns_that_the_scores_would_lack(tmp_path):
    roster = "person_id,enrollment_start_date,dual_status_code\nP1,2020-01-01,2\n"
    claims = "claim_id,claim_line_number,person_id,claim_type,claim_start_date,paid_amount\nC,1,P1,P,2024-12-05,8\n"
    folder = write(tmp_path / "input", {"eligibility.csv": roster, "medical_claim.csv": claims})
    run = Run(tmp_path / "none.duckdb", 0, "")
    told = " ".join(command(run, "check", folder, "--vars", "{gem_rules: current}").out.split())
    assert "Nobody has a medicare_status_code" in told
    assert "dual_status_code" not in told
    assert "medicare_status_code" not in command(run, "check", folder).out
