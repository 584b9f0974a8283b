"""CCLF: debits and credits, repeats, changed ids, drug events, and enrollment from the monthly lists."""

import random
from collections import Counter, defaultdict
from datetime import date

import deliveries
import pytest
from reading import ELIGIBILITY, notes, refusal, rows, write_only
from support import needs_shared

from physician_profiling.inputs.layouts import fixed_positions

ORIGINAL, CANCELLATION, ADJUSTMENT = "012"
IN_USE = "from stg_cclf__medical_claim where set_aside_reason is null"


def add_claim(records, part, person, claim_id, bill, kind, dollars, month):
    """Of two lines, the first paid $10."""
    claim = {"cur_clm_uniq_id": claim_id, "bene_mbi_id": person, "month": month}
    header = claim | {"clm_from_dt": date(2022, 1, bill), "clm_thru_dt": date(2022, 2, 1), "clm_adjsmt_type_cd": kind}
    lines = [{"clm_line_num": 1, "clm_line_cvrd_pd_amt": 10}, {"clm_line_num": 2, "clm_line_cvrd_pd_amt": dollars - 10}]
    if part == "B":
        records[5] += [header | line | {"clm_type_cd": 71, "clm_cntl_num": bill} for line in lines]
    else:
        facility = {"prvdr_oscar_num": "010001", "clm_bill_fac_type_cd": 1, "clm_bill_clsfctn_cd": 3}
        records[1].append(header | facility | {"clm_pmt_amt": dollars})
        records[2] += [claim | line | {"clm_line_prod_rev_ctr_cd": "0450"} for line in lines]


def stage_csv(staged, folder, records):
    return staged(write_only(folder, deliveries.cclf_copies(records) | {"eligibility.csv": ELIGIBILITY}))


@needs_shared
def test_positions_are_those_that_cms_publishes():
    for number, published in deliveries.cclf_positions().items():
        ours = fixed_positions(f"P.A1234.ACO.ZC{number}R23.D230510.T1200000")
        assert ours == {name: published[name] for name in ours} != {}


@pytest.mark.parametrize("form", ["csv", pytest.param("fixed", marks=needs_shared)])
@pytest.mark.parametrize("seed", [1, 2])
def test_each_persons_dollars_are_debits_less_credits_in_any_order_of_months(tmp_path, staged, form, seed):
    """The claims are the same for each seed. It decides the months in which each comes, once or twice."""
    claims, months = random.Random(0), random.Random(seed)
    records, totals, standing = defaultdict(list), Counter(), 0
    for number in range(300):
        person, part, bill = f"P{number % 40}", "AB"[number % 2], 1 + number // 40
        pattern = claims.choice(["0", "00", "01", "012", "01212", "2", "001", "1"])
        dollars = claims.choice([50, 50, 80])
        for place, kind in enumerate(pattern):
            dollars = claims.choice([50, 90]) if kind == ADJUSTMENT else dollars
            totals[person] += -dollars if kind == CANCELLATION else dollars
            for month in months.sample(range(1, 7), months.choice([1, 1, 2])):
                # Half of the people have another id in the odd months.
                name = person + "X" * (number % 4 < 2 and month % 2)
                add_claim(records, part, name, 10 * number + place + 1, bill, kind, dollars, date(2022, month, 9))
        standing += max(0, len(pattern) - 2 * pattern.count(CANCELLATION))
    records[9] = [{"prvs_num": f"{person}X", "crnt_num": person, "month": date(2022, 4, 9)} for person in totals]

    if form == "csv":
        connection = stage_csv(staged, tmp_path, records)
    else:
        connection = staged(write_only(deliveries.write_cclf(records, tmp_path), {"eligibility.csv": ELIGIBILITY}))
    found = dict(rows(connection, f"select person_id, sum(paid_amount) {IN_USE} group by 1"))
    assert {person: found.pop(person, 0) for person in totals} == totals
    assert found == {}
    assert rows(connection, f"select count(distinct claim_id) {IN_USE} and paid_amount > 0") == [(standing,)]


@pytest.mark.parametrize("part", "AB")
def test_a_cancellation_removes_the_original_of_its_own_bill(tmp_path, staged, part):
    records = defaultdict(list)
    for claim_id, bill, kind in [(1, 1, ADJUSTMENT), (2, 1, CANCELLATION), (3, 1, ORIGINAL), (4, 2, ORIGINAL)]:
        add_claim(records, part, "P", claim_id, bill, kind, 50, date(2022, claim_id, 9))
    connection = stage_csv(staged, tmp_path, records)
    assert rows(connection, f"select distinct claim_id {IN_USE} order by 1") == [("1",), ("4",)]


@pytest.mark.parametrize("part", "AB")
def test_a_claim_whose_lines_are_in_two_files_keeps_both(tmp_path, staged, part):
    records = defaultdict(list)
    add_claim(records, part, "P", 1, 1, ORIGINAL, 50, date(2022, 1, 9))
    records[{"A": 2, "B": 5}[part]][1]["month"] = "2022-01-09/part 2"
    connection = stage_csv(staged, tmp_path, records)
    assert rows(connection, f"select paid_amount {IN_USE} order by 1") == [(10,), (40,)]


def test_revenue_lines_that_do_not_add_up_are_paid_as_a_whole(tmp_path, staged):
    records = defaultdict(list)
    for claim_id in (1, 2, 3):
        add_claim(records, "A", "P", claim_id, claim_id, ORIGINAL, 50, date(2022, 3, 9))
    records[1][1]["clm_pmt_amt"] = 70
    del records[2][4:]
    connection = stage_csv(staged, tmp_path, records)
    assert rows(connection, f"select claim_id, paid_amount, is_paid_whole {IN_USE} order by 1, claim_line_number") == [
        *[("1", 10, False), ("1", 40, False), ("2", 70, True), ("2", 0, True), ("3", 50, True)]
    ]
    assert notes(connection)["claims_without_partner"] == ("warning", 1)


def test_ids_that_change_twice_or_change_back(tmp_path, staged):
    records = defaultdict(list)
    add_claim(records, "B", "A", 1, 1, ORIGINAL, 50, date(2022, 1, 9))
    changes = [("B", "C", 1), ("A", "B", 2), ("X", "Y", 1), ("Y", "X", 3)]
    records[9] = [{"prvs_num": old, "crnt_num": new, "month": date(2022, month, 9)} for old, new, month in changes]
    aliases = "select alias_id, person_id from main_profiling_work.stg_profiling__person_aliases order by 1"
    assert rows(stage_csv(staged, tmp_path, records), aliases) == [("A", "C"), ("B", "C"), ("Y", "X")]


def test_the_latest_record_of_a_drug_event_stands(tmp_path, staged):
    records = defaultdict(list)
    add_claim(records, "B", "P", 1, 1, ORIGINAL, 50, date(2022, 1, 9))
    for claim_id, prescription, kind, month in [
        *[(11, 1, ORIGINAL, 1), (12, 1, ADJUSTMENT, 2), (11, 1, ORIGINAL, 3)],
        *[(21, 2, ORIGINAL, 1), (22, 2, CANCELLATION, 2)],
        *[(31, 3, ORIGINAL, 1), (32, 3, CANCELLATION, 2), (33, 3, ORIGINAL, 3)],
        *[(41, "", ORIGINAL, 1), (42, "", ORIGINAL, 1)],
    ]:
        is_filled = kind != CANCELLATION
        fill = {"clm_line_ndc_cd": "00071015523" * is_filled, "clm_line_bene_pmt_amt": 5 * is_filled}
        event = {"bene_mbi_id": "P", "clm_line_from_dt": "2022-01-03", "clm_line_rx_srvc_rfrnc_num": prescription}
        records[7].append(
            {"cur_clm_uniq_id": claim_id, "clm_adjsmt_type_cd": kind, "month": date(2022, month, 9)} | fill | event
        )
    standing = "select list(claim_id order by claim_id) from stg_cclf__pharmacy_claim where set_aside_reason is null"
    assert rows(stage_csv(staged, tmp_path, records), standing) == [(["12", "33", "41", "42"],)]


def test_enrollment_from_the_monthly_lists(tmp_path, staged):
    records = defaultdict(list)
    add_claim(records, "B", "A", 1, 1, ORIGINAL, 50, date(2022, 1, 9))
    header = "BENE_MBI_ID,BENE_DOB,BENE_SEX_CD,BENE_ENTLMT_BUYIN_IND,BENE_DEATH_DT,BENE_RNG_BGN_DT,BENE_RNG_END_DT\n"
    lists = {
        "Y22.D220110": "A,1940-01-01,1,3,1000-01-01,,\nB,1950-01-01,2,1,,,",
        "Y22.D220310": "A,1940-01-01,1,C,,,",
        "Y22.D220410": "A,1940-01-01,1,3,,2022-03-20,9999-12-31\nB,1950-01-01,2,3,,,",
        "R22.D230210": "A,1940-01-01,1,3,2022-04-15,,",
    }
    files = {f"P.A1234.ACO.ZC8{name}.T1200000.csv": header + listed for name, listed in lists.items()}
    connection = staged(write_only(tmp_path, deliveries.cclf_copies(records) | files))
    query = """select person_id, month(enrollment_start_date), month(enrollment_end_date), medical_benefit,
               hospice_flag, day(death_date) from stg_cclf__eligibility order by all"""
    assert rows(connection, query) == [
        ("A", 1, 2, True, False, 15),  # February has no delivery.
        ("A", 3, 3, True, True, 15),
        ("A", 4, 4, True, True, 15),
        ("B", 1, 2, False, False, None),
        ("B", 4, 4, True, False, None),
    ]
    assert notes(connection)["cclf_enrollment_from_deliveries"] == ("warning", None)
    assert "put its month in the name" in refusal(write_only(tmp_path, {"people.csv": header}))


@needs_shared
@needs_shared
@pytest.mark.parametrize("has_roster", [False, True])
def test_names_come_from_the_monthly_lists_with_or_without_a_roster(tmp_path, staged, has_roster):
    records, month = defaultdict(list), date(2022, 1, 9)
    add_claim(records, "B", "P1", 1, 1, ORIGINAL, 50, month)
    person = {"bene_mbi_id": "P1", "bene_dob": date(1940, 1, 1), "bene_sex_cd": 1, "month": month}
    records[8] = [person | {"bene_1st_name": "ALDER", "bene_last_name": "VAN TESTWOOD"}]
    folder = deliveries.write_cclf(records, tmp_path / "in")
    if has_roster:
        write_only(folder, {"eligibility.csv": "person_id,enrollment_start_date,phone\nP1,2006-01-01,212-555-0100\n"})
    names = "select first_name, last_name, phone from stg_cclf__eligibility where first_name is not null"
    assert rows(staged(folder), names) == [("ALDER", "VAN TESTWOOD", "212-555-0100" if has_roster else None)]


def test_files_of_other_versions_and_those_not_needed(tmp_path, staged):
    records = defaultdict(list)
    add_claim(records, "B", "P", 1, 1, ORIGINAL, 50, date(2022, 1, 9))
    positions = deliveries.cclf_positions()[5]
    lines = [
        "".join(deliveries.text(row.get(name)).ljust(last - first + 1) for name, (first, last) in positions.items())
        for row in records[5]
    ]
    name = "P.A1234.ACO.ZC{}Y22.D220{}09.T1200000".format
    files = {
        name(5, 1): lines[0][:273] + "\n",
        name(5, 2): lines[1].replace("1", "7", 1) + "A LATER FIELD\r\n",
        name(9, 1): "",
        name(0, 1): "File Number|File Name|Number of Records|Length of Record\n",
        name("A", 1): "0000000000001\n",
        "CCLF5 layout.pdf": "%PDF",
        "claims.done": "",
    }
    connection = staged(write_only(tmp_path, files | {"eligibility.csv": ELIGIBILITY}))
    assert rows(connection, f"select claim_id, paid_amount {IN_USE} order by 1") == [("1", 10), ("7", 40)]
    assert rows(connection, "from input_notes where severity = 'warning'") == []
