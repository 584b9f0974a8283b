"""What CMS sends beside the claims: counts, withheld payments, second ids, encounter records, rosters and look-ups."""

import deliveries
import pytest
from reading import notes, refusal, rows, write, write_only
from support import needs_shared

IN_USE = "where set_aside_reason is null order by 1"
PEOPLE = "BENE_MBI_ID,BENE_DOB,BENE_SEX_CD,BENE_ENTLMT_BUYIN_IND,BENE_DEATH_DT,BENE_RNG_BGN_DT\n"
LINE = {"bene_mbi_id": "A", "clm_line_num": 1, "clm_type_cd": 71, "clm_from_dt": "2018-03-01", "clm_adjsmt_type_cd": 0}
BILL = {
    **{"bene_mbi_id": "A", "clm_from_dt": "2018-03-01", "clm_thru_dt": "2018-03-04", "clm_adjsmt_type_cd": 0},
    **{"prvdr_oscar_num": "010001", "clm_bill_fac_type_cd": 1, "clm_bill_clsfctn_cd": 1, "clm_pmt_amt": 900},
}


def named(number, day="180410", year="Y18"):
    return f"P.A1234.ACO.ZC{number}{year}.D{day}.T1200000"


def table(*records):
    headings = list(dict.fromkeys(name for record in records for name in record))
    lines = [headings, *([record.get(name, "") for name in headings] for record in records)]
    return "".join(",".join(map(str, line)) + "\n" for line in lines)


def line(number, paid=100, **fields):
    return {"cur_clm_uniq_id": number, "clm_cntl_num": number, "clm_line_cvrd_pd_amt": paid} | LINE | fields


def bill(number, **fields):
    return {"cur_clm_uniq_id": number} | BILL | fields


def cclf(folder, files):
    return write_only(folder, {named(5): table(line(1), line(2)), named(8): PEOPLE + "A,1940-01-01,2,3,,\n"} | files)


def counts(**records):
    entries = [f"{name}  |Part B Physicians File    |{count:>20}|   383\n" for name, count in records.items()]
    return {named(0): "File Number  |File Description    |Total Records Count |Record Length\n" + "".join(entries)}


def test_a_delivery_must_have_the_records_that_cclf0_counts(tmp_path, staged):
    other_month = {named(5, "180510"): table(line(3))}
    whole = staged(cclf(tmp_path, counts(CCLF5=2, CCLF6=0, CCLF8=1, CCLFB=4) | other_month))
    warnings = "select check_name from input_notes where severity = 'warning' order by 1"
    assert rows(whole, warnings) == [("cclf_enrollment_from_deliveries",), ("cclf_file_absent",)]
    message = refusal(cclf(tmp_path, counts(CCLF1=7, CCLF5=5000, CCLF8=1)))
    assert f"counts 5,000 records in CCLF5, but {named(5)} has 2." in message
    assert "counts 7 records in CCLF1, which is not in the folder" in message


@pytest.mark.parametrize("form", ["csv", "fixed"])
def test_withheld_payments_are_part_of_the_cost(tmp_path, staged, form):
    lines = [line(1), line(2, 0), line(3, 40), line(4, 40, clm_adjsmt_type_cd=1, clm_cntl_num=9)]
    by_line = {"0000000000002": "100.00", "0000000000003": "60.00", "0000000000004": "60.00", "0000000000001": ""}
    if form == "csv":
        file_b = table(
            *({"cur_clm_uniq_id": key, "clm_line_num": 1, "clm_pbp_rdctn_amt": by_line[key]} for key in by_line)
        )
        file_a = table({"cur_clm_uniq_id": 5, "clm_pbp_inclsn_amt": 1000, "clm_pbp_rdctn_amt": 100})
    else:
        file_b = "".join(f"{key}{1:010}{'':39}{100:15}{amount:>15}\n" for key, amount in by_line.items())
        file_a = f"{5:013}{'':49}{1000:19}{100:19}\n"
    files = {named(5): table(*lines), named(1): table(bill(5)), named("A"): file_a, named("B"): file_b}
    connection = staged(cclf(tmp_path, files | {named("B", "180510"): file_b}))
    assert rows(connection, f"select claim_id, paid_amount, withheld_amount from stg_cclf__medical_claim {IN_USE}") == [
        *[("1", 100, None), ("2", 100, 100), ("3", 100, 60), ("4", -100, -60), ("5", 1000, 100)]
    ]
    assert "empty_amount" not in notes(connection)


@pytest.mark.parametrize("form", ["csv", pytest.param("fixed", marks=needs_shared)])
def test_second_ids_encounters_denials_and_older_names(tmp_path, staged, form):
    codes = ["1", "01", "B", "0", "D", "P", "X", "12", "22"]
    records = {
        5: [line(10 + place, clm_carr_pmt_dnl_cd=code, rndrg_prvdr_npi_num="N1") for place, code in enumerate(codes)]
        + [line(2, rndrg_prvdr_npi_num="0000000000", clm_rndrg_prvdr_npi_num="N2")],
        1: [
            bill(3, clm_type_cd=61),
            bill(4, clm_type_cd=60, prvdr_oscar_num="", clm_blg_prvdr_oscar_num="053025", bene_ptnt_stus_cd=30),
            bill(5, clm_bill_fac_type_cd=7, clm_blg_prvdr_npi_num="F", clm_atndg_prvdr_npi_num="N3"),
        ],
    }
    files = {}
    for number, listed in records.items():
        files[named(number, year="")] = table(*listed) if form == "csv" else deliveries.cclf_text(number, listed)
    connection = staged(write_only(tmp_path, files | {named(8, year=""): PEOPLE + "A,1940-01-01,2,3,,\n"}))
    found = "select claim_id, rendering_npi, facility_npi, discharge_disposition_code from stg_cclf__medical_claim"
    assert rows(connection, f"{found} where claim_status is null order by 1") == [
        *((claim_id, "N1", None, None) for claim_id in ("10", "11", "12")),
        *[("2", "N2", None, None), ("4", None, "053025", "30"), ("5", "N3", "F", None)],
    ]


def test_an_adjustment_with_no_cancellation_is_remarked_on(tmp_path, staged):
    kinds = {1: "02", 2: "012", 3: "2", 4: "0012"}
    numbered = [(10 * key + place, key, kind) for key in kinds for place, kind in enumerate(kinds[key])]
    lines = [line(number, clm_cntl_num=key, clm_adjsmt_type_cd=kind) for number, key, kind in numbered]
    bills = [bill(100 + number, prvdr_oscar_num=key, clm_adjsmt_type_cd=kind) for number, key, kind in numbered]
    connection = staged(cclf(tmp_path, {named(5): table(*lines), named(1): table(*bills)}))
    assert rows(
        connection, "select claim_id, remark from stg_cclf__medical_claim where remark is not null order by 1"
    ) == [*[("11", "adjustment_without_cancellation"), ("111", "adjustment_without_cancellation")]]


def test_a_roster_takes_from_cclf8_what_it_lacks(tmp_path, staged):
    roster = "person_id,enrollment_start_date,birth_date\nA,2016-01-01,\nOLD,2016-01-01,1950-05-05\nNO,2016-01-01,\n"
    listed = "A,1940-01-01,2,1,2018-04-20,2018-04-01\nNEW,1951-01-01,1,3,,\nLEFT,1930-01-01,1,3,,\n"
    files = {"eligibility.csv": roster, named(8): PEOPLE + listed, named(9): "crnt_num,prvs_num\nNEW,OLD\n"}
    connection = staged(cclf(tmp_path, files))
    spans = "from stg_cclf__eligibility where source_file {} 'eligibility.csv' order by 1".format
    facts = "person_id, year(birth_date), gender, day(death_date), set_aside_reason"
    assert rows(connection, f"select {facts} {spans('=')}") == [
        *[("A", 1940, "female", 20, None), ("NEW", 1950, "male", None, None), ("NO", None, None, None, "not_in_cclf")]
    ]
    by_month = "person_id, medical_benefit, buy_in_code, hospice_flag, set_aside_reason"
    assert rows(connection, f"select {by_month} {spans('!=')}") == [
        *[("A", False, "1", True, None), ("LEFT", False, None, None, "roster_stands"), ("NEW", False, "3", False, None)]
    ]
    assert "cclf_enrollment_from_deliveries" not in notes(connection)


def test_an_assignment_list_is_recognized(tmp_path, staged):
    header = "BENE_MBI_ID,BENE_HIC_NUM,BENE_1ST_NAME,BENE_LAST_NAME,BENE_SEX_CD,BENE_BRTH_DT,BENE_DEATH_DT,MASTER_ID\n"
    names = [
        "P.A1234.ACO.QALR.2025Q1.D259999.T0100000_1-4.csv",
        "P.A1234.ACO.AALR.D259999.T0100000_1-1.csv",
        "list.csv",
    ]
    connection = staged(cclf(tmp_path, dict.fromkeys(names, header + "B,,,,2,01/01/1940,,012345678\n")))
    assert rows(connection, "select person_id from stg_cclf__eligibility") == [("A",)]
    recognized = "select source_file from input_notes where severity = 'info' and contains(message, 'assignment list')"
    assert sorted(rows(connection, recognized)) == sorted((name,) for name in names)


def test_research_files(tmp_path, staged):
    claim = {"bene_id": "A", "clm_from_dt": "2018-03-01", "nch_clm_type_cd": 71, "line_num": 1, "line_nch_pmt_amt": 40}
    applied = {"line_othr_apld_ind_cd1": "H", "line_othr_apld_amt1": 2, "line_othr_apld_ind_cd3": "L"}
    base = {"bene_id": "A", "from_dt": "2018-03-01", "pmt_amt": 900, "fac_type": 7, "typesrvc": 1, "at_npi": "N1"}
    months = {f"buyin{month:02}": 3 for month in range(1, 13)}
    files = {
        "mbsf.csv": table({"bene_id": "A", "rfrnc_yr": 2018} | months),
        "carrier.csv": table(claim | applied | {"clm_id": 1, "line_othr_apld_amt3": 60}, claim | {"clm_id": 2}),
        "outpatient_base_claims.csv": table(
            base | {"clm_id": 3, "stus_cd": 30},
            base | {"clm_id": 4, "rndrng_physn_npi": "N2"},
            base | {"clm_id": 5, "clm_type": 61},
        ),
        "outpatient_value_codes.csv": "bene_id,clm_id,clm_val_cd,clm_val_amt\nA,3,Q0,999\nA,3,Q1,100\n",
    }
    columns = "claim_id, paid_amount, rendering_npi, discharge_disposition_code, claim_status"
    assert rows(staged(write_only(tmp_path, files)), f"select {columns} from stg_rif__medical_claim {IN_USE}") == [
        *[("1", 100, None, None, None), ("2", 40, None, None, None), ("3", 1000, "N1", "30", None)],
        *[("4", 900, "N2", None, None), ("5", 900, "N1", None, "denied")],
    ]


def test_excluded_products_take_the_names_of_listed_ones(tmp_path, staged):
    listed = [
        "PRODUCTNDC|PROPRIETARYNAME|NONPROPRIETARYNAME|APPLICATIONNUMBER|SUBSTANCENAME|PHARM_CLASSES",
        "99991-001|Onebrand|onepril|NDA000001|ONEPRIL|Angiotensin Converting Enzyme Inhibitor [EPC]",
        "99991-002|Coldaway|twodrine|part341|TWODRINE|",
        "99991-003|Coldaway|threedrine|M012|THREEDRINE|",
    ]
    excluded = [
        "PRODUCTNDC|PROPRIETARYNAME|APPLICATIONNUMBER",
        *["99992-001|Repacked|NDA000001", "99992-002|ONEBRAND|", "99992-003|Lisinopril|ANDA999999"],
        *["99992-004|Coldaway|part341", "99992-005|Unheard of|"],
    ]
    files = {"product.txt": listed, "Products_excluded.xls": excluded}
    connection = staged(write(tmp_path, {name: "\n".join(files[name]).replace("|", "\t") for name in files}))
    products = "main_profiling_work.stg_profiling__drug_products where product_code like '99992%' order by 1"
    assert rows(connection, f"select product_code, generic_name, therapeutic_class[:11] from {products}") == [
        *[("999920001", "onepril", "Angiotensin"), ("999920002", "onepril", "Angiotensin")],
        ("999920003", "lisinopril", "Angiotensin"),
    ]
