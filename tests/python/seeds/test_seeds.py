"""What the seeds must hold whatever their source: keys, code shapes and agreement with each other."""

import re

import pytest
from code_tables import diagnoses, drugs
from code_tables.prefixes import compress, expand
from seed_files import grouped, seed

KEYS = {
    "gem__specialties": {"rules": r"published|current", "specialty": r"[a-z_]+"},
    "gem__specialty_measures": {"specialty": r"[a-z_]+", "measure_id": r"\d+"},
    "cad__drug_ingredients": {"ingredient": r"[a-z]+"},
    "claims__service_categories": {"hcpcs_code": r"[A-Z\d]\d{3}[A-Z\d]"},
    "claims__hcc_icd9": {"code_prefix": r"[EV\d]\d{2,4}", "hcc": r"\d*"},
    "claims__diagnosis_categories": {"code_system": r"icd(9|10)cm", "code_prefix": r"[A-Z\d]{3,7}"},
    "claims__major_surgery": {"code_system": r"icd(9|10)pcs", "code_prefix": r"[A-Z\d]{2,7}"},
    "claims__cpi": {"cpi_year": r"\d{4}"},
    "claims__drug_products": {"product_code": r"\d{9}"},
    "claims__drugs": {"drug_id": r"\d+"},
    "claims__specialties": {"specialty_code": r"[A-Z\d]\d"},
    "claims__taxonomy_specialties": {"taxonomy_code": r"[A-Z\d]{9}X"},
    "claims__ssa_states": {"ssa_state_code": r"\d\d"},
}


@pytest.mark.parametrize("name", KEYS)
def test_keys_are_unique_and_well_formed(name):
    keys = seed(name, *KEYS[name])
    assert len(keys) == len(set(keys))
    for column, shape in KEYS[name].items():
        assert [value for value in seed(name, column) if not re.fullmatch(shape, value)] == []


@pytest.mark.parametrize(
    ("name", "parent", "column"),
    [
        ("claims__drug_products", "claims__drugs", "drug_id"),
        ("claims__taxonomy_specialties", "claims__specialties", "specialty_code"),
        ("gem__specialty_codes", "claims__specialties", "specialty_code"),
        ("claims__hcc_icd9", "claims__hcc_labels", "hcc"),
        ("claims__hcc_labels", "cad__hcc_groups", "hcc"),
    ],
)
def test_references_resolve(name, parent, column):
    assert set(seed(name, column)) - {""} <= set(seed(parent, column))


def test_ranges_are_the_printed_entries_without_dots_or_placeholders():
    for first, last, entry in seed("cad__published_codes", "code_from", "code_to", "published_entry"):
        assert re.sub(r"[.x]", "", entry) == (first if first == last else f"{first}-{last}")


def test_infarction_stands_in_for_the_missing_table():
    assert seed("cad__published_codes", "code_system", "code_from", code_set="ami") == [("icd9cm", "410")]


def test_hcc_groups_follow_rule_e13():
    groups = grouped(seed("cad__hcc_groups", "workgroup_list", "hcc"))
    assert groups["include"] == set(seed("cad__published_risk_terms", "hcc")) - {""}
    assert groups["exclude"] == {"81", "82", "83"}
    assert len(groups["test"]) == 70 - 15 - 3


def test_later_specialty_codes_take_the_specialty_that_they_split_from():
    published = dict(seed("gem__specialty_codes", "specialty_code", "specialty", code_list="published"))
    later = seed("gem__specialty_codes", "specialty_code", "specialty", "published_code", code_list="current")
    assert [code for code, specialty, parent in later if specialty != (parent and published[parent])] == []
    assert {code for code, specialty, _ in later if specialty == "cardiology"} == {"21", "C3", "C7", "D8"}


def test_united_states_are_codes_1_to_53():
    assert seed("claims__ssa_states", "ssa_state_code", is_united_states="true") == [f"{n:02}" for n in range(1, 54)]


@pytest.mark.parametrize(
    ("code", "category"),
    [
        ("99213", "evaluation_management"),
        ("92980", "procedures"),
        ("93306", "imaging"),
        ("80061", "tests"),
        ("E0601", "dme"),
        ("J9000", "other_drugs_services"),  # chemotherapy, O1D
        ("J1644", "other_drugs_services"),  # other drugs, O1E
        ("90658", "other_drugs_services"),  # immunizations, O1G
        ("A0427", "other"),  # ambulance, O1A
        ("0001F", "unclassified"),
        ("99490", "evaluation_management"),  # new in 2015
        ("97161", "procedures"),  # new in 2017, a treatment in the 2020 file
    ],
)
def test_categories_follow_rule_e9(code, category):
    assert seed("claims__service_categories", "category", hcpcs_code=code) == [category]


def test_hcc_seed_is_in_step_with_its_lists():
    assert seed("claims__hcc_icd9", "code_prefix", "hcc") == diagnoses.hcc_icd9().rows


def test_entries_expand_to_prefixes():
    assert expand("008-010") == ["008", "009", "010"]
    assert expand("V42.81-V42.83") == ["V4281", "V4282", "V4283"]
    assert expand("800._3-800._4")[:3] == ["80003", "80004", "80013"]
    with pytest.raises(ValueError, match="not a range"):
        expand("141-143.1")


def test_compress_gives_a_family_its_commonest_value_and_lists_the_exceptions():
    values = {"A001": "x", "A002": "x", "A003": "y", "B00": "y", "B001": "x", "B002": "x", "C001": "none"}
    assert compress(values, default="none") == [("A00", "x"), ("A003", "y"), ("B00", "y"), ("B001", "x"), ("B002", "x")]


@pytest.mark.parametrize(
    ("substances", "name"),
    [
        ("VALSARTAN; AMLODIPINE BESYLATE", "amlodipine besylate / valsartan"),
        ("ATORVASTATIN CALCIUM TRIHYDRATE", "atorvastatin calcium"),
        ("CHLORAL HYDRATE", "chloral hydrate"),
        ("", "labeler's name"),
    ],
)
def test_generic_names(substances, name):
    assert drugs.generic_name({"SUBSTANCENAME": substances, "NONPROPRIETARYNAME": "Labeler's Name"}) == name
