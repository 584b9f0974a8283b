"""Files of no known table. One is passed over only if it is plainly not data, or plainly not claims or enrollment."""

import re

import duckdb

from physician_profiling.inputs.finding.files import InputFile
from physician_profiling.inputs.finding.suggestions import words_of
from physician_profiling.inputs.findings import FileError
from physician_profiling.inputs.formats import delimited
from physician_profiling.inputs.formats.archives import open_bytes
from physician_profiling.inputs.layouts import CLAIM_TABLES, Table, squeeze

MOVE_IT = "or move it out of the folder."
UNKNOWN_FORMAT = f"is not in a format that can be read. Save it as CSV or Parquet, {MOVE_IT}"
DATA_SUFFIXES = re.compile(r"\.(csv|tsv|psv|dat|gz|zip|parquet|xls|sas7bdat|xpt|dta)")
# Formats that hold records, though they are text.
RECORD_SUFFIXES = (".xml", ".ndjson", ".jsonl", ".edi", ".x12", ".hl7", ".asc", ".pgp", ".gpg")
UNFINISHED_SUFFIXES = (".part", ".partial", ".crdownload", ".download", ".filepart")
CLAIMS_NAME = re.compile(r"claim|clm|medical|pharm|elig|enrol|roster|cclf|(?<![a-z])rx(?![a-z])")
CLAIMS_WORDS = {"claim", "paid", "enrollment", "dispensing"}
CHECKSUM = re.compile(r"\b(?=\d*[a-f])[0-9a-f]{32,}\b", re.IGNORECASE)
# A timestamp has 14. A record has ids, dates and amounts.
DIGITS_OF_A_RECORD = 20


def is_unfinished(file: InputFile) -> bool:
    """What a browser or a transfer program calls a file until it has all of it."""
    return file.suffix in UNFINISHED_SUFFIXES


def why_unreadable(file: InputFile, tables: dict[str, Table]) -> str | None:
    """What stops the run, since results without the file might lack claims."""
    if file.is_document and file.is_surely_data:
        return file.fault
    if file.is_document:
        return UNKNOWN_FORMAT if file.suffix == ".json" and _has_claims_keys(file, tables) else None
    if file.fault:
        return None if _is_results_database(file) else file.fault
    if file.dialect and (file.suffix in RECORD_SUFFIXES or _is_binary(file)):
        return None if _is_results_database(file) else UNKNOWN_FORMAT
    return None


def why_like_claims(file: InputFile) -> str | None:
    """For a file that could be read: what stops the run, if its rows may be claims or enrollment."""
    rows = [delimited.cells_of(line) for line in file.top_lines]
    dated = [row for row in rows if len(row) > 2 and delimited.has_date(row)]
    if file.dialect and not file.headings and dated[:1] == [file.first_row] and len(file.first_row) > 5:
        return f"looks like claims, but has no header. Add one, {MOVE_IT}"

    headings = file.headings or file.first_row
    words = {word for heading in headings for word in words_of(heading)}
    has_dates = bool(dated) if file.dialect else "date" in words or any(kind.startswith("DATE") for kind in file.types)
    is_wide_and_strange = len(headings) > 5 and not file.headings
    if has_dates and (words & CLAIMS_WORDS or CLAIMS_NAME.search(file.name.lower()) or is_wide_and_strange):
        return (
            "may hold claims or enrollment, but its headings match no input table. "
            f"List its headings in a column_map table, {MOVE_IT}"
        )
    if any(len(row) <= 2 and _is_record(line) for row, line in zip(rows, file.top_lines, strict=True)):
        return (
            "looks like fixed-width records, but the positions of its fields are not known. "
            f"Save it as CSV with a header, {MOVE_IT}"
        )
    if file.start.startswith(b"ISA"):
        return UNKNOWN_FORMAT
    return None


def looks_like_data(file: InputFile) -> bool:
    return bool(DATA_SUFFIXES.search(file.name.lower().rpartition("/")[2])) or len(file.headings) > 2


def _is_binary(file: InputFile) -> bool:
    text = "".join(file.top_lines)[:2000]
    odd = re.findall(r"[\x00-\x08\x0e-\x19\x1c-\x1f]", text)
    return len(odd) > len(text) / 100


def _is_record(line: str) -> bool:
    digits = len(re.findall(r"\d", CHECKSUM.sub("", line)))
    return digits >= DIGITS_OF_A_RECORD and digits > len(re.findall(r"[A-Za-z]", line))


def _has_claims_keys(file: InputFile, tables: dict[str, Table]) -> bool:
    try:
        with open_bytes(file.path, file.is_gzipped) as stream:
            text = stream.read(100_000).decode("utf-8", "replace")
    except (OSError, FileError):
        return True
    keys = {squeeze(key) for key in re.findall(r'"([^"]+)"\s*:\s*[^\s{\[]', text)}
    required = {squeeze(name) for table in CLAIM_TABLES for name in tables[table].required}
    return "resourcetype" in keys or len(keys & required) > 1


def _is_results_database(file: InputFile) -> bool:
    """An earlier build's, kept beside its input."""
    if file.start[8:12] != b"DUCK":
        return False
    try:
        with duckdb.connect(file.path, read_only=True) as connection:
            return bool(connection.sql("from duckdb_tables() where table_name = 'run_status'").fetchall())
    except duckdb.Error:
        return False
