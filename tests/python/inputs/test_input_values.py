"""Values as people write them are read rightly, or refused by file, column, value and count."""

from datetime import UTC, date, datetime, timedelta, timezone
from decimal import Decimal

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from reading import CLAIM, claims_csv, notes, read, refusal, rows, write


def numbered(columns):
    count = max(map(len, columns.values()))
    return {"claim_line_number": [str(number) for number in range(count)]} | columns


def claims_folder(folder, delimiter=",", **columns):
    return write(folder, {"medical_claim.csv": claims_csv(delimiter, **numbered(columns))})


def parquet_folder(folder, **columns):
    count = max(map(len, columns.values()))
    table = {name: [value] * count for name, value in CLAIM.items()} | numbered(columns)
    write(folder, {"medical_claim.parquet": b""})
    pq.write_table(pa.table(table), folder / "medical_claim.parquet")
    return folder


def values(connection, column):
    return [value for (value,) in rows(connection, f"select {column} from medical_claim order by claim_line_number")]


def test_every_spelling_of_a_date(tmp_path):
    spellings = [
        "2006-01-05", "20060105", "1/5/2006", "01/05/06", "05-Jan-2006", "05JAN2006", "5 January 2006", "Jan 5, 2006",
        "2006/1/5", "2006-01-05 00:00:00", "2006-01-05T23:30:00-08:00", "05JAN2006:00:00:00", "1/5/2006 12:00 AM",
        "20060105.0", " 2006-01-05 ", "Thursday, January 5, 2006",
    ]  # fmt: skip
    connection = read(claims_folder(tmp_path, claim_start_date=spellings))
    assert values(connection, "claim_start_date") == [date(2006, 1, 5)] * len(spellings)
    assert notes(connection) == {"date_order_assumed": ("warning", 3), "century_assumed": ("warning", 1)}


def test_each_column_proves_its_own_date_order(tmp_path):
    folder = claims_folder(
        tmp_path, claim_start_date=["01/02/2006", "13/02/2006"], claim_end_date=["01/02/2006", "02/13/2006"]
    )
    connection = read(folder)
    assert values(connection, "claim_start_date") == [date(2006, 2, 1), date(2006, 2, 13)]
    assert values(connection, "claim_end_date") == [date(2006, 1, 2), date(2006, 2, 13)]
    assert notes(connection) == {}


def test_proof_of_date_order_reaches_other_files_and_columns(tmp_path):
    files = {
        "medical_claim_1.csv": claims_csv(claim_start_date=["01/02/2006"], claim_end_date=["03/02/2006"]),
        "medical_claim_2.csv": claims_csv(claim_start_date=["13/02/2006"], claim_line_number=["2"]),
    }
    connection = read(write(tmp_path, files))
    assert values(connection, "claim_start_date") == [date(2006, 2, 1), date(2006, 2, 13)]
    assert values(connection, "claim_end_date") == [date(2006, 2, 3), None]


def test_variables_settle_what_the_data_cannot(tmp_path):
    folder = claims_folder(tmp_path, ";", claim_start_date=["01/02/2006"], paid_amount=["1,234"])
    assert '(such as "1,234") where a point or comma could mark either decimals or thousands' in refusal(folder)
    connection = read(folder, date_order="day_first", decimal_mark="comma")
    assert rows(connection, "select claim_start_date, paid_amount from medical_claim") == [
        (date(2006, 2, 1), Decimal("1.234"))
    ]


@pytest.mark.parametrize(
    "amounts",
    [
        {
            "$1,234.50": "1234.5", "(12.00)": "-12", "1234,50": "1234.5", "-$5": "-5", "$-5.10": "-5.1", "7.00-": "-7",
            "($1,000.00)": "-1000", "$ (3.00)": "-3", "$ -": "0", "1 234 567,89": "1234567.89", "1'234.50": "1234.5",
            ".5": "0.5", "1e-02": "0.01", "\N{MINUS SIGN}4": "-4", "+6": "6", "0.125": "0.125",
        },
        {"1.234": "1234", "1,234": "1.234", "10,5": "10.5", "1.234,56 €": "1234.56"},
        {"1.234": "1.234", "1,234": "1234", "10.5": "10.5"},
    ],
)  # fmt: skip
def test_every_spelling_of_an_amount(tmp_path, amounts):
    connection = read(claims_folder(tmp_path, paid_amount=list(amounts)))
    assert values(connection, "paid_amount") == [Decimal(amount) for amount in amounts.values()]


def test_codes_stay_text_and_lose_only_their_wrapping(tmp_path):
    folder = claims_folder(
        tmp_path,
        diagnosis_code_1=["410.10", "v45.1", "042", "410.0"],
        diagnosis_code_2=["41401.0", "486.0", "", "NULL"],
        billing_tin=['="012345678"', "'012345678", "12345678.0", "12,345,678"],
        claim_id=["1234E5", "\N{NO-BREAK SPACE}C2\t", "-1", "x'); drop table raw_1; --"],
        claim_type=["Professional", " INSTITUTIONAL", "DME", "dental"],
        diagnosis_code_type=["icd-9-cm", "ICD9", "icd-10-pcs", ""],
        paid_days=["3.0", "03", "3.00E+01", "NA"],
    )
    connection = read(folder)
    assert values(connection, "diagnosis_code_1") == ["410.10", "v45.1", "042", "410.0"]
    assert values(connection, "diagnosis_code_2") == ["41401", "486", None, None]
    assert values(connection, "billing_tin") == ["012345678", "012345678", "12345678", "12345678"]
    assert values(connection, "claim_id") == ["1234E5", "C2", "-1", "x'); drop table raw_1; --"]
    assert values(connection, "claim_type") == ["professional", "institutional", "dme", None]
    assert values(connection, "diagnosis_code_type") == ["icd9", "icd9", "icd10", None]
    assert values(connection, "paid_days") == [3, 3, 30, None]
    assert notes(connection)["icd_read_as_number"] == ("warning", 1)


@pytest.mark.parametrize(
    "columns",
    [
        {"diagnosis_code_1": ["42", "41401"]},
        {"diagnosis_code_1": ["38.9", "414.01"]},
        {"diagnosis_code_1": ["414,01", "486"]},
        {"procedure_code_1": ["66", "3615"]},
        {"diagnosis_code_1": ["389", "V451"], "revenue_center_code": ["250", ""]},
    ],
)
def test_icd_codes_that_were_numbers_get_a_warning(tmp_path, columns):
    assert notes(read(claims_folder(tmp_path, **columns)))["icd_read_as_number"] == ("warning", 1)


def test_enrollment_flags_and_open_ends(tmp_path):
    eligibility = """person_id,enrollment_start_date,enrollment_end_date,death_date,gender,hospice_flag
        A,2006-01-01,,1900-01-01,F,Y
        B,2006-01-01,9999-12-31,,1,FALSE
        C,2006-01-01,12/31/9999,00000000,unknown,1.0
    """
    connection = read(write(tmp_path, {"eligibility.csv": eligibility}))
    query = "select enrollment_end_date, death_date, gender, hospice_flag from eligibility order by person_id"
    assert rows(connection, query) == [
        (None, None, "female", True),
        (None, None, "male", False),
        (None, None, None, True),
    ]


def test_all_errors_come_together(tmp_path):
    claims_folder(
        tmp_path,
        claim_start_date=["31/31/2006", "31/31/2006", "2006-02-30"],
        claim_end_date=["38722", "", ""],
        admission_date=["13/01/2006", "01/13/2006", "0206-01-05"],
        paid_amount=["abc", "1.2.3", "(5"],
        allowed_amount=["1e30", "--5", "1 2"],
        claim_id=["1.96661E+14", "", "#REF!"],
        claim_type=["vet", "dme", "dme"],
        paid_days=["2.5", "", ""],
        hcpcs_code=["9921\N{FULLWIDTH DIGIT THREE}", "", ""],
    )
    prices = "drg_code_type,drg_code,price_year,per_diem\nms-drg,064,6,900\n"
    message = refusal(write(tmp_path, {"medical_claim_2.csv": "claim_id,person_id\nC1,P1\n", "drg_price.csv": prices}))
    assert 'drg_price.csv, column price_year: 1 row (such as "6") with a number outside 1900 to 2200' in message
    for expected in [
        'claim_start_date: 2 rows (such as "31/31/2006") with a value that is not a date',
        'claim_start_date: 1 row (such as "2006-02-30") with a value that is not a date',
        'claim_end_date: 1 row (such as "38722") with a number of days',
        'admission_date: 1 row (such as "13/01/2006") with a value that is not a date, read month first',
        'admission_date: 1 row (such as "0206-01-05") with a date outside the years',
        'paid_amount: 3 rows (such as "(5") with a value that is not an amount',
        'allowed_amount: 3 rows (such as "--5") with a value that is not an amount',
        'claim_id: 1 row (such as "1.96661E+14") in scientific notation: the digits are lost',
        "claim_id: 1 row with no value",
        'hcpcs_code: 1 row (such as "9921\N{FULLWIDTH DIGIT THREE}") with a line break or a character that no code has',
        'claim_id: 1 row (such as "#REF!") with a spreadsheet\'s error',
        'claim_type: 1 row (such as "vet") with a value other than professional, institutional, dme',
        'paid_days: 1 row (such as "2.5") with a value that is not a whole number',
    ]:
        assert f"- medical_claim.csv, column {expected}" in message
    assert "medical_claim_2.csv: lacks required columns of medical_claim: claim_line_number, claim_type," in message


def test_errors_show_no_person_id_or_birth_date(tmp_path):
    eligibility = """person_id,enrollment_start_date,birth_date,gender
        1.23457E+14,2006-01-01,1931-02-30,F
        SECRET77,2006-01-01,7/14/32,F
        P3,SECRET77,,1933-03-03
    """
    message = refusal(write(tmp_path, {"eligibility.csv": eligibility}))
    assert 'column person_id: 1 row (one is shaped like "9.99999E+99")' in message
    assert 'column birth_date: 1 row (one is shaped like "9/99/99") with a two-digit year' in message
    assert "column enrollment_start_date: 1 row" in message
    assert "column gender: 1 row" in message
    assert not any(secret in message for secret in ["23457", "SECRET", "1931", "7/14", "1933"])


def test_parquet_columns_of_other_types(tmp_path):
    folder = parquet_folder(
        tmp_path,
        person_id=[12, 13],
        claim_id=[" C1 ", "C2 "],
        claim_start_date=[20060105, 20060106],
        claim_end_date=[datetime(2006, 1, 5, tzinfo=UTC), None],
        admission_date=[datetime(2006, 1, 5, 23, 59), None],
        paid_amount=pa.array([100000.06, -1], pa.float32()),
        allowed_amount=[21.06, float("nan")],
        billing_tin=[12345678.0, float("nan")],
        hcpcs_code=[b"99213", b""],
        bill_type_code=["", "111"],
        diagnosis_code_1=[41401, None],
        drg_code=pa.nulls(2),
        paid_days=[3.0, None],
    )
    connection = read(folder)
    expected = {
        "person_id": ["12", "13"],
        "claim_id": ["C1", "C2"],
        "claim_start_date": [date(2006, 1, 5), date(2006, 1, 6)],
        "claim_end_date": [date(2006, 1, 5), None],
        "admission_date": [date(2006, 1, 5), None],
        "paid_amount": [Decimal("100000.06"), -1],
        "allowed_amount": [Decimal("21.06"), None],
        "billing_tin": ["12345678", None],
        "hcpcs_code": ["99213", None],
        "bill_type_code": [None, "111"],
        "diagnosis_code_1": ["41401", None],
        "drg_code": [None, None],
        "paid_days": [3, None],
    }
    assert {column: values(connection, column) for column in expected} == expected
    assert notes(connection)["icd_read_as_number"] == ("warning", 1)


@pytest.mark.parametrize(("zone", "hours"), [("America/Chicago", -6), ("+09:00", 9), ("-05:30", -5.5)])
def test_a_timestamp_keeps_the_day_that_it_has_where_it_was_written(tmp_path, zone, hours):
    written = [datetime(2006, 1, 5, hour, 30, tzinfo=timezone(timedelta(hours=hours))) for hour in (0, 23)]
    as_parquet = parquet_folder(tmp_path / "a", claim_start_date=pa.array(written, pa.timestamp("us", zone)))
    as_text = claims_folder(tmp_path / "b", claim_start_date=[time.isoformat() for time in written])
    for folder in (as_parquet, as_text):
        connection = read(folder)
        assert values(connection, "claim_start_date") == [date(2006, 1, 5)] * 2
        assert notes(connection) == {}


def test_fillers_are_empty(tmp_path):
    fillers = {
        "claim_end_date": ["0001-01-01", "1/1/1000", "99991231"],
        "diagnosis_code_type": ["U", "~", "u"],
        "hcpcs_code": ["~", " ~ ", ""],
        "allowed_amount": ["~", "", ""],
    }
    connection = read(claims_folder(tmp_path, **fillers))
    assert {column: values(connection, column) for column in fillers} == {column: [None] * 3 for column in fillers}


def test_bad_parquet_values(tmp_path):
    folder = parquet_folder(
        tmp_path,
        person_id=["P1", None],
        claim_id=["C1", "1.96661E+14"],
        claim_start_date=[date(2006, 1, 5), date(2999, 12, 31)],
        paid_amount=[1.0, float("inf")],
        rendering_npi=pa.array([1234567893.0, None], pa.float32()),
        facility_npi=[2.0**53 + 2, None],
        diagnosis_code_1=[["41401"], None],
    )
    message = refusal(folder)
    for column in "person_id claim_id claim_start_date paid_amount rendering_npi facility_npi diagnosis_code_1".split():  # noqa: SIM905
        assert f"medical_claim.parquet, column {column}: 1 row" in message


def test_clean_parquet_is_neither_copied_nor_reworked(tmp_path):
    folder = parquet_folder(
        tmp_path,
        claim_line_number=[1],
        claim_start_date=[date(2006, 1, 5)],
        paid_amount=[Decimal("80.50")],
        diagnosis_code_1=["414.01"],
    )
    ((sql,),) = rows(read(folder), "select lower(sql) from duckdb_views() where view_name = 'medical_claim'")
    assert "read_parquet" in sql
    assert not any(work in sql for work in ["regexp", "trim", "join", "case"])


def test_an_id_with_points_between_its_thousands(tmp_path):
    claims = claims_csv(rendering_npi=["9.000.000.004", "9,000,000,004", "1.234"])
    found = rows(
        read(write(tmp_path, {"medical_claim.csv": claims})), "select rendering_npi from medical_claim order by 1"
    )
    assert found == [("1.234",), ("9000000004",), ("9000000004",)]
