"""Files as people save them: encodings, delimiters, names, folders, damage and limits."""

import gzip

import duckdb
import openpyxl
import pytest
import resave
from reading import ELIGIBILITY, SCHEMA, claims_csv, notes, read, refusal, rows, write, write_only
from support import SHARED, needs_shared

from physician_profiling.inputs import reader

HEADER = "claim_id,claim_line_number,person_id,claim_type,claim_start_date,paid_amount"
FIRST, SECOND = "Cé1,1,P1,professional,2006-01-05,80.50", "C2,1,P1,dme,2006-01-06,7"
CLEAN = f"{HEADER}\n{FIRST}\n{SECOND}\n"
CLAIMS = "select claim_id, paid_amount from medical_claim order by 1"

SAVED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "windows-1252": CLEAN.encode("cp1252"),
    "utf-8 with a stray byte": f"{HEADER},note\n{FIRST},\n{SECOND},".encode() + b"\xe9\n",
    "gzip under a plain name": gzip.compress(CLEAN.encode()),
    "semicolons": "sep=;\n" + CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "pipes, one ending each row": f"{HEADER}\n{FIRST},\n{SECOND},\n".replace(",", "|"),
    "a delimiter ending the header": f"{HEADER},\n{FIRST}\n{SECOND}\n",
    "title": 'Claims by person_id, "2006\n\n' + CLEAN,
    "blank rows": f"\n{HEADER}\n\n{FIRST}\n,,,,,\n  \n{SECOND}\n\n",
    "headings": CLEAN.replace(HEADER, "Claim ID, CLAIM_LINE_NUMBER ,PersonId,claim-type,Claim Start Date,Paid Amount"),
    "mixed line ends": f"{HEADER}\r\n{FIRST}\n{SECOND}\r",
    "padded quotes": CLEAN.replace("C2,1", '"C2" , "1"'),
    "joined end to end": f"{HEADER}\n{FIRST}\n{HEADER}\n{SECOND}",
    "database client": f"{HEADER}\n---,--,--,--,--,--\n{FIRST}\n{SECOND}\n\n(2 rows affected)\n",
    "line break in an unknown column": f'{HEADER},note\n{FIRST},"a\nb"\n{SECOND},5" tall\n',
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_a_file_reads_the_same_however_it_is_saved(tmp_path, content):
    assert rows(read(write(tmp_path, {"medical_claim.csv": content})), CLAIMS) == [("C2", 7), ("Cé1", 80.5)]


def test_input_encoding_names_another_code_page(tmp_path):
    folder = write(tmp_path, {"medical_claim.csv": CLEAN.encode("cp850")})
    assert rows(read(folder, encoding="cp850"), CLAIMS)[1] == ("Cé1", 80.5)
    assert "medical_claim.csv: is not valid utf-8 text" in refusal(folder, encoding="utf-8")
    assert 'input_encoding is "klingon"' in refusal(folder, encoding="klingon")


def test_damaged_files_are_all_named_and_none_is_quoted(tmp_path):
    long = CLEAN + "".join(f"C{number},1,SECRET,dme,2006-01-06,7\n" for number in range(5000))
    faults = {
        "long_row.csv": (CLEAN + "C3,1,SECRET,dme,2006-01-06,1,234.50\n", "the header has 6 fields but line 4 has 7"),
        "shifted.csv": (
            f"{HEADER},x\nC3,1,SECRET,dme,2006-01-06,1,234,\n{FIRST},\n",
            "the header has 7 fields but line 2",
        ),
        "short_row.csv": (CLEAN + "C3,1,SECRET", "the header has 6 fields but line 4 has 3 (1 such row)"),
        "quote.csv": (f'{HEADER}\n"{FIRST}\n{SECOND}\n', "line 2 has a quotation mark that is stray or never closed"),
        "last_quote.csv": (CLEAN.replace("80.50", '"80.50'), "line 2 has a quotation mark"),
        "headless.csv": ("C3,1,SECRET,dme,2006-01-06,7\n", "has no header"),
        "twice.csv": (f"{HEADER},Paid Amount\n{FIRST},1\n", "has more than one column named paid_amount"),
        "cut.csv.gz": (gzip.compress(long.encode())[:-2000], "is a damaged or incomplete gzip file"),
        "cut_late.csv.gz": (gzip.compress(long.encode() * 15)[:-2000], "is a damaged or incomplete gzip file"),
        "cut.parquet": (b"PAR1 SECRET", "is not a readable Parquet file"),
        "archive.zip": (b"PK\x03\x04", "is a damaged or incomplete zip archive"),
        "book.xlsx": (b"SECRET", "is not a readable .xlsx workbook"),
        "wide.csv": (HEADER + ",x" * 2000, "has 2,006 columns; the limit is 2,000"),
        "endless.csv": (CLEAN + "x" * 1_000_001, "has a line of more than 1,000,000 characters"),
    }
    message = refusal(write(tmp_path, {f"medical_claim/{name}": content for name, (content, _) in faults.items()}))
    assert [name for name, (_, fault) in faults.items() if f"medical_claim/{name}: {fault}" not in message] == []
    assert "SECRET" not in message


def test_odd_folder_names_are_taken_literally(tmp_path):
    write(tmp_path / "O'Brien data (2006) 1x", {"medical_claim.csv": claims_csv(claim_id=["DECOY"])})
    folder = write(tmp_path / "O'Brien data (2006) [1]*", {"medical_claim_?.csv": CLEAN})
    connection = duckdb.connect()
    connection.sql("select 'A' as alias_id, 'B' as person_id").write_parquet(str(tmp_path / "crosswalk"))
    (tmp_path / "crosswalk").rename(folder / 'x"{y}.parquet')
    connection = read(folder)
    assert rows(connection, "select distinct source_file from medical_claim") == [("medical_claim_?.csv",)]
    assert rows(connection, "from person_crosswalk") == [("A", "B", 'x"{y}.parquet')]


def test_a_table_may_be_split_over_formats_folders_and_column_orders(tmp_path):
    write(tmp_path, {"medical_claim_a.csv": CLEAN, "2007/extract.txt": claims_csv("|", hcpcs_code=["99213"])})
    duckdb.execute(f"""
        copy (
            select unnest(['C3', 'C4']) as claim_id, unnest(['dme', 'institutional']) as claim_type,
                'P1' as patient_id, 1 as claim_line_number, date '2006-01-05' as claim_start_date, 1.5 as paid_amount
        ) to '{tmp_path}/lake' (format parquet, partition_by claim_type)
    """)
    assert rows(
        read(tmp_path), "select claim_id, claim_type, hcpcs_code, source_file from medical_claim order by 1"
    ) == [
        ("C1", "professional", "99213", "2007/extract.txt"),
        ("C2", "dme", None, "medical_claim_a.csv"),
        ("C3", "dme", None, "lake/claim_type=dme/data_0.parquet"),
        ("C4", "institutional", None, "lake/claim_type=institutional/data_0.parquet"),
        ("Cé1", "professional", None, "medical_claim_a.csv"),
    ]


def test_each_parquet_row_names_its_own_file(tmp_path):
    for number in (10, 2, 1):
        duckdb.execute(f"copy (select '{number}' as code) to '{tmp_path}/major_surgery_{number}.parquet'")
    assert sorted(rows(read(write(tmp_path, {})), "from major_surgery")) == [
        (number, f"major_surgery_{number}.parquet") for number in ("1", "10", "2")
    ]


def test_files_that_are_not_read_get_a_note(tmp_path):
    files = {
        "README.md": "# medical_claim",
        "old_results.csv": "tin,provider_id,specialty_code\n1,U1,06\n",
        ".hidden": "",
    }
    connection = read(write(tmp_path, files))
    assert rows(connection, "select source_file, severity from input_notes order by 1") == [
        ("README.md", "info"),
        ("old_results.csv", "warning"),
    ]
    assert rows(connection, "from provider") == []


def test_what_would_quietly_give_empty_results_gets_a_warning(tmp_path):
    files = {
        "medical_claim.csv": claims_csv(hcpc_code=["99213"], paid_amount=[""]),
        "provider.csv": "npi,taxonomy_code",
    }
    assert rows(
        read(write(tmp_path, files)), "select message from input_notes where severity = 'warning' order by 1"
    ) == [
        ("The files for provider have no rows. If they should have some, export them again.",),
        ("medical_claim.csv, column paid_amount: 1 row with no amount, counted as 0.",),
        ('medical_claim.csv: the column "hcpc_code" is ignored. Should it be hcpcs_code? If so, rename it.',),
    ]


def test_parquet_with_a_sound_footer_and_damaged_data(tmp_path):
    path = write(tmp_path, {}) / "major_surgery.parquet"
    duckdb.execute(f"copy (select unnest(['A01', 'SECRET', 'Z01']) as code) to '{path}' (compression uncompressed)")
    path.write_bytes(path.read_bytes().replace(b"SECRET", b"SECRE\xff", 1))
    assert (
        refusal(tmp_path)
        == "Parquet data is damaged, or is text that is not UTF-8, in major_surgery.parquet. Export it again."
    )


def test_missing_and_mixed_input(tmp_path):
    assert "does not exist" in refusal(tmp_path / "nowhere")
    assert "No medical_claim file" in refusal(write_only(tmp_path, {"eligibility.csv": ELIGIBILITY}))
    files = {"pharmacy_claim.csv": "person_id,ndc_code,generic_name\n", "provider.csv": "provider_id\nU1\n"}
    message = refusal(write(tmp_path, files))
    assert "pharmacy_claim.csv: lacks required columns of pharmacy_claim: claim_id, dispensing_date," in message
    assert "provider.csv: lacks required columns of provider: specialty_code or taxonomy_code or" in message

    folder = write(
        tmp_path / "mixed", {"d.csv": "DESYNPUF_ID,PDE_ID,SRVC_DT,PROD_SRVC_ID,PTNT_PAY_AMT,TOT_RX_CST_AMT\n"}
    )
    assert "The folder mixes layouts: desynpuf (d.csv), standard" in refusal(folder)
    assert notes(read(folder, layout="standard")) == {"file_not_read": ("warning", None)}


def test_a_workbook_gives_a_table_for_each_sheet(tmp_path):
    book = openpyxl.Workbook()
    for row in [["Our providers"], [], ["Provider ID", "Specialty Code"], [1234567893, 6], ["U2", "C3"]]:
        book.active.append(row)
    book.active["B4"].number_format = "00"
    prices = book.create_sheet("Prices")
    prices.append(["drg_code_type", "drg_code", "price_year", "per_diem"])
    prices.append(["MS-DRG", "064", 2006, 900.125])
    book.create_sheet("Read me").append(["From the contracts office"])
    book.save(write(tmp_path, {}) / "drg_prices.xlsx")
    connection = read(tmp_path)
    assert rows(connection, "select provider_id, specialty_code from provider order by 1") == [
        ("1234567893", "06"),
        ("U2", "C3"),
    ]
    assert rows(connection, "from drg_price") == [("ms-drg", "064", None, 2006, 900.125, "drg_prices.xlsx[Prices]")]


def test_a_refused_run_changes_nothing_and_a_good_one_leaves_nothing_behind(tmp_path):
    good = write(tmp_path / "good", {"medical_claim.csv": CLEAN.encode("utf-16")})
    bad = write(tmp_path / "bad", {"medical_claim.csv": claims_csv(paid_amount=["abc"])})
    before = {path: path.read_bytes() for path in tmp_path.rglob("*.csv")}
    connection = duckdb.connect()
    refusal(bad, connection)
    assert rows(connection, f"from duckdb_schemas() where schema_name = '{SCHEMA}'") == []

    tables = "select table_name from duckdb_tables() order by 1"
    first = rows(read(good, connection), tables)
    refusal(bad, connection)
    assert rows(connection, tables) == first
    assert rows(connection, CLAIMS) == [("C2", 7), ("Cé1", 80.5)]
    assert len(rows(read(good, connection), tables)) == len(first)
    assert {path: path.read_bytes() for path in tmp_path.rglob("*.*")} == before


def test_large_text_is_previewed_first_then_checked_whole(tmp_path, monkeypatch):
    monkeypatch.setattr(reader, "PREVIEW_ABOVE_BYTES", 0)
    monkeypatch.setattr(reader, "PREVIEW_ROWS", 2)
    early = write(tmp_path / "early", {"medical_claim.csv": claims_csv(paid_amount=["abc", "1", "abc"])})
    assert "in the first 2 rows of its files:\n- medical_claim.csv, column paid_amount: 1 row" in refusal(early)
    late = write(tmp_path / "late", {"medical_claim.csv": claims_csv(paid_amount=["1", "1", "abc"])})
    assert "problem:\n- medical_claim.csv, column paid_amount: 1 row" in refusal(late)


@pytest.fixture(scope="module")
def boundaries():
    return read(SHARED / "cases" / "boundaries" / "input")


@needs_shared
@pytest.mark.parametrize("save", [resave.as_us_spreadsheet, resave.as_european_csv, resave.as_sas_export])
def test_the_boundaries_case_reads_the_same_when_saved_again(tmp_path, boundaries, save):
    save(SHARED / "cases" / "boundaries" / "input", tmp_path)
    connection = read(tmp_path)
    loses_zeros = save is resave.as_us_spreadsheet
    assert set(notes(connection)) - set(notes(boundaries)) == ({"icd_read_as_number"} if loses_zeros else set())
    lost_zeros = (*resave.FIXED_WIDTH, "diagnosis_code", "procedure_code") if loses_zeros else ()
    for table in ["eligibility", "medical_claim", "pharmacy_claim", "provider", "person_crosswalk"]:
        names = [name for name, *_ in rows(boundaries, f"describe {table}") if name != "source_file"]
        values = ", ".join(f"ltrim({name}, '0')" if name.startswith(lost_zeros) else name for name in names)
        query = f"select cast(row({values}) as varchar) from {table} order by 1"
        assert rows(connection, query) == rows(boundaries, query) != []
