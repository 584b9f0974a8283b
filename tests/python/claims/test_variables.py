"""Each variable that widens or changes a rule, away from its default, in one build."""

import pytest
from handmade import YEAR_2006, Claims
from support import build

VARIABLES = {
    "cost_basis": "allowed",
    "institutional_amounts": "per_claim",
    "denied_lines": "count",
    "claim_versions": "final",
    "managed_care": "include",
    "gem_quality_enabled": False,
    "gem_cost_enabled": False,
    "cad_identification_months": 24,
    "gem_min_patients": 1,
    "gem_payers": "all",
    "cad_line_prices": "by_setting",
    "gem_specialty_list": "current",
    "cad_trigger_codes": "complete",
    "cad_min_trigger_stay_nights": 1,
    "cad_max_gap_days": 60,
    "cad_inpatient_diagnosis_position": "any",
    "cad_drug_list": "extended",
}


@pytest.fixture(scope="module")
def run(built_once):
    def make(folder):
        claims = Claims()
        claims.enroll("bypass", "2005-04-30", payer_type="commercial", managed_care_flag=1)
        claims.stay("bypass", "2006-03-01", "2006-03-02", procedure_code_1="36.12")
        for day, provider, specialty in [("2006-04-01", "A", "C3"), ("2006-05-01", "B", "21")]:
            columns = {"rendering_npi": provider, "rendering_specialty_code": specialty, "diagnosis_code_1": "41401"}
            claims.line("bypass", day, "99213", 0, allowed_amount=80, claim_status="denied", **columns)
        for amount in (40, -40):  # A payer that reverses a line by its paid amount alone.
            claims.line("bypass", "2006-05-02", "93000", amount, allowed_amount=50, diagnosis_code_1="41401")
        for bill_type in ("131", "137"):  # Two lines, so that neither claim is paid as a whole.
            for number, code, amount in [(1, "99213", 200), (2, "93005", 10)]:
                columns = {"claim_id": bill_type, "claim_line_number": number, "diagnosis_code_1": "41401"}
                claims.facility("bypass", "2006-05-03", bill_type, amount, hcpcs_code=code, **columns)
        claims.stay("bypass", "2006-06-01", "2006-06-05", 4000, diagnosis_code_1="486", diagnosis_code_2="41401")
        for number in (1, 2, 3):
            columns = {"claim_id": "T", "claim_line_number": number, "diagnosis_code_1": "41401"}
            claims.facility("bypass", "2006-07-01", "131", 300, **columns)
        atorvastatin = {"ndc_code": "00071015523", "days_supply": 30, "paid_amount": 20, "allowed_amount": 60}
        claims.add("pharmacy_claim", claim_id="R", person_id="bypass", dispensing_date="2006-08-01", **atorvastatin)
        claims.add("measure_result", person_id="bypass", measure_id=6, in_denominator=1, in_numerator=0)
        claims.enroll("second_year", "2006-01-01")
        for day in ("2007-12-31", "2008-12-30"):
            claims.line("second_year", day, "92980", 900, billing_tin="")
        return build(folder, input_dir=claims.write(folder / "input"), **VARIABLES, **YEAR_2006)

    return built_once("variables", make)


def test_an_unlisted_one_night_bypass_after_a_60_day_gap_is_an_episode(run):
    assert run.rows("select is_included from cad_candidates where person_id = 'bypass'") == [(True,)]
    assert run.rows("select gap_days from cad_enrollment_gaps") == [(60,)]
    assert run.value("select row_count from input_quality where check_name = 'cad_missed_by_published_codes'") == 1


def test_allowed_amounts_claim_totals_secondary_diagnoses_and_statins(run):
    assert dict(run.rows("select category, standard_cost from cad_episode_costs where person_id = 'bypass'")) == {
        "evaluation_management": 160,
        "inpatient_facility": 4000,
        "outpatient_facility": 300 + 2 * 210,
        "pharmacy": 60,
    }
    assert "11 of 13 (84.6%) lines have no allowed amount" in run.output


def test_later_cardiology_codes_make_a_group(run):
    assert run.rows("select specialty, visit_count from gem_attributions") == [("cardiology", 2)]


def test_without_computed_measures_only_the_supplied_one_has_a_rate(run):
    assert run.rows("select measure_id, rate, result_source, verdict from gem_group_rates") == [
        (6, 0, "supplied", "too_few_groups")
    ]
    assert run.rows("select person_id, measure_id from gem_care_gaps") == [("bypass", 6)]
    assert run.rows("select person_id, status, last_service_date from gem_worklist") == [("bypass", "open", None)]


def test_a_pooled_year_has_its_triggers_and_its_prices(run):
    episode = "select stratum, price_source from cad_episodes join cad_episode_events using (person_id)"
    assert run.rows(f"{episode} where person_id = 'second_year'") == [("multiple", "code_average")]


def test_without_total_cost_its_marts_are_empty_and_nothing_is_said_of_it(run):
    assert [run.value(f"select count(*) from gem_{name}_costs") for name in ("beneficiary", "group")] == [0, 0]
    assert run.rows("select patients, cost_verdict from gem_group_scorecards") == [(1, None)]
    assert "total cost" not in run.output.lower()
