"""Total cost: the fit against statsmodels, and verdicts on groups whose costs are set by hand."""

import duckdb
import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from commands_support import command
from handmade import YEAR_2006, Claims
from python_models import load_model
from support import build

HEART_FAILURE = "4280"


def add_group(claims, tin, patients, sick=0, tests=1, specialty="11"):
    """Each patient has two visits of $100 and `tests` to `tests` + 2 tests of $100. The sick have a $3,000 stay too."""
    for number in range(patients):
        person = f"{tin}_{number}"
        claims.enroll(person)
        for day, physician in (("2006-03-01", "A"), ("2006-09-01", "B")):
            columns = {"billing_tin": tin, "rendering_npi": tin + physician, "rendering_specialty_code": specialty}
            claims.line(person, day, "99213", **columns)
        for month in range(1, tests + number % 3 + 1):
            claims.line(person, f"2006-{month:02}-15", "80053", billing_tin="", rendering_npi="LAB")
        if number < sick:
            day = f"2005-{number % 12 + 1:02}-01"
            claims.line(person, day, "80053", billing_tin="", diagnosis_code_1=HEART_FAILURE)
            claims.stay(person, "2006-05-01", "2006-05-04", 3000, drg_code="127", drg_code_type="cms-drg")


@pytest.fixture(scope="module")
def run(built_once):
    def make(folder):
        claims = Claims()
        for number in range(1, 9):
            add_group(claims, f"10000000{number}", 30, sick=6)
        add_group(claims, "200000000", 30, sick=24)
        add_group(claims, "300000000", 30, sick=6, tests=9)
        add_group(claims, "400000000", 9)
        add_group(claims, "500000000", 30, specialty="13")
        for person, columns in {
            "died_before": {"death_date": "2005-12-31", "hospice_flag": 1},
            "died": {"death_date": "2006-01-01"},
            "hospice": {"hospice_flag": 1},
        }.items():
            claims.enroll(person, **columns)
        for tin, name in [("10-0000001", "First"), ("100000001", "Primary"), ("7", "Seventh"), ("200000000", "")]:
            claims.add("medical_group", tin=tin, group_name=name)
        return build(folder, input_dir=claims.write(folder / "input"), cad_enabled=False, **YEAR_2006)

    return built_once("total_cost", make)


def group(run, tin, columns):
    (row,) = run.rows(f"select {columns} from gem_group_costs where tin = ?", tin)
    return row


def test_a_group_of_sicker_patients_and_ordinary_habits_is_not_flagged(run):
    assert group(run, "100000001", "observed_per_patient, verdict") == (400 + 3000 * 6 / 30, "no_different")
    assert group(run, "200000000", "observed_per_patient, verdict") == (400 + 3000 * 24 / 30, "no_different")
    assert group(run, "200000000", "admissions_per_1000, expected_admissions_per_1000") == pytest.approx(
        (800, 800), rel=0.05
    )


def test_a_group_that_orders_more_tests_is_flagged_and_the_category_says_why(run):
    assert run.rows("select tin from gem_group_costs where verdict in ('higher', 'lower')") == [("300000000",)]
    assert run.value("select cost_verdict from gem_group_scorecards where tin = '300000000'") == "higher"
    assert run.value(
        "select max_by(category, observed_per_patient - expected_per_patient) from gem_group_category_costs "
        "where tin = '300000000'"
    ) == "tests"  # fmt: skip


def test_a_small_group_and_the_only_one_of_its_specialty_have_figures_but_no_verdict(run):
    assert group(run, "400000000", "observed_per_patient, verdict") == (400, "too_few_patients")
    assert group(run, "500000000", "observed_per_patient, verdict") == (400, "too_few_groups")
    assert (
        "Compared with peers on total cost by group and specialty: 10 of 12, covering 88% of the patients" in run.output
    )
    close = run.value("select count(*) from gem_group_costs where gap_low >= -0.1 and gap_high <= 0.1")
    assert (
        f"Of those, 1 came out higher, 0 lower and {close} no different; we cannot tell for {9 - close}." in run.output
    )
    assert "gem_cost_prior_year_not_covered" not in run.output


def test_the_dying_are_those_of_the_year_and_claims_that_end_early_are_said_to(run):
    assert run.value("select row_count from input_quality where check_name = 'gem_cost_leaves_out_the_dying'") == 2
    # November's ten lines are too few for it to count as a month of claims.
    assert "WARNING gem_claims_end_early (medical_claim): The claims end on 2006-10-15, before" in run.output


def test_a_use_of_care_is_empty_only_when_the_input_lacks_its_kind_of_claim(run):
    assert group(run, "400000000", "admissions_per_1000, post_acute_days_per_1000") == (0, None)
    lacking = run.rows("select check_name from input_quality where check_name like 'gem_cost_lacks%' order by 1")
    assert lacking == [("gem_cost_lacks_emergency_visits",), ("gem_cost_lacks_post_acute_days",)]


def test_explain_adds_up_a_persons_cost_and_names_the_claim_behind_a_condition(run):
    told = " ".join(command(run, "explain", "200000000_1").out.split())
    assert "Their medical care cost $3,400.00" in told
    assert "Inpatient facility 1 $3,000.00" in told
    assert "HCC 80 Congestive Heart Failure" in told
    assert f"{HEART_FAILURE} on 2005-02-01" in told


def test_one_group_and_no_prior_year_say_what_is_missing(tmp_path):
    claims = Claims()
    add_group(claims, "100000001", 40)
    run = build(tmp_path, input_dir=claims.write(tmp_path / "input"), **YEAR_2006)
    assert run.rows("select verdict, prior_year_share, others_admissions_ratio from gem_group_costs") == [
        ("too_few_groups", 0, None)
    ]
    assert "the claims cover 0% of that year's months. Cost is adjusted for age and sex alone" in run.output
    assert "total cost by group and specialty cover 0% of the patients. There are too few peers" in run.output


@pytest.mark.parametrize("outcome", ["cost", "admissions"])
def test_the_fit_from_sums_is_least_squares_on_the_people(sample_run, outcome):
    with duckdb.connect(sample_run.database, read_only=True) as database:
        people = database.table("gem_beneficiary_costs").df().set_index("person_id")
        hccs = database.table("gem_cost_hccs").df()
    design = pd.get_dummies(people.age_band).join(pd.crosstab(hccs.person_id, "hcc_" + hccs.hcc.astype(str)))
    design = design.assign(male=people.is_male, no_prior_year=~people.was_covered_year_before).fillna(0).astype(float)
    observed = people[f"observed_{outcome}"]
    fit = sm.OLS(observed, design).fit()

    found = dict(sample_run.rows("select term, coefficient from gem_cost_coefficients where outcome = ?", outcome))
    assert found == pytest.approx(fit.params.to_dict(), abs=1e-5)
    floored = np.maximum(fit.fittedvalues, observed.mean() / 20)
    assert people[f"expected_{outcome}"].tolist() == pytest.approx(list(floored * observed.mean() / floored.mean()))


def test_a_term_that_those_before_it_determine_has_no_coefficient():
    """Ten people of one age, none covered before. Four have both conditions, and cost 300 to the others' 100."""
    holders = {"age_65_69": 10, "no_prior_year": 10, "hcc_108": 4, "hcc_19": 4}
    sums = pd.DataFrame(
        [
            (term, other, min(holders[term], holders[other]), {10: 1800, 4: 1200}[holders[term]])
            for term in holders
            for other in holders
        ],
        columns=["term", "other_term", "people", "observed_cost"],
    ).eval("product = people")
    fit = load_model("int_gem__cost_fit").fit(sums).to_pylist()
    assert {row["term"]: row["coefficient"] for row in fit} == {
        **{"age_65_69": 100, "no_prior_year": None, "hcc_19": 200, "hcc_108": None}
    }


def test_the_peers_categories_add_up_to_the_cost_that_the_verdict_is_against_and_the_service_is_named(run):
    for peers, usual in run.rows(
        "select sum(peer_per_patient), min(peer_ratio * costs.expected_per_patient) "
        "from gem_group_category_costs join gem_group_costs as costs using (tin, specialty) group by tin"
    ):
        assert peers == pytest.approx(usual)
    told = " ".join(command(run, "explain", "--group", "300000000").out.split())
    assert "The largest part of the observed gap is tests" in told
    assert "Services that differ most Own Peers Lab tests: automated general profiles $1,000 $200" in told
    assert run.value(
        "select peer_cost_per_patient from gem_service_differences where tin = '200000000' and code = 'M1B'"
    ) == pytest.approx(200)


def test_a_tin_is_named_however_it_is_spelt_and_two_names_draw_a_warning(run):
    assert run.rows("from group_names order by tin") == [("000000007", "Seventh"), ("100000001", "First")]
    assert "1 values of tin have more than one name" in run.output
