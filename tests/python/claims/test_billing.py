"""Claims as payers send them, through the whole pipeline: from files, and again from warehouse tables."""

from datetime import date

import duckdb
import pytest
from handmade import YEAR_2006, Claims
from support import build, differing_staging, staged_from_tables

RELATED = {"diagnosis_code_1": "41401"}


def facility_claim(claims, person, day, bill_type, *lines, **columns):
    """Each line is (revenue code, HCPCS code, amount)."""
    columns = {"claim_id": f"F{len(claims.tables['medical_claim'])}"} | RELATED | columns
    for number, (revenue, code, amount) in enumerate(lines, start=1):
        details = {"claim_line_number": number, "revenue_center_code": revenue, "hcpcs_code": code}
        claims.facility(person, day, bill_type, amount, **details | columns)


def stay(drg, last_day="2007-03-04"):
    return {"admission_date": "2007-03-01", "discharge_date": last_day, "drg_code_type": "cms-drg", "drg_code": drg}


def fill(claims, person, ndc, amount=30, days=30, **columns):
    row = {"claim_id": f"R{len(claims.tables['pharmacy_claim'])}", "person_id": person, "ndc_code": ndc}
    claims.add(
        "pharmacy_claim", **row | {"dispensing_date": "2007-03-01"} | columns, paid_amount=amount, days_supply=days
    )


def add_rebills(claims):
    line = {"claim_id": "K", **RELATED}
    claims.line("credited", "2007-03-01", "93040", 100, **line)
    claims.line("credited", "2007-03-01", "93040", -30, **line)
    claims.line("over_credited", "2007-03-01", "93041", 40, **RELATED)
    claims.line("over_credited", "2007-03-01", "93041", -55, **RELATED)
    claims.line("restated", "2007-03-01", "93042", 100, file_date="2007-04-01", **line)
    claims.line("restated", "2007-03-01", "93042", 120, file_date="2007-05-01", **line)
    claims.line("filled_in", "2007-03-01", "93224", "", claim_id="K", rendering_specialty_code="")
    claims.line("filled_in", "2007-03-01", "93224", 60, **line)
    for amount, paid in [(150, "2007-03-20"), (-150, "2007-04-20"), (150, "2007-04-21")]:
        claims.line("repaid", "2007-03-01", "93225", amount, paid_date=paid, **line)
        fill(claims, "repaid", "00378001801", amount / 5, claim_id="K", paid_date=paid)
    claims.line("clawed_back", "2007-03-01", "92980", 900, paid_date="2007-03-20", claim_status="Paid", **line)
    claims.line("clawed_back", "2007-03-01", "92980", 0, paid_date="2007-05-20", claim_status="DENIED", **line)
    fill(claims, "clawed_back", "00378001801", claim_status="Rejected")
    facility_claim(claims, "replaced", "2007-03-01", "111", ("0120", "", 9000), **stay("140"))
    facility_claim(claims, "replaced", "2007-03-01", "0117", ("0120", "", 9600), **stay("140", "2007-03-05"))
    for bill_type in ("111", "118"):
        facility_claim(claims, "voided", "2007-03-01", bill_type, ("0120", "", 7000), **stay("141"))
    for revenue, amount in [("0120", 5000), ("0250", -1000)]:
        facility_claim(claims, "net_stay", "2007-03-01", "11", (revenue, "", amount), **stay("0142"))
    for revenue, amount in [("0120", 5000), ("0250", -5000)]:
        columns = stay("143") | {"procedure_code_1": "0066"}
        facility_claim(claims, "reversed_stay", "2007-03-01", "011", (revenue, "", amount), **columns)


def add_facility_totals(claims):
    lines = [("0480", "93306", 200), ("0482", "93017", 300), ("0001", "", 500)]
    facility_claim(claims, "total", "2007-03-01", "131", *lines)
    facility_claim(claims, "total_alone", "2007-03-01", "131", ("0480", "93306", 0), ("1", "", 800))
    for day in range(1, 21):
        day = f"2007-03-{day:02}"
        lines = [("0300", "36415", 1000), ("0481", "93458", 0), ("0001", "", 1000)]
        facility_claim(claims, "first_line", day, "131", *lines, data_source="first")
        lines = [("0300", "80061", 70), ("0300", "82550", 70), ("0001", "", 70)]
        facility_claim(claims, "every_line", day, "131", *lines, data_source="every")
        if day < "2007-03-20":
            facility_claim(claims, "too_few", day, "131", ("0300", "84484", 9), ("0300", "", 0), data_source="few")
    for day in range(1, 22):
        facility_claim(claims, "draws", f"2007-04-{day:02}", "131", ("0300", "36415", 5), data_source="first")
    claims.line("own_draw", "2007-03-01", "36415", 3, **RELATED)


def add_stays_and_fills(claims):
    nursing = {"admission_date": "2006-12-31", "diagnosis_code_1": "V5789", "diagnosis_code_2": "41401"}
    facility_claim(claims, "nursing", "2006-12-31", "212", ("0120", "", 600), paid_days=1, claim_end_date="2006-12-31",
                   **nursing)  # fmt: skip
    facility_claim(claims, "nursing", "2007-01-01", "214", ("0120", "", 5400), paid_days=9, claim_end_date="2007-01-09",
                   **nursing)  # fmt: skip
    facility_claim(claims, "swing_bed", "2007-03-01", "181", ("0120", "", 8000), **stay("", "2007-03-11"))
    facility_claim(claims, "span", "2006-12-26", "131", ("0481", "92982", 9000), claim_end_date="2006-12-31")
    fillers = {"admission_date": "1000-01-01", "discharge_date": "9999-12-31", "claim_line_start_date": "0001-01-01"}
    facility_claim(claims, "fillers", "2007-03-01", "~", ("0483", "93312", 200), diagnosis_code_type="U", **fillers)
    for ndc in ("0143126601", "6818051301", "68180 515 01", "1234567891"):
        fill(claims, "ten_digits", ndc)
    claims.add("drug", ndc_code="12345678901", generic_name="Ramipril")
    fill(claims, "long_supply", "00143126701", 50, days=367)
    fill(claims, "usual_supply", "00143126701")
    for day in ("2007-03-01", "2007-04-01"):
        fill(claims, "refills", "00143126701", claim_id="RX", dispensing_date=day)


# Each has a related $100 visit besides.
COSTS = {
    "credited": 70,
    "over_credited": 40,
    "restated": 120,
    "filled_in": 60,
    "repaid": 150 + 30,
    "clawed_back": 0,
    "replaced": 9600,
    "voided": 0,
    "net_stay": 4000,
    "reversed_stay": 0,
    "total": 500,
    "total_alone": 800,
    "first_line": 20 * 1000,
    "every_line": 20 * 70,
    "too_few": 19 * 9,
    "draws": 21 * 5,
    "own_draw": 3,
    "nursing": 9 * 700,  # $14,000 over 20 days; the first day is before the period.
    "swing_bed": 10 * 700,
    "span": 0,
    "fillers": 200,
    "ten_digits": 4 * 30,
    "long_supply": 50,
    "usual_supply": 30,
    "refills": 2 * 30,
}


def add_visits(claims):
    def visits(person, code="99214", amount=100, **columns):
        claims.episode(person)
        for month in (2, 3, 4):
            claims.line(person, f"2007-0{month}-01", code, amount, **RELATED | columns)

    for person, provider in {"tilde": "~", "zeros": "0000000000", "nines": "9999999999", "clinic": "CLINIC"}.items():
        visits(person, rendering_npi=provider)
    claims.add("provider", provider_id="CLINIC", entity_type_code="2")
    visits("deductible", amount=0, allowed_amount=100, rendering_npi="OTHER")
    visits("rural", rendering_npi="RURAL", claim_type="institutional", bill_type_code="711")

    claims.line("colleague", "2006-01-05", "93000", rendering_npi="COLLEAGUE")
    for provider in ("A", "B"):
        claims.line("colleague", "2006-01-05", "93000", rendering_npi=provider, billing_tin="99-9999999")
    second_visits = {
        "denied": {"paid_amount": 0, "claim_status": "denied"},
        "twin": {"paid_amount": 0},
        "unpaid": {"paid_amount": 0, "claim_start_date": "2006-04-01"},
        "in_suspense": {"claim_status": "pended"},
        "end_only": {"claim_start_date": "", "claim_end_date": "2006-04-01"},
    }
    for person, columns in second_visits.items():
        claims.enroll(person)
        claims.line(person, "2006-03-01", "99213")
        claims.line(person, "2006-03-01", "99213", **columns)
    claims.line("quality", "2006-03-01", "3048F", 0, claim_status="denied")


def add_people(claims):
    for payer in ("Medicare FFS", "MSSP", "Medicare Advantage", "MCR"):
        claims.enroll(f"of {payer}", payer_type=payer)
    for month in range(1, 4):
        claims.episode("monthly", start=f"2006-0{month}-01")
    claims.episode("died", death_date="2007-08-31")
    claims.episode("left_then_died", end="2007-03-31", death_date="2007-08-31")
    claims.episode("long_dead", death_date="2006-10-29")
    claims.enroll("no_end")
    claims.stay("no_end", "2006-12-24", "", procedure_code_1="3615")
    claims.line("no_end", "2007-06-01", "99214", **RELATED)


def write_input(folder):
    claims = Claims()
    for person in COSTS:
        claims.episode(person)
    for add in (add_rebills, add_facility_totals, add_stays_and_fills, add_visits, add_people):
        add(claims)
    return claims.write(folder / "input")


@pytest.fixture(scope="module")
def run(built_once):
    return built_once("billing", lambda folder: build(folder, input_dir=write_input(folder), **YEAR_2006))


@pytest.mark.parametrize("person", COSTS)
def test_episode_cost(run, person):
    episode = run.rows("select total_cost, stratum from cad_episodes where person_id = ?", person)
    assert episode == [(100 + COSTS[person], "single")]


def test_a_whole_payment_is_priced_by_its_main_service(run):
    events = "select distinct code, price_source from cad_episode_events where person_id = ? and data_source = 'first'"
    assert run.rows(events, "first_line") == [("93458", "whole_claim_average")]


def test_an_undated_procedure_spans_its_claim(run):
    assert run.rows("select event_start, event_end from cad_revascularizations where person_id = 'span'") == [
        (date(2006, 12, 26), date(2006, 12, 31))
    ]


def test_episodes_go_to_the_physicians_who_were_seen(run):
    attributed = {
        person: (provider, kind)
        for person, provider, kind in run.rows("select person_id, provider_id, provider_type from cad_attributions")
    }
    assert {attributed[person] for person in ("tilde", "zeros", "nines", "clinic")} == {("CARDIOLOGIST", "06")}
    assert (attributed["deductible"], attributed["rural"]) == (("OTHER", "06"), ("RURAL", "unknown"))


def test_gem_counts_services_and_not_bills(run):
    assert run.value("select list(person_id order by person_id) from gem_attributions") == [
        "end_only",
        "in_suspense",
        "unpaid",
    ]
    assert run.rows("select tin from gem_groups") == [("012345678",)]
    assert run.value("select count(*) from int_claims__medical_lines where hcpcs_code = '3048F'") == 1


def test_payer_types_and_member_months(run):
    reasons = dict(run.rows("select person_id, exclusion_reason from gem_beneficiaries"))
    assert [reasons[f"of {payer}"] for payer in ("Medicare FFS", "MSSP", "Medicare Advantage", "MCR")] == [
        *(None, None, "managed_care", "partial_part_a_b")
    ]
    assert run.value("select part_a_b_months from gem_beneficiaries where person_id = 'monthly'") == 3


def test_a_gap_that_death_caused_is_marked(run):
    excluded = run.rows(
        "select person_id, exclusion_reason, gap_caused_by_death from cad_candidates where not is_included"
    )
    assert set(excluded) == {
        ("died", "enrollment_gap", True),
        ("long_dead", "enrollment_gap", True),
        ("left_then_died", "enrollment_gap", False),
        ("monthly", "enrollment_gap", False),
    }


@pytest.mark.parametrize(
    ("check_name", "rows", "dollars"),
    [
        ("set_aside_denied", 3, 900),
        ("rows_repeated", 0, 500 + 20 * 1000 + 20 * 140),
        ("rows_reversed", 2, 0),
        ("set_aside_credited", 1, 0),
        ("set_aside_replaced", 1, 9000),
        ("set_aside_voided", 2, 14000),
        ("set_aside_restated", 2, 100),
        ("set_aside_unpaid_twin", 1, 0),
        ("rows_set_aside", 10, 24000),
        ("claim_totals_dropped", 41, 500 + 20 * 1000 + 20 * 70),
        ("claim_totals_repeated", 20, 20 * 70),
        ("reversed_stays", 2, 0),
        ("unmatched_negative_lines", 1, -55),
    ],
)
def test_each_step_is_counted(run, check_name, rows, dollars):
    query = "select row_count, amount from input_quality where check_name = ? and table_name = 'medical_claim'"
    assert run.rows(query, check_name) == [(rows, dollars)]


def test_the_account_adds_up_to_the_file(run):
    file = run.database.parent / "input" / "medical_claim.csv"
    in_file = duckdb.sql(f"select count(*), sum(paid_amount::decimal) from read_csv('{file}', all_varchar = true)")
    totals = "select sum(row_count), sum(amount) from input_quality where table_name = 'medical_claim' and "
    assert run.rows(totals + "check_name = 'rows_read'") == in_file.fetchall()
    assert run.rows(totals + "check_name like 'rows%' and check_name != 'rows_read'") == in_file.fetchall()


@pytest.mark.parametrize(
    ("check_name", "severity", "words"),
    [
        ("claims_after_death", "warning", "2 lines of 1 people"),
        ("missing_stay_date", "warning", "never treated as a one-day stay"),
        ("unknown_payer_types", "warning", '"MCR"'),
        ("unknown_claim_status", "warning", '"PENDED"'),
        ("empty_amount", "warning", "paid_amount: 1 row with no amount"),
        ("member_months", "warning", "3 enrollment rows are member months"),
        ("claim_total_on_first_line", "warning", "data source few, 19 of 19"),
        ("institutional_amounts_chosen", "info", "first_line for data source first, because 20 of 20"),
        ("institutional_amounts_chosen", "info", "per_claim for data source every, because 20 of 20"),
        ("gem_rule_not_applied_died", None, ""),
        ("missing_start_date", "info", "1 lines have no start date"),
    ],
)
def test_findings(run, check_name, severity, words):
    found = run.rows(
        "select severity from input_quality where check_name = ? and contains(message, ?)", check_name, words
    )
    assert found == [(severity,)] * bool(severity)


def test_warehouse_tables_are_staged_alike(tmp_path, run):
    from_tables = staged_from_tables(tmp_path, run.database.parent / "input")
    assert differing_staging(from_tables, run) == []
    notes = "select severity from stg_profiling__input_notes where check_name = 'empty_amount' and source_file = ?"
    assert from_tables.rows(notes, "raw.medical_claim") == [("warning",)]
