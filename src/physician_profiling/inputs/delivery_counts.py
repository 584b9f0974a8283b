"""CCLF0, which says how many records each file of a delivery has."""

import re
from collections import Counter, defaultdict
from typing import NamedTuple

from physician_profiling.inputs.finding.files import InputFile
from physician_profiling.inputs.finding.matching import TableFile, delivery_date
from physician_profiling.inputs.findings import Findings, Note
from physician_profiling.inputs.formats.archives import open_bytes
from physician_profiling.inputs.formats.delimited import detect_encoding
from physician_profiling.wording import counted

CMS_NAME = re.compile(r"(?P<aco>.*)[.]zc(?P<number>[0-9ab])(?P<kind>w?[yr]\d\d)?[.]d(?P<day>\d{6})")
OWN_NAME = re.compile(r"cclf_?(?P<number>[0-9](?![0-9])|[ab](?![0-9a-z]))")
# The file's number, its description, its records, and their length.
ENTRY = re.compile(r"\W*CCLF\s*([1-9AB])\b.*?[|,;\s\"](\d+|\d{1,3}(?:,\d{3})+)[|,;\s\"]+\d+[|,;\s\"]*", re.IGNORECASE)
MAX_BYTES = 100_000
# The claims are whole without these, and a roster can stand in for CCLF8.
EFFECTS_OF_ABSENCE = {
    "8": "That month has no list of people.",
    "9": "People whose id changed may count as two.",
    "a": "Payments withheld from facilities are not counted.",
    "b": "Payments withheld from clinicians are not counted.",
}


class CclfName(NamedTuple):
    delivery: tuple[str | None, ...]
    number: str


def parse_name(name: str) -> CclfName | None:
    """CMS's name says which delivery a file is of. A renamed file goes by the month in its path, else by its folder."""
    folder, _, base = name.lower().rpartition("/")
    if found := CMS_NAME.match(base):
        return CclfName((found["aco"], found["kind"], found["day"]), found["number"])
    if found := OWN_NAME.search(base):
        return CclfName((delivery_date(name) or folder,), found["number"])
    return None


def is_count_file(file: InputFile) -> bool:
    name = parse_name(file.name)
    return name is not None and name.number == "0" and not file.is_document


def check_counts(files: list[InputFile], matches: list[TableFile], rows: Counter[str], findings: Findings) -> None:
    if not any(match.table.feeds == "medical_claim" for match in matches):
        return
    names = defaultdict(list)
    for file in files:
        if not file.is_document:
            names[parse_name(file.name)].append(file.name)
    read = {match.file.name for match in matches}
    absent = defaultdict(list)
    for count_file in (file for file in files if is_count_file(file) and not file.left_out):
        own_name = parse_name(count_file.name)
        assert own_name
        for number, stated in _stated_counts(count_file, findings).items():
            named = names[own_name._replace(number=number)]
            complaint = f"{count_file.name}: counts {counted(stated, 'record')} in CCLF{number.upper()}"
            found = {name: rows[name] for name in named if name in read}
            if found and stated not in _possible_totals(found):
                findings.errors.append(
                    f"{complaint}, but {named[0]} has {sum(found.values()):,}. Download the delivery again. "
                    "If you changed the file on purpose, remove the CCLF0."
                )
            elif stated and not named and number in EFFECTS_OF_ABSENCE:
                absent[number].append(complaint)
            elif stated and not named:
                findings.errors.append(f"{complaint}, which is not in the folder. Supply it, or remove the CCLF0.")
    for number, complaints in sorted(absent.items()):
        others = f", as in {counted(len(complaints) - 1, 'other month')}" if len(complaints) > 1 else ""
        message = f"{complaints[0]}, which is not in the folder{others}. {EFFECTS_OF_ABSENCE[number]} Supply it."
        findings.notes.append(Note("cclf_file_absent", "warning", None, None, None, message))


def _possible_totals(rows: dict[str, int]) -> set[int]:
    """A file may have been split in parts, and a zip may lie beside its unzipped copy."""
    by_folder: Counter[str] = Counter()
    for name, count in rows.items():
        by_folder[name.rpartition("/")[0]] += count
    return {sum(rows.values()), *by_folder.values(), *rows.values()}


def _stated_counts(file: InputFile, findings: Findings) -> dict[str, int]:
    content = b""
    if not file.fault:
        with open_bytes(file.path, file.is_gzipped) as stream:
            content = stream.read(MAX_BYTES)
    lines = [line for line in content.decode(detect_encoding(content, "auto"), "replace").splitlines() if line.strip()]
    entries = [entry for line in lines if (entry := ENTRY.fullmatch(line))]
    if len(entries) < len(lines) - 1 or not lines:
        message = (
            f"{file.name}: not all of its record counts can be read, so the delivery is not checked against them. "
            "If the file is damaged, download it again."
        )
        findings.notes.append(Note("cclf_counts_unread", "warning", None, file.name, None, message))
    return {entry[1].lower(): int(entry[2].replace(",", "")) for entry in entries}
