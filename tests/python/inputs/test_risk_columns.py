"""The enrollment columns that only the risk score reads (rule U4), in each layout that has them."""

from datetime import date

import deliveries
import duckdb
import pytest
from reading import notes, read, refusal, rows, write, write_only
from support import SHARED, needs_shared

COLUMNS = "dual_status_code, original_reason_entitlement_code, medicare_status_code"
HEADER = f"person_id,enrollment_start_date,{COLUMNS.replace(' ', '')},long_term_institutional_flag\n"
READ = f"select {COLUMNS}, long_term_institutional_flag from eligibility order by person_id"
FAULTY = HEADER + "P1,2024-01-01,full,7,12,maybe\n"
MAP = "table_name,column_name,source_column\n"


def test_codes_are_read_as_people_save_them(tmp_path):
    lines = ["A,2024-01-01,2,01,11,Y", "B,2024-01-01,8.0,1.0,31.0,0", 'C,2024-01-01,="03",0,0,', "D,2024-01-01,NA,9,,"]
    connection = read(write(tmp_path, {"eligibility.csv": HEADER + "\n".join(lines)}), reads_risk_columns=True)
    assert rows(connection, READ) == [
        ("02", "1", "11", True),
        ("08", "1", "31", False),
        ("03", "0", None, None),
        (None, None, None, None),
    ]


def test_parquet_may_hold_them_as_numbers(tmp_path):
    numbers = "2 as dual_status_code, 1e0 as original_reason_entitlement_code, 21 as medicare_status_code"
    query = f"select 'P1' as person_id, date '2024-01-01' as enrollment_start_date, {numbers}"
    write(tmp_path, {"eligibility.parquet": b""})
    duckdb.sql(query).to_parquet(str(tmp_path / "eligibility.parquet"))
    assert rows(read(tmp_path, reads_risk_columns=True), READ) == [("02", "1", "21", None)]


def test_an_unknown_value_stops_only_a_build_that_reads_it(tmp_path):
    write(tmp_path, {"eligibility.csv": FAULTY})
    message = refusal(tmp_path, reads_risk_columns=True)
    for column in HEADER.strip().split(",")[2:]:
        assert f"column {column}: 1 row" in message

    connection = read(tmp_path)
    assert rows(connection, READ) == [(None, None, None, None)]
    assert [name for name in notes(connection) if name.startswith(("column", "null"))] == []


def test_the_column_map_finds_them_and_its_slips_stop_no_other_build(tmp_path):
    roster = "person_id,enrollment_start_date,DUAL\nP1,2024-01-01,4\n"
    write(tmp_path, {"eligibility.csv": roster, "column_map.csv": MAP + "eligibility,dual_status_code,DUAL\n"})
    assert rows(read(tmp_path, reads_risk_columns=True), READ) == [("04", None, None, None)]
    assert rows(read(tmp_path), READ) == [(None, None, None, None)]

    write_only(tmp_path, {"column_map.csv": MAP + "eligibility,dual_status_code,MEDICAID\n"})
    assert 'no eligibility file has the heading "MEDICAID"' in refusal(tmp_path, reads_risk_columns=True)
    assert rows(read(tmp_path), READ) == [(None, None, None, None)]


def rif_folder(folder, columns):
    columns = {"BENE_ID": "1", "RFRNC_YR": "2024"} | {f"BUYIN{month:02}": "3" for month in range(1, 13)} | columns
    claims = "BENE_ID,CLM_ID,CLM_FROM_DT,CLM_FAC_TYPE_CD,CLM_SRVC_CLSFCTN_TYPE_CD,CLM_FREQ_CD,CLM_PMT_AMT,"
    claims += "CLM_LINE_NUM,REV_CNTR\n"
    return write_only(folder, {"a.csv": ",".join(columns) + "\n" + ",".join(columns.values()), "b.csv": claims})


RIF_SPANS = f"select month(enrollment_start_date), month(enrollment_end_date), {COLUMNS} from stg_rif__eligibility"


@pytest.mark.parametrize(
    ("dual", "status", "entitlement"),
    [("DUAL_STUS_CD_{:02}", "MDCR_STATUS_CODE_{:02}", "ENTLMT_RSN_ORIG"), ("DUAL_{:02}", "MDCR_STUS_CD_{:02}", "OREC")],
)
def test_a_rif_span_ends_when_a_status_changes(tmp_path, staged, dual, status, entitlement):
    columns = {dual.format(month): "02" if month in (4, 5) else "NA" for month in range(1, 13)}
    columns |= {status.format(month): "21" if month == 12 else "20" for month in range(1, 13)}
    rif_folder(tmp_path, columns | {entitlement: "1", "MS_CD": "21"})
    assert sorted(rows(staged(tmp_path, reads_risk_columns=True), RIF_SPANS)) == [
        (1, 3, None, "1", "20"),
        (4, 5, "02", "1", "20"),
        (6, 11, None, "1", "20"),
        (12, 12, None, "1", "21"),
    ]
    assert rows(staged(tmp_path), RIF_SPANS) == [(1, 12, None, None, None)]


def test_an_older_rif_summary_has_one_status_for_the_year(tmp_path, staged):
    connection = staged(rif_folder(tmp_path, {"MS_CD": "11"}), reads_risk_columns=True)
    assert rows(connection, RIF_SPANS) == [(1, 12, None, None, "11")]


@needs_shared
@pytest.mark.parametrize("sample", ["rif/synthea_20", "tuva/current_2026_10"])
def test_public_samples_are_read_with_their_statuses(staged, sample):
    connection = staged(SHARED / "claims" / sample, reads_risk_columns=True)
    model = "stg_rif__eligibility" if sample.startswith("rif") else "stg_standard__eligibility"
    assert rows(connection, f"select count(original_reason_entitlement_code) > 0 from {model}") == [(True,)]


def cclf_folder(folder, roster=None):
    """One person, who has full Medicaid in January and none in February."""
    header = "bene_mbi_id,bene_dob,bene_sex_cd,bene_entlmt_buyin_ind,bene_dual_stus_cd,bene_orgnl_entlmt_rsn_cd,"
    header += "bene_mdcr_stus_cd\n"
    claims = "cur_clm_uniq_id,bene_mbi_id,clm_line_num,clm_type_cd,clm_from_dt,clm_line_cvrd_pd_amt,"
    claims += "clm_adjsmt_type_cd,clm_cntl_num\n1,P1,1,71,2024-01-05,10,0,1\n"
    files = {
        "2024-01/cclf8.csv": header + "P1,1950-01-01,1,3,02,1,10\n",
        "2024-02/cclf8.csv": header + "P1,1950-01-01,1,3,NA,1,10\n",
        "2024-02/cclf5.csv": claims,
    }
    return write_only(folder, files | ({"eligibility.csv": roster} if roster else {}))


CCLF_SPANS = f"""
    select strftime(enrollment_start_date, '%Y-%m'), {COLUMNS}, long_term_institutional_flag
    from stg_cclf__eligibility where set_aside_reason is null order by 1
"""


def test_cclf8_gives_each_months_statuses(tmp_path, staged):
    assert rows(staged(cclf_folder(tmp_path), reads_risk_columns=True), CCLF_SPANS) == [
        ("2024-01", "02", "1", "10", None),
        ("2024-02", None, "1", "10", None),
    ]


def test_a_rosters_statuses_stand_and_cclf8_adds_the_rest_month_by_month(tmp_path, staged):
    roster = "person_id,enrollment_start_date,buy_in_code,hospice_flag,original_reason_entitlement_code,"
    roster += "medicare_status_code,long_term_institutional_flag\nP1,2020-01-01,3,0,3,31,1\n"
    cclf_folder(tmp_path, roster)
    assert rows(staged(tmp_path, reads_risk_columns=True), CCLF_SPANS) == [
        ("2020-01", None, "3", "31", True),
        ("2024-01", "02", "3", "31", True),
        ("2024-02", None, "3", "31", True),
    ]
    assert rows(staged(tmp_path), CCLF_SPANS) == [("2020-01", None, None, None, None)]


@needs_shared
def test_fixed_width_cclf8_has_them_where_cms_says(tmp_path, staged):
    month = date(2024, 1, 9)
    person = {"bene_mbi_id": "P1", "bene_dob": date(1950, 1, 1), "bene_entlmt_buyin_ind": "3", "month": month}
    statuses = {"bene_dual_stus_cd": "04", "bene_orgnl_entlmt_rsn_cd": "2", "bene_mdcr_stus_cd": "31"}
    claim = {"cur_clm_uniq_id": 1, "bene_mbi_id": "P1", "clm_line_num": 1, "clm_type_cd": 71, "clm_from_dt": month}
    claim |= {"clm_line_cvrd_pd_amt": 10, "clm_adjsmt_type_cd": 0, "clm_cntl_num": 1, "month": month}
    deliveries.write_cclf({8: [person | statuses], 5: [claim]}, tmp_path / "input")
    connection = staged(tmp_path / "input", reads_risk_columns=True)
    assert rows(connection, CCLF_SPANS) == [("2024-01", "04", "2", "31", None)]
