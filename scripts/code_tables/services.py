"""Cost categories (rule E9) from CMS's BETOS public use files of 2009-2014 and the BETOS 2.0 file of 2020."""

from pathlib import Path

from code_tables.table import Table
from code_tables.wheels import MEDICAID_UTILS

CATEGORY_BY_LETTER = {
    "M": "evaluation_management",
    "P": "procedures",
    "I": "imaging",
    "T": "tests",
    "D": "dme",
    "O": "other",
    "Y": "unclassified",
    "Z": "unclassified",
}
# Chemotherapy, other drugs and immunizations.
DRUG_CODES = {"O1D", "O1E", "O1G"}
# BETOS 2.0 split anesthesia (A) and treatments (R) from procedures, where most of their older codes sit.
LETTER_BY_2020_LETTER = {"E": "M", "P": "P", "A": "P", "R": "P", "I": "I", "T": "T", "N": "Z"}


def assignments(year: int, downloads: Path) -> dict[str, str]:
    member = f"medicaid_utils/adapted_algorithms/py_betos/data/betpuf{year % 100:02}.txt"
    lines = MEDICAID_UTILS.lines(member, downloads)
    return {line[:5].upper(): betos for line in lines if (betos := line[6:9].strip())}


def category(betos: str) -> str:
    return "other_drugs_services" if betos in DRUG_CODES else CATEGORY_BY_LETTER[betos[0]]


def service_categories(downloads: Path) -> Table:
    betos_by_code = {code: LETTER_BY_2020_LETTER[betos[0]] for code, betos in assignments(2020, downloads).items()}
    for year in range(2009, 2015):
        betos_by_code |= assignments(year, downloads)
    rows = [(code, betos, category(betos)) for code, betos in sorted(betos_by_code.items())]
    return Table("claims__service_categories", ["hcpcs_code", "betos_code", "category"], rows)
