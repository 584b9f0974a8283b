"""The quality measures' code sets, against the public code lists."""

import re

import pytest
from seed_files import columns, reference, seed
from support import ROOT, SHARED, needs_shared

FOLDER = ROOT / "seeds" / "gem" / "quality"
LISTS = {
    "icd9cm": [("icd9cm_dx.csv", "icd9_dx")],
    "icd9pcs": [("icd9cm_px.csv", "icd9_px")],
    "icd10cm": [("icd10cm_dx.csv.gz", "icd10_dx")],
    "icd10pcs": [("procedure_class_icd10.csv", "icd10_px")],
    "hcpcs": [("hcpcs_betos.csv", "hcpcs"), ("hcpcs_rbcs.csv", "hcpcs")],
}
# Later than the lists: F32.A is of 2021, the reporting codes of 2019, the two interventions of 2026, and the video
# visits, the second stool DNA test and the tocilizumab biosimilars of 2024 and 2025.
NEWER = {
    "icd10cm": {"F32A"},
    "hcpcs": set(
        [
            "2023F",
            "2025F",
            "2033F",
            "3051F",
            "3052F",
            "92930",
            "92945",
            "98000",
            "98016",
            "0464U",
            "Q5133",
            "Q5135",
            "Q5156",
        ]
    ),
}


@needs_shared
@pytest.mark.parametrize("system", LISTS)
def test_every_code_exists(system):
    known = {code[:length] for file in LISTS[system] for code in reference(*file) for length in range(3, 8)}
    entries = columns(FOLDER / "gem__measure_codes.csv", ("code_from", "code_to"), {"code_system": system})
    assert {code for entry in entries for code in entry} - known == NEWER.get(system, set())


def test_every_ingredient_is_in_the_drug_directory():
    words = set(re.findall("[a-z]+", " ".join(seed("claims__drugs", "generic_name"))))
    ingredients = set(columns(FOLDER / "gem__measure_drugs.csv", ("ingredient",), {}))
    # The directory is of spring 2019, after the first two left the market and before the others reached it.
    assert ingredients - words == {"acetohexamide", "penbutolol", "upadacitinib", "tirzepatide"}


@needs_shared
def test_the_sets_of_the_current_rules_are_the_specified_ones():
    text = (SHARED / "design" / "current-rules.md").read_text()
    specified = {
        (code_set, system, entry.replace(".", ""))
        for code_set, system, entries in re.findall(r"^\| (\w+) \| (dx10|hcpcs|drug) \| (.*) \|$", text, re.MULTILINE)
        for entry in entries.split()
    }
    codes = columns(FOLDER / "gem__measure_codes.csv", ("code_set", "code_system", "code_from", "code_to"), {})
    drugs = columns(FOLDER / "gem__measure_drugs.csv", ("drug_set", "ingredient"), {})
    entries = {(drug_set, "drug", ingredient) for drug_set, ingredient in drugs} | {
        (code_set, system.replace("icd10cm", "dx10"), first if first == last else f"{first}-{last}")
        for code_set, system, first, last in codes
    }
    current = columns(FOLDER / "gem__code_sets.csv", ("code_set",), {"only_under": "current"})
    assert {entry for entry in entries if entry[0] in current} == specified


def test_each_measure_has_one_row_for_each_of_its_rules():
    rows = columns(FOLDER / "gem__measure_rules.csv", ("gem_rules", "measure_id"), {})
    assert len(rows) == len(set(rows))
    assert {rules for rules, _ in rows} == {"published", "current"}
    assert {measure_id for _, measure_id in rows} == set(seed("gem__measures", "measure_id"))


def test_every_set_is_read_by_a_model():
    sql = " ".join(path.read_text() for path in (ROOT / "models").rglob("from_claims/*.sql"))
    lists = {
        *columns(FOLDER / "gem__measure_codes.csv", ("code_set",), {}),
        *columns(FOLDER / "gem__measure_drugs.csv", ("drug_set",), {}),
    }
    read = set()
    for code_set, codes_of in columns(FOLDER / "gem__code_sets.csv", ("code_set", "codes_of"), {}):
        # Measure 9 finds each anticonvulsant's level by the drug's name, and a kind of visit is read as a flag.
        name = code_set.removesuffix("_level")
        if re.search(rf"\b(is_)?{name}\b", sql):
            read.add(codes_of or code_set)
    assert lists - read == set()
