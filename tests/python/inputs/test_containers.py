"""Zip, gzip, fixed-width, SAS and Stata: what they hold is read, and what cannot be read stops the run."""

import gzip
import io
import time
import zipfile
from datetime import date

import deliveries
import duckdb
import pandas as pd
import pyreadstat
import pytest
from reading import claims_csv, notes, read, refusal, rows, write, write_only
from support import SHARED, needs_shared

from physician_profiling.inputs import progress
from physician_profiling.inputs.formats import archives, statistical
from physician_profiling.inputs.layouts import tables


def zip_of(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


@needs_shared
@pytest.mark.parametrize(
    "sample", ["desynpuf/sample1_500", "desynpuf/sample1_facility", "rif/synthea_20", "rif/cms2023_partial"]
)
def test_the_public_sets_read_the_same_zipped(tmp_path, sample):
    plain, packed = (
        read(SHARED / "claims" / sample),
        read(deliveries.zipped(SHARED / "claims" / sample, tmp_path / "in")),
    )
    contents = "select count(*), sum(hash(row)) from (select * exclude (source_file) from {}) as row"
    found = {name: rows(packed, contents.format(name)) for name in tables()}
    assert found == {name: rows(plain, contents.format(name)) for name in tables()}
    assert sum(count for ((count, _),) in found.values()) > 5000


def test_members_of_any_format_at_any_depth_outlive_the_reading(tmp_path):
    duckdb.execute(f"copy (select 'A01' as code) to '{tmp_path}/surgery'  (format parquet)")
    inner = zip_of({"feb.csv.gz": gzip.compress(claims_csv(claim_id=["C2"]).encode())})
    members = {
        "../../jan.csv": claims_csv(),
        "months/more.zip": inner,
        "major_surgery.parquet": (tmp_path / "surgery").read_bytes(),
        "__MACOSX/._jan.csv": "junk",
    }
    connection = read(write(tmp_path / "in", {"medical_claim.zip": zip_of(members)}))
    assert rows(connection, "select claim_id, source_file from medical_claim order by 1") == [
        ("C1", "medical_claim.zip/../../jan.csv"),
        ("C2", "medical_claim.zip/months/more.zip/feb.csv.gz"),
    ]
    assert rows(connection, "select code from major_surgery") == [("A01",)]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in", "surgery"]


def test_a_month_that_cannot_be_read_stops_the_run_whatever_its_name(tmp_path):
    good = zip_of({"a.csv": claims_csv(claim_id=[f"C{number}" for number in range(99)])})
    flags = good.index(b"PK\x01\x02") + 8
    faults = {
        "01.zip": (good[:-30], "is a damaged or incomplete zip archive"),
        "02.zip": (good[:60] + b"XXXX" + good[64:], "is a damaged or incomplete zip archive"),
        "03.zip": (good[:flags] + b"\x01" + good[flags + 1 :], "is an encrypted zip archive"),
        "04.zip": (good[: flags + 2] + b"\x62" + good[flags + 3 :], "is compressed by a method that cannot be read"),
        "05.csv.bz2": (b"BZh91AY", "is packed with bzip2"),
        "06.csv.gz": (gzip.compress(b"x" * 999)[:-9], "is a damaged or incomplete gzip file"),
        "07.sas7bdat": (b"SECRET", "is not a readable SAS or Stata file"),
        "inpatient_claims_res000000001_req000002_2015.dat": ("SECRET    20150101\n", "has no header, and no .fts file"),
        "09.fts": ("Columns in File: 1", "describes a data file that is not there"),
        "10.csv": ("C3,1,SECRET,dme,2006-01-06,7\n", "looks like claims, but has no header"),
    }
    message = refusal(write(tmp_path, {name: content for name, (content, _) in faults.items()}))
    assert [name for name, (_, fault) in faults.items() if f"- {name}: {fault}" not in message] == []
    assert "SECRET" not in message


@pytest.mark.parametrize("pack", [gzip.compress, lambda text: zip_of({"a.csv": text})], ids=["gzip", "zip"])
def test_the_limit_on_expansion(tmp_path, monkeypatch, pack):
    monkeypatch.setattr(archives, "ALWAYS_ALLOWED_BYTES", 10_000)
    real = claims_csv(claim_id=[f"C{number}" for number in range(9000)]).encode()
    assert rows(read(write(tmp_path, {"medical_claim.z": pack(real)})), "select count(*) from medical_claim") == [
        (9000,)
    ]
    endless = claims_csv(claim_id=["C1"] * 90_000).encode()
    assert "expands to more than 200 times its size" in refusal(write(tmp_path, {"medical_claim.z": pack(endless)}))


def test_archives_inside_an_archive_share_its_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(archives, "ALWAYS_ALLOWED_BYTES", 1_000_000)
    inner = gzip.compress(b" " * 900_000)
    assert "expands to more" in refusal(write(tmp_path, {"a.zip": zip_of({"1.gz": inner, "2.gz": inner})}))


def test_a_long_read_says_what_it_is_doing(monkeypatch, capsys):
    monkeypatch.setattr(progress, "SECONDS_BETWEEN", 0.01)
    with progress.Progress() as told:
        told.doing = "a.csv, file 1 of 2"
        while "a.csv, file 1 of 2" not in (printed := capsys.readouterr().err):
            time.sleep(0.01)
    assert printed.startswith("Reading the input, ")


FIELDS = [
    ("BENE_ID", "BENE_ID", 4, ""),
    ("PDE_ID", "PDE_ID", 4, ""),
    ("SRVC_DT", "SRVC_DT", 8, ""),
    ("GNN", "GNN", 8, ""),
    ("A_LONG_NAME_UNKNOWN_TO_US", "CPP_AMT", "7.2", ""),
    ("PROD_SRVC_ID", "PRDSRVID", 4, ""),
]
FILLS = "P1  1   20160105CAFÉ    0012.50N1  \nP2  2   20160106        -003.00N2  \n"
FIXED = {
    "as sent": FILLS.encode("cp1252"),
    "windows line ends, a blank line and an end mark": (FILLS + "\n\x1a").replace("\n", "\r\n").encode("cp1252"),
    "trailing blanks trimmed": FILLS.replace("  \n", "\n").encode("cp1252"),
    "utf-8, by bytes": FILLS.replace("É ", "É").encode(),
    "saved by an editor": FILLS.encode("utf-8-sig"),
    "utf-16": FILLS.encode("utf-16"),
    "gzipped": gzip.compress(FILLS.encode("cp1252")),
    "implied decimals": FILLS.replace("0012.50", "0001250").replace("-003.00", "-000300").encode("cp1252"),
}


def fixed_folder(folder, content, rows_stated=2):
    people = "BENE_ID,RFRNC_YR," + ",".join(f"BUYIN{month:02}" for month in range(1, 13))
    claims = "BENE_ID,CLM_ID,CLM_TYPE,FROM_DT,LINE_NUM,LINEPMT"
    fts = deliveries.fts_text(FIELDS, rows_stated)
    return write_only(folder, {"a.csv": people, "b.csv": claims, "pde_001.dat": content, "pde.fts": fts})


@pytest.mark.parametrize("form", FIXED)
def test_fixed_width_however_it_is_saved(tmp_path, form):
    connection = read(fixed_folder(tmp_path, FIXED[form]))
    assert rows(
        connection, "select bene_id, srvc_dt, gnn, cvrd_d_plan_pd_amt, prod_srvc_id from rif_drug_event order by 1"
    ) == [
        ("P1", date(2016, 1, 5), "CAFÉ", 12.5, "N1"),
        ("P2", date(2016, 1, 6), None, -3, "N2"),
    ]
    assert ("decimals_assumed" in notes(connection)) == (form == "implied decimals")


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (FILLS[:-9], "pde_001.dat: line 1 has 35 characters but line 2 has 27"),
        (FILLS.replace("P2  2", "P2   2"), "line 1 has 35 characters but line 2 has 36"),
        (FILLS.replace("  \n", "  X\n"), "line 1 does not have the 35 characters that pde.fts gives"),
        (FILLS.replace("P1  ", "P1\t"), "has tabs"),
        (
            FILLS.replace("20160106", "20161306"),
            "is not a date. Write dates as YYYY-MM-DD. See row 2.",
        ),
        (FILLS[:36], "pde.fts: states 2 rows, but its files have 1"),
    ],
)
def test_fixed_width_faults(tmp_path, content, fault):
    assert fault in refusal(fixed_folder(tmp_path, content.encode("cp1252")))


@pytest.mark.parametrize("suffix", ["sas7bdat", "xpt", "dta"])
def test_sas_and_stata_in_chunks(tmp_path, monkeypatch, suffix):
    monkeypatch.setattr(statistical, "CELLS_PER_CHUNK", 16)
    claims = pd.DataFrame(
        {
            "claim_id": [1234567890123, 2, 3, 4, 5],
            "claim_line_number": 1,
            "person_id": "007",
            "claim_type": "dme",
            "claim_start_date": date(2006, 1, 5),
            "admission_date": [None, None, None, None, date(2006, 1, 4)],
            "hcpcs_code": ["", "", "A4253", "", ""],
            "paid_amount": [21.06, 0, 0, 0, -1],
            "unknown": "x",
        }
    )
    save = getattr(pyreadstat, f"write_{suffix.replace('xpt', 'xport')}")
    path = tmp_path / f"medical_claim.{suffix}"
    save(claims, path)
    query = (
        "select claim_id, person_id, day(admission_date), hcpcs_code, paid_amount::double from medical_claim order by 1"
    )
    assert rows(read(write(tmp_path, {path.name: path.read_bytes()})), query) == [
        ("1234567890123", "007", None, None, 21.06),
        ("2", "007", None, None, 0),
        ("3", "007", None, "A4253", 0),
        ("4", "007", None, None, 0),
        ("5", "007", 4, None, -1),
    ]
    save(claims.assign(claim_type=["dme", "dme", "dme", "car", "dme"]), path)
    assert refusal(tmp_path).endswith("See row 4.")
    save(pd.concat([claims] * 200), path)
    path.write_bytes(path.read_bytes()[:-9001])
    assert "is not a readable SAS or Stata file" in refusal(tmp_path)


def test_a_stata_column_that_was_encoded_is_read_by_its_labels(tmp_path):
    pd.DataFrame({"code": pd.Categorical(["3615", "0066"])}).to_stata(tmp_path / "major_surgery.dta", write_index=False)
    assert rows(read(write(tmp_path, {})), "select code from major_surgery order by 1") == [("0066",), ("3615",)]
