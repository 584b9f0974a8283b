"""The ICD-10 map to CMS-HCC V12, against chosen codes and against CMS's 2018 General Equivalence Mappings."""

import csv
from collections import defaultdict
from functools import cache
from itertools import product

import pytest
from support import ROOT, SHARED, needs_shared
from translation_support import assert_explained

SEEDS = ROOT / "seeds/claims"

# The categories that the same condition had in ICD-9.
EXAMPLES = {
    "one equivalent": {"I509": {80}, "I4891": {92}, "J449": {108}, "I739": {105}, "G35": {72}, "I252": {83}},
    "no category": {"I10": set(), "I2510": set(), "E785": set(), "Z0000": set(), "U071": set()},
    "a combination has all its parts": {"I132": {80, 131}, "E1142": {16, 71}, "E1151": {15, 105}, "I25110": {82}},
    "a vague code does not take its gravest equivalent": {"R001": set(), "F329": set(), "I6789": set()},
    "aftercare is no fresh injury": {"S72001A": {158}, "S72001D": set(), "S72001S": set(), "S22000D": set()},
    "a head injury's late effects count, as 907.0 did": {"S065X0A": {155}, "S065X0D": set(), "S065X0S": {155}},
    "split from an older code": {"I4811": {92}, "N1830": {131}, "G20A1": {73}, "I7140": {105}, "G35A": {72}},
    "new beside older codes": {"I21A1": {81}, "I50810": {80}, "I25112": {83}, "T82855A": {164}, "F32A": set()},
    "codes that do not exist yet": {"I5085": {80}, "I21C": {81}, "I4813": {92}, "N1833": {131}, "I1B": set()},
    "ICD-9 look-alikes": {"V427": set(), "V4611": set(), "E9500": set()},
}

# Deliberate departures from the mappings, as {regular expression for the codes' start: reason}.
# ICD-10 codes whose categories are those of none of their ICD-9 equivalents.
OTHER_CATEGORIES = {
    "E(08|09|10|11|13)65": "poorly controlled diabetes was 250.02 (HCC 19) and not 250.8x",
    "F172": "nicotine withdrawal is no drug psychosis",
    "I2783": "Eisenmenger's syndrome is pulmonary hypertension, as in CMS's current models",
    "K5931": "toxic megacolon does not imply ulcerative colitis",
    "M8475[0-3]A": "CMS's current models count no incomplete or unspecified atypical femoral fracture",
    "T1491X[DS]": "CMS's current models count a suicide attempt at every encounter",
    "T63003S": "an assault is not self-harm",
    "T8372[2349]A": "mesh exposure follows its neighbor T83.721A, which has no category",
}
# ICD-9 codes in the published risk model whose category none of their ICD-10 equivalents has.
LOST_CATEGORIES = {
    "09487|45183": "merged into a wider code for other neurosyphilis, or for phlebitis of other sites",
    "436": "I67.89 is any other cerebrovascular disease; a stroke is I63.9",
    "798": "R99 is any unknown cause of death",
    "850[234]": "since October 2016 a concussion with long unconsciousness is coded as another brain injury",
}


def rows(path):
    with path.open() as file:
        return list(csv.DictReader(file))


@cache
def categories(path, code_column, hcc_column):
    table = defaultdict(set)
    for row in rows(path):
        table[row[code_column]].update(map(int, row[hcc_column].split()))
    return dict(table)


ICD10 = categories(SEEDS / "translation/claims__hcc_icd10.csv", "code_prefix", "hcc")


def hccs(code):
    return next((ICD10[code[:end]] for end in range(len(code), 0, -1) if code[:end] in ICD10), set())


@cache
def icd9_hccs(code):
    return categories(SHARED / "reference/hcc_v12_icd9.csv", "icd9_dx", "cc").get(code, set())


@cache
def known(code_system):
    seed = rows(SEEDS / "translation/claims__known_diagnoses.csv")
    return {
        code
        for row in seed
        for code in row["codes"].split()
        if row["code_system"] == code_system and row["code_category"] == code[:3]
    }


@pytest.mark.parametrize("kind", EXAMPLES)
def test_chosen_codes(kind):
    assert {code: hccs(code) for code in EXAMPLES[kind]} == EXAMPLES[kind]


def test_reaches_exactly_the_70_categories():
    assert set().union(*ICD10.values()) == {int(row["hcc"]) for row in rows(SEEDS / "claims__hcc_labels.csv")}


def test_known_diagnoses_are_whole_codes_of_one_system():
    codes = {"4280", "428", "5859", "V5861", "I509", "I50", "I481", "I4811", "I5085", "G35A", "V220XXA"}
    assert codes & known("icd9cm") == {"4280", "5859", "V5861"}
    assert codes & known("icd10cm") == {"I509", "I481", "I4811", "G35A", "V220XXA"}


@needs_shared
def test_knows_every_code_of_the_reference_lists():
    assert {row["icd9_dx"] for row in rows(SHARED / "reference/icd9cm_dx.csv")} <= known("icd9cm")
    assert {row["icd10_dx"] for row in rows(SHARED / "reference/ccs_icd10_dx.csv")} <= known("icd10cm")


@needs_shared
def test_an_icd10_code_has_the_categories_of_an_icd9_equivalent():
    choices = defaultdict(lambda: defaultdict(lambda: defaultdict(list)))
    for row in rows(SHARED / "reference/gem_dx_icd10_to_icd9.csv"):
        choices[row["icd10_dx"]][row["scenario"]][row["choice_list"]].append(icd9_hccs(row["icd9_dx"]))
    differing = {
        code
        for code, scenarios in choices.items()
        if not any(
            hccs(code) == set().union(*parts) for lists in scenarios.values() for parts in product(*lists.values())
        )
    }
    assert_explained(differing, OTHER_CATEGORIES)


@needs_shared
def test_an_icd9_code_of_the_risk_model_keeps_its_category_in_icd10():
    terms = {int(row["hcc"]) for row in rows(ROOT / "seeds/cad/cad__published_risk_terms.csv") if row["hcc"]}
    reached = defaultdict(set)
    for row in rows(SHARED / "reference/gem_dx_icd9_to_icd10.csv"):
        reached[row["icd9_dx"]] |= hccs(row["icd10_dx"])
    lost = {code for code, found in reached.items() if icd9_hccs(code) & terms - found}
    assert_explained(lost, LOST_CATEGORIES)
