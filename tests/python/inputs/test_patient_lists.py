"""Rules P3 and P5: a supplied list of patients, CMS's assignment list report, and organizations."""

import io
import zipfile
from datetime import date

import duckdb
import pytest
from reading import claims_csv, notes, read, refusal, rows, write, write_only

SUPPLIED = {"reads_attribution": True}
LIST = "person_id,tin\nP1,012345678\n"
MAP = "table_name,column_name,source_column\n"
PERSON = "BENE_MBI_ID,BENE_HIC_NUM,BENE_1ST_NAME,BENE_LAST_NAME,BENE_SEX_CD,BENE_BRTH_DT,BENE_DEATH_DT"
DAMAGED_ZIP = b"PK\x03\x04 cut short"


def report_name(period="QALR.2025Q1", stamp="D259999.T0100000", table="_1-4.csv", aco="A1234"):
    return f"P.{aco}.ACO.{period}.{stamp}{table}"


def table_1_4(*services):
    """Each service is MBI, TIN, NPI and count."""
    lines = [f"{mbi},,Pat,Zzyzx,2,03/14/1941,,{tin},{npi},{count}\n" for mbi, tin, npi, count in services]
    return f"{PERSON},MASTER_ID,NPI_USED,PCS_COUNT\n" + "".join(lines)


def listing(mbi):
    return table_1_4((mbi, "012345678", "1000000001", 1))


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return content.getvalue()


def files_read(connection):
    return dict(rows(connection, "select source_file, table_name from input_files"))


def test_a_list_is_normalized_as_claims_are(tmp_path, staged):
    listed = """Patient ID,TIN,NPI,Specialty,Start Date,End Date,Visit Count
        OLD,01-2345678,1000000001,Primary Care,1/31/2006,12/31/9999,3
        OLD,01-2345678,1000000001,Primary Care,1/31/2006,12/31/9999,3
        P2,12345678.0,9999999999,PCP,,2006-06,0
        P3,99-9999999,0,,,,
        P4,9,A1,Cardiologist,,,
    """
    files = {"attribution.csv": listed.strip(), "person_crosswalk.csv": "alias_id,person_id\nOLD,P1\n"}
    connection = staged(write(tmp_path, files), **SUPPLIED)
    query = "select * exclude (source_file) from main_profiling_work.stg_profiling__attributions order by 1"
    assert rows(connection, query) == [
        ("P1", "primary_care", "012345678", "1000000001", date(2006, 1, 31), None, 3),
        ("P2", "primary_care", "012345678", None, None, date(2006, 6, 30), 0),
        ("P3", "primary_care", None, None, None, None, None),
        ("P4", "cardiology", None, "A1", None, None, None),
    ]


LISTS = {
    "named": {"attribution_2006.csv": "person_id,tin,region\nP1,012345678,north\n"},
    "named_for_claims_too": {"claims_based_attribution.csv": "person_id,tin,region\nP1,012345678,north\n"},
    "in_a_folder": {"attribution/north.csv": "person_id,tin,region\nP1,012345678,north\n"},
    "by_its_headings": {"patients.csv": LIST},
    "mapped": {
        "panel.csv": "MBR,TAX ID,REGION\nP1,012345678,north\n",
        "column_map.csv": MAP + "attribution,person_id,MBR\nattribution,tin,TAX ID\n",
    },
}


@pytest.mark.parametrize("files", LISTS.values(), ids=LISTS)
def test_a_list_is_read_only_when_asked_for(tmp_path, files):
    write(tmp_path, files)
    assert rows(read(tmp_path, **SUPPLIED), "select person_id, tin from attribution") == [("P1", "012345678")]
    connection = read(tmp_path)
    assert rows(connection, "from attribution") == []
    ((severity, message),) = rows(connection, "select severity, message from input_notes where row_count is null")
    assert severity == "info" and next(iter(files)) in message and "set gem_attribution to supplied" in message


FAULTS = [
    ({"attribution.csv": "person_id,npi\nP1,1\n"}, "attribution.csv: lacks required columns of attribution: tin."),
    ({"attribution.csv": "person_id,tin\nP1,\n"}, "attribution.csv, column tin: 1 row with no value"),
    ({"attribution.csv": "person_id,tin\nP1,1.23457E+08\n"}, 'tin: 1 row (one is shaped like "9.99999E+99") in sci'),
    (
        {"attribution.csv": "person_id,tin,specialty\nP1,12345,Surgery\n"},
        'column specialty: 1 row (such as "Surgery") with a value other than primary_care, cardiology, endocrinology',
    ),
    ({"attribution.csv": "person_id,specialty,tin\nP1,12345,12345\n"}, 'specialty: 1 row (one is shaped like "99999")'),
    (
        {"attribution.csv": "person_id,tin,visit_count\nP1,12345,-1\n"},
        'attribution.csv, column visit_count: 1 row (such as "-1") with a number outside 0 to',
    ),
    ({"attribution.csv": "person_id,tin\n"}, "attribution.csv: the patient list has no rows"),
    ({"attribution.csv": ""}, "gem_attribution is supplied, but no file is a patient list."),
    ({"attribution.csv": LIST, "attribution_2005.zip": DAMAGED_ZIP}, "attribution_2005.zip: is a damaged"),
    ({"attribution.csv.part": LIST}, "attribution.csv.part: is an unfinished download"),
    ({"member_attribution.csv": "MBR,TAX,FROM\nP1,12345,2006-01-01\n"}, "member_attribution.csv: "),
    ({"attribution.csv": LIST, "column_map.csv": MAP + "attribution,tax,X\n"}, '"tax" is not a column of attribution'),
    ({"attribution.csv": LIST, "column_map.csv": MAP + "attribution,tin,X\n"}, "no attribution file has the heading"),
    ({report_name(table=".zip"): DAMAGED_ZIP}, "T0100000.zip: is a damaged"),
    ({report_name(): f"{PERSON},MASTER_ID\nP1,,,,,,,1\n"}, "lacks required columns of alr_table_1_4: npi_used, pcs_"),
    ({report_name(): table_1_4(("P1", "12345", "1", "Zzyzx"))}, 'pcs_count: 1 row (one is shaped like "AAAAA")'),
    ({report_name(): listing("P1").partition("\n")[2]}, "_1-4.csv: has no header"),
    ({"list.csv": listing("P1")}, "list.csv: is table 1-4 of an assignment list report, but its name does not say"),
    ({report_name("AALR", "D250115.T0100000"): listing("P1")}, "its name does not say which months it covers"),
    ({report_name(): listing("P1"), "qalr_2025q1.csv": listing("P2")}, "do not say which is the later delivery"),
    ({report_name(table="_1-2.csv"): f"{PERSON},MASTER_ID\nP1,,,,,,,1\n"}, "in the folder lacks table 1-4"),
]


@pytest.mark.parametrize(("files", "complaint"), FAULTS)
def test_a_faulty_list_stops_only_the_build_that_uses_it(tmp_path, files, complaint):
    message = refusal(write(tmp_path, files), **SUPPLIED)
    assert complaint in message
    assert not [private for private in ("P1", "12345", "Pat", "Zzyzx", "1941") if private in message]
    assert {severity for severity, _ in notes(read(tmp_path)).values()} == {"info"}


def test_a_list_from_the_warehouse_needs_no_file(tmp_path):
    connection = read(write(tmp_path, {"attribution.csv": "tin\n"}), warehouse_tables=["attribution"], **SUPPLIED)
    assert (
        "is replaced by the table that attribution_table names"
        in rows(connection, "select message from input_notes")[0][0]
    )


def test_a_list_whose_end_is_under_another_heading_draws_a_warning(tmp_path):
    write(tmp_path, {"attribution.csv": "person_id,tin,Term Date\nP1,1,2006-01-31\n"})
    assert notes(read(tmp_path, **SUPPLIED))["patient_list_undated"] == ("warning", None)


@pytest.mark.parametrize("options", [{}, SUPPLIED])
def test_no_other_table_is_taken_for_a_list(tmp_path, options):
    tables = {
        "attribution/2006.csv": ("medical_claim", claims_csv(tin=["1"])),
        "attribution_roster.csv": ("eligibility", "person_id,enrollment_start_date,tin,npi\nP1,2006-01-01,1,2\n"),
        "attribution/provider.csv": ("provider", "npi,provider_name,tin,specialty\n1,A,2,Surgery\n"),
        "measure_result.csv": ("measure_result", "person_id,tin,measure_id,in_denominator,in_numerator\nP1,1,1,1,1\n"),
    }
    write_only(tmp_path, {name: text for name, (_, text) in tables.items()} | {"attribution.csv": LIST})
    expected = {name: table for name, (table, _) in tables.items()}
    assert files_read(read(tmp_path, **options)) == expected | ({"attribution.csv": "attribution"} if options else {})


@pytest.mark.parametrize(
    "files",
    [
        {"claims_and_attribution.zip": DAMAGED_ZIP},
        {"attribution/claims.parquet": b"PAR1 cut short"},
        {"attribution/provider.parquet": b"PAR1 cut short"},
        {"attribution_2006/2006.csv": claims_csv(tin=["1"]).replace("paid_amount", "x")},
        {"enrollment_2007.csv": "person_id,tin,start_date,end_date\nP1,1,2007-01-01,2007-12-31\n"},
        {"x.csv": "a,b,c,d,start_date,end_date\n1,2,3,4,2006-01-01,2006-12-31\n"},
    ],
)
def test_what_may_be_another_table_is_not_passed_over_as_a_list(tmp_path, files):
    assert f"{next(iter(files))}: " in refusal(write(tmp_path, files))


def test_table_1_4_gives_each_tins_services_and_its_busiest_npi(tmp_path, staged):
    services = table_1_4(
        *[("A", "012345678", "1000000002", 3), ("A", "012345678", "1000000001", 2), ("A", "222222222", "3", 4)],
        *[("TIED", "012345678", "1000000002", 2), ("TIED", "12345678", "1000000001", 2), ("TIED", "012345678", "", 9)],
        *[("OLD", "222222222", "4", 2), ("NEW", "222222222", "4", 2), ("NEW", "222222222", "3", 3)],
        ("A", "222222222", "3", 4),
    )
    claim = "cur_clm_uniq_id,clm_cntl_num,clm_line_num,bene_mbi_id,clm_type_cd,clm_from_dt,clm_adjsmt_type_cd"
    files = {
        "P.A1234.ACO.ZC5Y25.D250410.T1200000": f"{claim},clm_line_cvrd_pd_amt\n1,1,1,A,71,2025-03-01,0,100\n",
        "P.A1234.ACO.ZC8Y25.D250410.T1200000": "BENE_MBI_ID,BENE_DOB,BENE_SEX_CD,BENE_ENTLMT_BUYIN_IND\nA,,2,3\n",
        "P.A1234.ACO.ZC9Y25.D250410.T1200000": "CRNT_NUM,PRVS_NUM,PRVS_ID_OBSLT_DT\nNEW,OLD,2025-01-01\n",
        report_name(table=".zip"): zipped({report_name(): services, report_name(table="_1-1.csv"): f"{PERSON}\n"}),
    }
    connection = staged(write_only(tmp_path, files), **SUPPLIED)
    listed = "from main_profiling_work.stg_profiling__attributions order by all"
    assert rows(connection, f"select person_id, tin, provider_id, visit_count {listed}") == [
        ("A", "012345678", "1000000002", 3 + 2),
        ("A", "222222222", "3", 4),
        ("NEW", "222222222", "4", 2 + 2 + 3),
        ("TIED", "012345678", "1000000001", 2 + 2 + 9),
    ]
    assert rows(connection, f"select distinct specialty, start_date, end_date {listed}") == [
        ("primary_care", date(2024, 4, 1), date(2025, 3, 31))
    ]
    assert notes(connection)["file_not_needed"] == ("info", None)
    stored = [
        rows(connection, f"from {name}") for (name,) in rows(connection, "select table_name from duckdb_tables()")
    ]
    assert "Zzyzx" not in str(stored) and "1941" not in str(stored)


def days_listed(connection):
    query = "select bene_mbi_id, in_force_from::string, in_force_to::string from alr_table_1_4 order by 2, 1"
    return rows(connection, query)


@pytest.mark.parametrize(
    ("name", "first_day", "last_day"),
    [
        (report_name("QALR.2024Q4"), "2024-01-01", "2024-12-31"),
        (report_name("AALR"), "2025-01-01", "2025-12-31"),
        (report_name("AALR.Y2023"), "2023-01-01", "2023-12-31"),
        (report_name("QALR.2025Q2", table="/table 4.csv"), "2024-07-01", "2025-06-30"),
        ("2026Q1/list 2025-Q3.csv", "2024-10-01", "2025-09-30"),
    ],
)
def test_a_reports_name_gives_its_months(tmp_path, name, first_day, last_day):
    assert days_listed(read(write(tmp_path, {name: listing("A")}), **SUPPLIED)) == [("A", first_day, last_day)]


def test_one_delivery_of_each_aco_stands_on_any_day(tmp_path):
    files = {
        report_name("AALR.Y2024"): listing("annual"),
        report_name("QALR.2024Q4", "D249999.T0400000"): listing("fourth"),
        report_name(): listing("replaced"),
        report_name(stamp="D259999.T0110000"): listing("first"),
        "copy.zip": zipped({report_name(stamp="D259999.T0110000"): listing("first")}),
        report_name("QALR.2025Q3"): listing("third"),
        report_name(aco="A5678"): listing("other ACO"),
    }
    connection = read(write(tmp_path, files), **SUPPLIED)
    assert days_listed(connection) == [
        ("fourth", "2024-01-01", "2024-12-31"),
        ("other ACO", "2024-04-01", "2025-03-31"),
        ("first", "2025-01-01", "2025-03-31"),
        ("third", "2025-04-01", "2025-09-30"),
    ]
    assert rows(connection, "select source_file from input_notes where severity = 'warning'") == [(report_name(),)]


@pytest.mark.parametrize("name", ["medical_group.csv", "networks.csv"])
def test_organizations_are_read_with_or_without_names(tmp_path, name):
    connection = read(write(tmp_path, {name: "tin,organization\n1,North & South\n2,\n"}))
    assert rows(connection, "select tin, organization from medical_group order by 1") == [
        *[("1", "North & South"), ("2", None)]
    ]


@pytest.mark.parametrize(
    "files",
    [
        {"medical_group_2.csv": "tin,group_name,organization,organization\n2,,N,S\n"},
        {"medical_group_2.csv": "tin,group_name,organization\n,,North\n"},
        {"medical_group_2.csv": "tin,organization\n1.2E+08,North\n"},
        {"networks.csv": "tin,group_name,organization\n,B,North\n"},
    ],
)
def test_a_fault_that_comes_with_organizations_drops_them_all_and_stops_nothing(tmp_path, files):
    connection = read(write(tmp_path, files | {"medical_group.csv": "tin,group_name,organization\n1,A,North\n"}))
    named = (
        "select tin, group_name, organization from medical_group where coalesce(group_name, organization) is not null"
    )
    assert rows(connection, named) == [("1", "A", None)]
    assert notes(connection)["column_not_read"] == ("warning", None)
    ((message,),) = rows(connection, "select message from input_notes where check_name = 'column_not_read'")
    assert "organization of medical_group is not read" in message and next(iter(files)) in message


def test_organizations_that_are_not_text_or_not_there_stop_nothing(tmp_path):
    write(tmp_path, {})
    groups = r"select '1' as tin, 'A' as group_name, '\xFF'::blob as organization"
    duckdb.sql(groups).write_parquet(str(tmp_path / "medical_group.parquet"))
    assert rows(read(tmp_path), "select group_name, organization from medical_group") == [("A", None)]
    write(tmp_path, {"column_map.csv": MAP + "medical_group,organization,ACO\n"})
    assert notes(read(tmp_path))["column_map_unused"] == ("warning", None)
