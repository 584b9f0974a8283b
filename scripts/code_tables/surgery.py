"""Operating-room procedures, from AHRQ's Procedure Classes (ICD-9-CM, and the ICD-10-PCS beta of 2018)."""

from pathlib import Path

from code_tables import hcup
from code_tables.prefixes import compress, read_lists
from code_tables.table import Table

# Major diagnostic and major therapeutic.
MAJOR_CLASSES = {"3", "4"}


def major_surgery(downloads: Path) -> Table:
    icd9 = read_lists("major_surgery_icd9.toml")
    icd9_rows = [(prefix, "true") for prefix in icd9["major"]] + [(prefix, "false") for prefix in icd9["minor"]]

    classes = hcup.column_by_code("pc_icd10pcs_2018.csv", "PROCEDURE CLASS", downloads)
    is_major = {code: "true" if number in MAJOR_CLASSES else "false" for code, number in classes.items()}
    icd10_rows = compress(is_major, default="false")

    rows = [("icd9pcs", *row) for row in sorted(icd9_rows)] + [("icd10pcs", *row) for row in icd10_rows]
    return Table("claims__major_surgery", ["code_system", "code_prefix", "is_major"], rows)
