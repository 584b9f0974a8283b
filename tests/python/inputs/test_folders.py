"""What becomes of each file in the folder: it is read, it is plainly not needed, or it stops the run."""

import io
import struct
import zipfile
import zlib
from datetime import date

import duckdb
import inflate64
import openpyxl
import pandas as pd
import pyreadstat
import pytest
from reading import CLAIM, claims_csv, read, refusal, rows, write

from physician_profiling.inputs.formats import statistical, workbooks
from physician_profiling.output_folder import replacing

CLAIM_IDS = "select claim_id from medical_claim order by 1"
NOTES = "select source_file, severity from input_notes order by 1"


def workbook(**sheets):
    """Each sheet has one claim, with this id."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, claim_id in sheets.items():
        sheet = book.create_sheet(title)
        sheet.append(list(CLAIM))
        sheet.append(list((CLAIM | {"claim_id": claim_id}).values()))
    return book


def saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def test_whatever_may_be_data_and_cannot_be_read_stops_the_run(tmp_path, monkeypatch):
    monkeypatch.setattr(workbooks, "MAX_WORKBOOK_BYTES", 4000)
    whole = saved(workbook(Claims="SECRET"))
    faults = {
        "medical_2024.xlsx": (whole[:2000], "is not a readable .xlsx workbook"),
        "inpatient.xlsx": (whole[:2000], "is not a readable .xlsx workbook"),
        "hha_value_codes.csv.gz": (b"\x1f\x8b\x08", "is a damaged or incomplete gzip file"),
        "q1.xlsx": (whole, "is a workbook of more than"),
        "q2.xls": (b"\xd0\xcf\x11\xe0" + bytes(600), "is an old or encrypted Excel workbook"),
        "q3.ods": (whole, "is a kind of workbook that cannot be read"),
        "q4.csv.crdownload": (claims_csv(), "is an unfinished download"),
        "q5.avro": (b"Obj\x01" + bytes(range(256)), "is not in a format that can be read"),
        "q6.json": ('[{"claim_id": "1", "person_id": "SECRET"}]', "is not in a format that can be read"),
        "q7.txt": ("000000012300001SECRET   20060105000008050\n" * 3, "looks like fixed-width records"),
        "q8.csv": ("Nr,Zeile,Wer,Art,Tag,Betrag\n1,1,SECRET,A,05.01.2006,80\n", "may hold claims or enrollment"),
        "q9.xml": ("<claims><claim>SECRET</claim></claims>", "is not in a format that can be read"),
    }
    folder = write(tmp_path, {name: content for name, (content, _) in faults.items()})
    for name in ("2023", "notes.md"):
        (folder / name).symlink_to(tmp_path / "gone")
        faults[name] = (None, "is a broken link")
    message = refusal(folder)
    assert [name for name, (_, fault) in faults.items() if f"- {name}: {fault}" not in message] == []
    assert "SECRET" not in message


def test_what_is_plainly_not_data_is_passed_over(tmp_path):
    unseen = {".hidden.csv": "\0", "~$claims.xlsx": "\0", "_SUCCESS": "", ".git/claims.csv": "\0"}
    noted = {
        "README": "Extract of 2024-01-05, for contract 12345.\nAsk the data team, not us.",
        "SHA256SUMS": "0a" + "1234567890" * 6 + "ff  medical_claim.csv\n",
        "layout.pdf": "%PDF\0\0",
        "logo.png": b"\x89PNG\0\0",
        "manifest.json": '{"rows": 260000, "sent": "2024-01-05"}',
    }
    empty = {"2024.csv": "", "medical_claim_2024.xlsx": "", "medical_claim_2025.csv": b"\xef\xbb\xbf\r\n"}
    connection = read(write(tmp_path, unseen | noted | empty | {"medical_claim.csv": claims_csv()}))
    assert rows(connection, NOTES) == [("2024.csv", "warning"), *((name, "info") for name in noted)]
    ((message,),) = rows(connection, "select message from input_notes where severity = 'warning'")
    assert message.endswith("The same applies to medical_claim_2024.xlsx, medical_claim_2025.csv.")


def test_our_own_output_in_the_folder_is_no_input(tmp_path):
    results = "person_id,measure_id,in_denominator,in_numerator\nP1,1,true,false\n"
    with replacing(write(tmp_path, {}) / "last_year", "export") as folder:
        (folder / "gem_measure_results.csv").write_text(results)
    with zipfile.ZipFile(tmp_path / "sent.zip", "w") as archive:
        for path in (tmp_path / "last_year").iterdir():
            archive.write(path, f"tables/{path.name}")
    with duckdb.connect(tmp_path / "2023.duckdb") as earlier:
        earlier.execute("create table run_status as select true as is_complete")
    with duckdb.connect(tmp_path / "now.duckdb") as connection:
        assert rows(read(tmp_path, connection), "from measure_result") == []
        assert rows(connection, NOTES) == [("2023.duckdb", "info"), ("last_year", "info"), ("sent.zip/tables", "info")]
    # A file that the user put beside the export's is theirs.
    (tmp_path / "last_year" / "measure_result.csv").write_text(results)
    (tmp_path / "now.duckdb").unlink()
    assert rows(read(tmp_path), "select source_file from measure_result") == [("last_year/measure_result.csv",)]


def test_far_formatting_and_hidden_sheets(tmp_path):
    book = workbook(Now="SHOWN", Before="HIDDEN")
    book["Now"]["XFD1048576"].number_format = "0.00"
    book["Before"].sheet_state = "hidden"
    connection = read(write(tmp_path, {"medical_claim.xlsx": saved(book)}))
    assert rows(connection, CLAIM_IDS) == [("SHOWN",)]
    assert rows(connection, NOTES) == [("medical_claim.xlsx[Before]", "warning")]


def test_parquet_in_a_folder_for_each_day(tmp_path):
    duckdb.execute(f"""
        copy (
            select 'C' || range as claim_id, 1 as claim_line_number, 'P1' as person_id, 'dme' as claim_type,
                date '2006-01-01' + range::int as claim_start_date, range as paid_amount
            from range(60)
        ) to '{tmp_path}/medical_claim' (format parquet, partition_by claim_start_date)
    """)
    connection = read(write(tmp_path, {"medical_claim/_SUCCESS": ""}))
    is_own_day = (
        "claim_start_date = date '2006-01-01' + paid_amount::int and contains(source_file, claim_start_date::text)"
    )
    assert rows(connection, f"select count(*) from medical_claim where {is_own_day}") == [(60,)]


def test_a_mapped_heading_is_that_heading_and_no_other(tmp_path):
    def folder(mapped, *headings):
        claims = claims_csv(**{heading: [str(number)] for number, heading in enumerate(headings, start=1)})
        files = {"column_map.csv": f"table_name,column_name,source_column\nmedical_claim,allowed_amount,{mapped}\n"}
        return write(tmp_path, files | {"medical_claim.csv": claims})

    allowed = "select allowed_amount from medical_claim"
    assert rows(read(folder("Paid $", "Paid $", "Paid %")), allowed) == [(1,)]
    assert rows(read(folder("PAID_$", "Paid %", "Paid $")), allowed) == [(2,)]
    assert 'has the heading "Paid $"' in refusal(folder("Paid $", "Paid %"))
    assert 'has the heading "$"' in refusal(folder("$", "%", ""))


@pytest.mark.parametrize("person", ["1EG4TE5MK73", "123456789", "ada"])
def test_swapped_headings_show_no_id(tmp_path, person):
    files = {
        "eligibility.csv": f"person_id,enrollment_start_date\n{person},2006-01-01\n",
        "medical_claim.csv": claims_csv(person_id=["professional"], claim_type=[person]),
    }
    message = refusal(write(tmp_path, files))
    assert "column claim_type: 1 row (one is shaped like" in message
    assert person not in message


def test_a_heading_that_is_nearly_ours_is_named(tmp_path):
    files = {
        "provider.csv": "NPI,Specialty,Provider Name,City\n1,41,Eye Clinic,Bath\n",
        "eligibility.csv": "person_id,enrollment_start_date,DOB,race\nP1,2006-01-01,1940-01-01,\n",
    }
    assert rows(read(write(tmp_path, files)), "select message from input_notes order by 1") == [
        ('eligibility.csv: the column "DOB" is ignored. Should it be birth_date? If so, rename it.',),
        ('provider.csv: the column "Specialty" is ignored. Should it be specialty_code? If so, rename it.',),
    ]


def deflate64_zip(content, stated_size=None):
    """zipfile writes no Deflate64, so it stores the packed bytes, and the headers are then set right."""
    deflater, archive_bytes = inflate64.Deflater(), io.BytesIO()
    with zipfile.ZipFile(archive_bytes, "w") as archive:
        archive.writestr("a.csv", deflater.deflate(content) + deflater.flush())
    packed = bytearray(archive_bytes.getvalue())
    for method_at in (8, packed.rindex(b"PK\x01\x02") + 10):
        struct.pack_into("<H", packed, method_at, 9)
        struct.pack_into("<I", packed, method_at + 6, zlib.crc32(content))
        struct.pack_into("<I", packed, method_at + 14, stated_size or len(content))
    return bytes(packed)


def test_deflate64(tmp_path):
    content = claims_csv(claim_id=[f"C{number}" for number in range(9000)]).encode()
    connection = read(write(tmp_path, {"medical_claim.zip": deflate64_zip(content)}))
    assert rows(connection, "select count(distinct claim_id) from medical_claim") == [(9000,)]
    whole = deflate64_zip(content)
    for damaged in (deflate64_zip(content, stated_size=500), whole[:900] + b"XXXX" + whole[904:]):
        assert "is a damaged or incomplete zip" in refusal(write(tmp_path, {"medical_claim.zip": damaged}))


# 5 January 2006 is 46 years, with 12 leap days, and 4 days after the start of 1960.
DAY = 46 * 365 + 12 + 4
SAS_DAYS = ["DATE9.", "YYMMDDN8.", "MMDDYYS10.", "DDMMYYP10.", "E8601DA10.", "WORDDATE18.", "JULIAN7.", "MONYY7."]
SAS_SECONDS = ["DATETIME22.3", "E8601DT19.", "DTDATE9.", "MDYAMPM25."]
FORMATS = {
    "xport": [*((name, DAY, 5) for name in SAS_DAYS), *((name, 86400 * DAY + 86399, 5) for name in SAS_SECONDS)],
    "dta": [
        *[("%td", DAY, 5), ("%tdCCYY-NN-DD", DAY, 5), ("%-tdD_m_Y", DAY, 5), ("%d", DAY, 5)],
        *[("%tcDDmonCCYY_HH:MM", 86_400_000 * DAY + 5, 5), ("%tC", 86_400_000 * DAY + 23_000, 5)],
        *[("%tw", 46 * 52 + 1, 8), ("%tm", 46 * 12, 1), ("%tq", 46 * 4, 1), ("%th", 46 * 2, 1)],
    ],
}


@pytest.mark.parametrize("package", FORMATS)
def test_every_date_format(tmp_path, package):
    for number, (name, value, _) in enumerate(FORMATS[package]):
        spans = pd.DataFrame({"person_id": [name], "enrollment_start_date": [float(value)]})
        path = tmp_path / f"eligibility_{number}.{package.replace('xport', 'xpt')}"
        getattr(pyreadstat, f"write_{package}")(spans, path, variable_format={"enrollment_start_date": name})
    (tmp_path / "medical_claim.csv").write_text(claims_csv())
    found = dict(rows(read(tmp_path), "select person_id, enrollment_start_date from eligibility"))
    assert found == {name: date(2006, 1, day) for name, _, day in FORMATS[package]}


@pytest.mark.parametrize("version", [5, 8])
def test_a_transport_file_is_read_once(tmp_path, monkeypatch, version):
    codes = [f"{number:04}" for number in range(1000, 3003)]
    path = tmp_path / "major_surgery.xpt"
    pyreadstat.write_xport(pd.DataFrame({"code": codes}), path, file_format_version=version)
    sizes, read_xport = [], pyreadstat.read_xport

    def measured(file, **options):
        if not options.get("metadataonly"):
            sizes.append(len(file.getvalue()))
        return read_xport(file, **options)

    monkeypatch.setattr(pyreadstat, "read_xport", measured)
    monkeypatch.setattr(statistical, "CELLS_PER_CHUNK", 450)
    assert rows(read(write(tmp_path, {})), "select list(code order by code) from major_surgery") == [(codes,)]
    assert len(sizes) == 5 and sum(sizes) < 2 * path.stat().st_size
