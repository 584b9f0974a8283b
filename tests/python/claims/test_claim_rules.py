"""The methods' worked examples and the known faults of claims, through the whole pipeline in one build."""

from datetime import date
from decimal import Decimal

import pytest
from handmade import YEAR_2006, Claims
from support import build

SQL_TEXT = "x'); drop table cad_episodes; -- {{ 1 / 0 }}"


def add_worked_examples(claims):
    heart_failure = {"drg_code_type": "cms-drg", "drg_code": "127", "diagnosis_code_1": "414.2"}
    claims.episode("drg")
    claims.stay("drg", "2007-02-02", "2007-02-09", paid_days=8, **heart_failure)
    claims.stay("drg", "2007-12-29", "2008-01-04", paid_days=6, **heart_failure)
    claims.episode("adsc")
    claims.stay("adsc", "2007-02-02", "2007-02-09", paid_days=8, diagnosis_code_1="493.1")
    claims.line("adsc", "2007-02-03", "32480")
    claims.episode("misa")
    claims.stay("misa", "2007-03-01", "2007-03-03")
    claims.add("drg_price", drg_code_type="cms-drg", drg_code="127", price_year=2007, per_diem="900.17")
    claims.add("drg_price", drg_code_type="ms-drg", drg_code="127", price_year=2007, per_diem=1)
    for adsc, los_group, surgery, year, per_diem in [
        ("RESC", "E", 1, 2007, 1474),
        ("RESC", "E", 0, 2007, 999),
        ("MISA", "B", 0, 2006, 2016),
    ]:
        claims.add(
            "adsc_price", adsc=adsc, los_group=los_group, major_surgery=surgery, price_year=year, per_diem=per_diem
        )
    claims.add("adsc_map", diagnosis_code="493.1", adsc="RESC")
    claims.add("major_surgery", code="32480")


def add_gem_faults(claims):
    claims.line("colleague", "2006-01-05", "36415", claim_id="GAPS", diagnosis_code_2="4011", diagnosis_code_4="2724")
    claims.line("colleague", "2006-01-05", "93000", rendering_npi="COLLEAGUE")
    claims.enroll("replaced")
    for amount in (100, -100, 80):
        claims.line("replaced", "2006-03-01", "99213", amount, claim_id="R")
    claims.enroll("overlap", "2006-01-01", "2006-01-15")
    claims.enroll("overlap", "2006-01-10", "2006-12-31")
    claims.line("overlap", "2006-01-12", "99213")
    claims.line("overlap", "", "99213", claim_end_date="2006-08-08")
    claims.enroll("far_future", end="9999-12-31")
    claims.enroll("commercial", "2006-01-01", "2006-06-30", payer_type="commercial")
    claims.enroll("commercial", "2006-07-01", payer_type="medicare")
    claims.enroll("texas", ssa_state_code="67")
    claims.enroll("africa", ssa_state_code="54")
    claims.enroll("spreadsheet")
    for person in ("alias_1", "alias_2"):
        claims.line(person, "2006-04-01", "99213", rendering_specialty_code="6", billing_tin="12345678")
    claims.add("person_crosswalk", alias_id="alias_1", person_id="alias_2")
    claims.add("person_crosswalk", alias_id="alias_2", person_id="spreadsheet")
    claims.enroll("taxonomy")
    for day in ("2006-04-01", "2006-05-01"):
        claims.line("taxonomy", day, "99213", rendering_npi="TAXONOMY", rendering_specialty_code="")
    claims.add("provider", provider_id="TAXONOMY", taxonomy_code="207RC0000X")
    claims.line("colleague", "2006-01-06", "93000", rendering_npi="LATER", rendering_specialty_code="C3")


EXCLUDING_CODES = {
    "icd9_v22": ({"diagnosis_code_1": "V22.0", "diagnosis_code_type": "icd-9-cm"}, "pregnancy"),
    "icd10_v22": ({"diagnosis_code_1": "V22.0XXA", "diagnosis_code_type": "icd-10-cm"}, None),
    "short_hiv": ({"diagnosis_code_1": "42"}, "hiv"),
    "lower_case": ({"diagnosis_code_2": "v45.1"}, "esrd"),
    "trailing_zero": ({"diagnosis_code_1": "410.10"}, "prior_ami"),
    "short_cpt": ({"hcpcs_code": "1960"}, "pregnancy"),
    "short_procedure": ({"procedure_code_1": "66"}, "prior_revascularization"),
    "long_bill_type": ({"claim_type": "institutional", "bill_type_code": "0721"}, "esrd"),
    "bill_type": ({"claim_type": "institutional", "bill_type_code": "721"}, "esrd"),
}


def add_cad_faults(claims):
    for person, (columns, _) in EXCLUDING_CODES.items():
        claims.episode(person)
        claims.line(person, "2005-12-31", "36415", **columns)
    claims.episode("seventeen", birth_date="1988-12-31")
    claims.enroll("reversed_pci")
    for amount in (900, -900):
        claims.line("reversed_pci", "2006-05-01", "92980", amount)
    claims.episode("two_sources")
    claims.line("two_sources", "2007-03-01", "80061", claim_id="1", data_source="a", diagnosis_code_1="414.01")
    claims.line("two_sources", "2007-03-01", "80061", claim_id="1", data_source="b", diagnosis_code_1="5990")
    claims.line("replaced", "2007-03-01", "80061", claim_id="1", data_source="a", diagnosis_code_1="042")
    claims.episode("interim")
    for first, last, facility in [("2007-02-02", "2007-02-05", "H"), ("2007-02-02", "2007-02-09", "")]:
        claims.stay("interim", first, last, 3500, facility_npi=facility, drg_code_type="cms-drg", drg_code="143")
    claims.episode("vascular")
    claims.line("vascular", "2006-03-01", "36415", diagnosis_code_1="440.23", diagnosis_code_2="443.9")
    claims.line("vascular", "2006-03-02", "36415", diagnosis_code_1="U07.1")
    for claim, ndc in [("short", "6095254"), ("unknown", "99999999999")]:
        fill = {"dispensing_date": "2007-03-01", "days_supply": 30, "paid_amount": 60}
        claims.add("pharmacy_claim", claim_id=claim, person_id="vascular", ndc_code=ndc, **fill)
    for number in (1, 2, 3):
        claims.facility("vascular", "2007-04-01", "131", 300, claim_id="T", claim_line_number=number)
    claims.enroll(SQL_TEXT)
    claims.line(SQL_TEXT, "2006-12-31", "92980", 900)
    claims.line(
        SQL_TEXT, "2007-06-01", "99214", diagnosis_code_1="41401", rendering_npi=SQL_TEXT, rendering_specialty_code="39"
    )


@pytest.fixture(scope="module")
def run(built_once):
    def make(folder):
        claims = Claims()
        for add in (add_worked_examples, add_gem_faults, add_cad_faults):
            add(claims)
        input_dir = claims.write(folder / "O'Brien data (2006)")
        return build(folder, keep_log=True, input_dir=input_dir, cad_price_reference_year=2007, **YEAR_2006)

    return built_once("claim_rules", make)


def stays(run, person):
    return run.rows(
        "select standard_cost, price_source, is_related from cad_episode_events"
        " where person_id = ? and event_type = 'stay' order by event_date",
        person,
    )


def finding(run, check_name):
    ((row_count, message),) = run.rows("select row_count, message from input_quality where check_name = ?", check_name)
    return row_count, message


def test_the_three_inpatient_examples(run):
    assert stays(run, "drg") == [(Decimal("7201.36"), "drg_price", True), (Decimal("1800.34"), "drg_price", True)]
    assert stays(run, "adsc") == [(Decimal("11792.00"), "adsc_price", False)]


def test_a_stay_with_no_diagnosis_is_misa_and_its_price_moves_by_cpi(run):
    # Two days at $2,016, from CPI 201.6 in 2006 to 207.342 in 2007.
    assert stays(run, "misa") == [(Decimal("4146.84"), "adsc_price", False)]


def test_overlapping_claims_are_one_stay_with_no_day_priced_twice(run):
    assert run.rows("select units, standard_cost from cad_episode_events where code = '143'") == [(7, 7000)]


def test_gem_visits_survive_reversals_overlaps_aliases_and_lost_zeros(run):
    assert run.rows("select person_id, specialty, tin, visit_count from gem_attributions order by 1") == [
        (person, "cardiology", "012345678", 2) for person in ("overlap", "spreadsheet", "taxonomy")
    ]
    assert run.rows("select amount from int_claims__medical_lines where claim_id = 'R'") == [(80,)]
    assert run.value("select max(service_date) from int_gem__visits where person_id = 'overlap'") == date(2006, 8, 8)


def test_enrollment_spans(run):
    reasons = dict(run.rows("select person_id, exclusion_reason from gem_beneficiaries"))
    assert [reasons[person] for person in ("overlap", "replaced", "far_future")] == [None, None, None]
    assert (reasons["commercial"], reasons["colleague"]) == ("partial_part_a_b", "no_enrollment_record")


def test_exclusion_codes_in_any_spelling(run):
    reasons = dict(run.rows("select person_id, exclusion_reason from cad_candidates"))
    assert {person: reasons[person] for person in EXCLUDING_CODES} == {
        person: reason for person, (_, reason) in EXCLUDING_CODES.items()
    }
    assert reasons["seventeen"] == "age"
    assert "reversed_pci" not in reasons


def test_claims_that_share_an_id_keep_their_diagnoses_apart(run):
    related = run.rows("select data_source, is_related from cad_episode_events where claim_id = '1' order by 1")
    assert related == [("a", True), ("b", False)]


def test_the_hierarchy_adds_4359_not_8293(run):
    assert run.value("select risk_score from cad_episodes where person_id = 'vascular'") == 13175 + 4359


def test_unknown_codes_are_reported_and_a_short_ndc_is_restored(run):
    assert run.rows("select code, related_code from cad_episode_events where event_type = 'fill' order by 1") == [
        ("00006095254", "losartan"),
        ("99999999999", None),
    ]
    assert "1 of 2 (50.0%)" in finding(run, "unknown_ndc_codes")[1]
    # U07.1 is no ICD-9 code, and 493.1 lacks its fifth digit.
    assert finding(run, "unknown_diagnosis_codes")[0] == 2


@pytest.mark.parametrize(
    ("check_name", "words"),
    [
        ("claim_total_on_every_line", "set institutional_amounts to per_claim"),
        ("gem_later_specialty_codes", "(C3)"),
        ("gem_later_state_codes", "later given to a US state (67)"),
        ("gem_rule_not_applied_managed_care", "no managed_care_flag"),
        ("cad_period_not_covered", "The claims run from 2005-12-31 to 2007-12-29"),
        ("cad_measurement_period_unfinished", "The claims end on 2007-12-29"),
        ("missing_drg", "2 of 5 (40.0%) stays"),
    ],
)
def test_warnings_are_recorded_and_printed(run, check_name, words):
    assert words in finding(run, check_name)[1]
    assert words in run.output


def test_rows_and_dollars_reversed(run):
    account = "select row_count, amount from input_quality where check_name = ? and table_name = 'medical_claim'"
    assert run.rows(account, "rows_reversed") == [(4, 0)]


def test_a_provider_with_no_peers_and_an_id_full_of_sql(run):
    assert run.rows(
        "select episodes, share_ge_peer_p75 from cad_provider_summaries"
        " where provider_id = ? and stratum = 'all' and comparison_group = 'provider'",
        SQL_TEXT,
    ) == [(1, None)]


def test_logs_carry_no_person_ids_or_birth_dates(run):
    log = (run.database.parent / "logs" / "dbt.log").read_text() + run.output
    assert [text for text in ("two_sources", "reversed_pci", "alias_1", "1935-06-15") if text in log] == []


def test_empty_diagnosis_columns_leave_no_gap_in_the_list(run):
    assert run.value("select diagnosis_codes from int_claims__medical_lines where claim_id = 'GAPS'") == "4011|2724"
