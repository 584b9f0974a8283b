"""Faults in claims and rosters (rules C1, C4, C5 and C7), from files and from warehouse tables."""

from datetime import date

import pytest
from faulty_records import faulty_records
from handmade import YEAR_2006
from support import build, differing_staging, only, staged_from_tables

# dbt would render this name as Jinja, and read z2.
FOLDER = "z{{ 1+1 }}"


@pytest.fixture(scope="module")
def run(built_once):
    def make(folder):
        marts = only("gem_beneficiaries", "gem_beneficiary_costs", "input_quality")
        return build(folder, *marts, input_dir=faulty_records().write(folder / FOLDER), **YEAR_2006)

    return built_once("faulty_records", make)


COSTS = {
    **dict.fromkeys(["void_positive", "void_zero", "void_bill", "withheld_reversed"], 0),
    **{"void_then_paid": 25, "void_and_credit": 30, "status_4": 200, "withheld": 60, "half_withheld": 60},
    **{"adjusted_i": 320, "adjusted_q": 320, "adjusted_g": 9600, "then_117": 4000, "then_131": 4000, "then_none": 4000},
    **{"zeros_cheap": 3000, "zeros_dear": 60000, "nines": 4500, "eights": 450},
    **{"secondary": 100, "topped_up": 100, "admitted_1990": 12000},
}


def test_costs(run):
    costs = dict(run.rows("select person_id, total_cost from gem_beneficiary_costs"))
    assert {person: costs[person] for person in COSTS} == COSTS


def test_what_was_reversed_or_denied_did_not_take_place(run):
    lines = dict(run.rows("select person_id, count(*) from int_claims__medical_lines group by 1"))
    people = ["void_positive", "void_zero", "void_bill", "void_then_paid", "void_and_credit", "status_4"]
    assert [lines.get(person, 0) for person in people] == [0, 0, 0, 1, 1, 1]
    fills = run.rows(
        "select person_id, count(*), sum(days_supply) from int_claims__pharmacy_lines group by 1 order by 1"
    )
    assert fills == [("fill_twice", 2, 180), ("part_day", 1, 8), ("refills", 3, 270)]


@pytest.mark.parametrize(
    ("person", "stays"),
    [
        ("nursing_months", [("post_acute", 17 + 28 + 9)]),
        ("still_in", [("inpatient", 21)]),
        ("went_home", [("inpatient", 11), ("inpatient", 9)]),
        ("moved", [("inpatient", 11), ("inpatient", 9)]),
        ("revenue_0022", [("post_acute", 3)]),
        ("revenue_0023", []),
        ("one_digit", [("inpatient", 3)]),
        ("admitted_1990", [("inpatient", 3), ("inpatient", 3)]),
        ("then_131", [("inpatient", 3)]),
    ],
)
def test_stays(run, person, stays):
    query = "select stay_type, length_of_stay from int_stays__stays where person_id = ? order by admission_date"
    assert run.rows(query, person) == stays


def test_codes(run):
    lines = "from int_claims__medical_lines where person_id = ? order by service_date"
    assert run.rows(f"select hcpcs_code, modifier, other_modifiers {lines}", "joined") == [
        ("99214", "25", None),
        ("99214", "25", "GT"),
        ("99214", "25", "GT"),
        ("99214", None, None),
        ("00093727498", None, None),
    ]
    assert run.rows(f"select procedure_codes {lines}", "cpt_as_icd") == [("8872",)]


def test_enrollment(run):
    expected = {
        "ended_later": (3, "partial_part_a_b"),
        "reinstated": (12, None),
        "two_payers": (12, None),
        "plan_hmo": (12, "managed_care"),
        "plan_dash": (12, "managed_care"),
        "plan_original": (12, None),
        "plan_drugs": (0, "partial_part_a_b"),
        "three_months": (3, "partial_part_a_b"),
        "one_month": (1, "partial_part_a_b"),
        "month_to_month": (11, "partial_part_a_b"),
        "flagged_dead": (12, None),
        "died_in_hospital": (12, "died"),
    }
    found = run.rows("select person_id, (part_a_b_months, exclusion_reason) from gem_beneficiaries")
    assert {person: standing for person, standing in found if person in expected} == expected
    assert run.value("select managed_care from gem_beneficiaries where person_id = 'commercial'") is False


def test_births_and_deaths(run):
    births = dict(run.rows("select person_id, birth_date from int_claims__people"))
    assert [births[person] for person in ("day_zero", "month_only", "year_only", "unborn")] == [
        *(date(1943, 6, 1), date(1943, 6, 1), date(1943, 6, 15), None)
    ]
    assert run.rows("select person_id, death_date from int_claims__people where death_date is not null") == [
        ("died_in_hospital", date(2006, 12, 10))
    ]


@pytest.mark.parametrize(
    ("check_name", "table_name", "severity", "rows", "dollars", "words"),
    [
        ("possible_double_payments", "medical_claim", "warning", 2, 40, "(sources: primary, supplement)"),
        ("possible_double_payments", "pharmacy_claim", "warning", 1, 10, "may be duplicates"),
        ("withheld_payments", "medical_claim", "info", 4, 90, "capitation"),
        ("filler_admission_date", "medical_claim", "warning", 2, 12000, "admission_date"),
        ("service_code_as_procedure", "medical_claim", "warning", 1, 40, "hcpcs_code"),
        ("stays_not_formed", "medical_claim", "warning", 1, 700, "bill type 11x"),
        ("unknown_claim_status", "medical_claim", "warning", 1, 15, '"shaped like 9AA9AA9AA99"'),
        ("unknown_payer_types", "eligibility", "warning", 1, None, '"shaped like AAAAAAA"'),
        ("set_aside_corrected", "eligibility", "info", 2, None, "later roster"),
        ("side_benefit_spans", "eligibility", "info", 1, None, "drug benefit"),
        ("month_without_end", "eligibility", "warning", 4, None, "that month alone"),
        ("death_without_date", "eligibility", "warning", 1, None, "death_flag"),
        ("death_from_claim", "eligibility", "info", 1, None, "status 20"),
        ("missing_birth_date", "eligibility", "warning", 1, None, "birth_date"),
        ("one_id_two_people", "eligibility", "warning", 2, None, "two people"),
        ("gem_other_payers", "eligibility", "warning", 2, None, "gem_payers"),
    ],
)
def test_findings(run, check_name, table_name, severity, rows, dollars, words):
    query = "select severity, row_count, amount, message from input_quality where check_name = ? and table_name = ?"
    ((*found, message),) = run.rows(query, check_name, table_name)
    assert found == [severity, rows, dollars]
    assert words in message


def test_warehouse_tables_are_read_alike(tmp_path, run):
    from_tables = staged_from_tables(tmp_path, run.database.parent / FOLDER)
    assert differing_staging(from_tables, run) == []
    notes = """
        select check_name, severity, sum(row_count) from stg_profiling__input_notes
        where check_name in ('date_without_day', 'days_rounded_up', 'month_without_end') group by all order by 1
    """
    assert from_tables.rows(notes) == run.rows(notes)
    assert len(run.rows(notes)) == 3
