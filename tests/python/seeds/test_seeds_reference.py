"""The seeds built from government tables, code by code against separately obtained copies of those tables."""

import re

import pytest
from seed_files import grouped, longest_prefix, read, reference, seed
from support import SHARED, needs_shared

pytestmark = needs_shared


def words(text):
    return set(re.findall(r"[a-z]+", text.lower()))


@pytest.fixture(scope="module")
def drug_names():
    names = dict(seed("claims__drugs", "drug_id", "generic_name"))
    return {product: names[drug_id] for product, drug_id in seed("claims__drug_products", "product_code", "drug_id")}


def test_every_icd9_code_has_cms_categories_and_no_others():
    prefixes = grouped(seed("claims__hcc_icd9", "code_prefix", "hcc"))
    unmapped = {code: set() for code in reference("icd9cm_dx.csv", "icd9_dx")}
    expected = unmapped | grouped(reference("hcc_v12_icd9.csv", "icd9_dx", "cc"))
    assert [code for code, hccs in expected.items() if longest_prefix(prefixes, code) != hccs] == []


def test_hcc_hierarchy():
    expected = reference("hcc_v12_hierarchy.csv", "hcc", "drops_hcc")
    assert sorted(seed("claims__hcc_hierarchy", "hcc", "drops_hcc")) == sorted(expected)


def test_hcc_labels():
    expected = dict(reference("hcc_v12_labels.csv", "hcc", "label"))
    # CMS's label is a misprint: the category holds empyema (510), and emphysema is in 108.
    expected["112"] = expected["112"].replace("Emphysema", "Empyema")
    assert dict(seed("claims__hcc_labels", "hcc", "label")) == expected


def test_codes_of_2009_to_2014_have_their_latest_betos():
    betos = dict(seed("claims__service_categories", "hcpcs_code", "betos_code"))
    expected = {code: value for code, value in reference("hcpcs_betos.csv", "hcpcs", "betos") if value}
    assert {code: value for code, value in betos.items() if len(value) > 1} == expected


def test_newer_codes_mostly_agree_with_restructured_betos():
    """The later scheme is a revision of the 2020 file, so a few codes have moved."""
    letters = {"E&M": "M", "Procedure": "P", "Anesthesia": "P", "Treatment": "P", "Imaging": "I", "Test": "T"}
    later = dict(reference("hcpcs_rbcs.csv", "hcpcs", "category"))
    codes = seed("claims__service_categories", "hcpcs_code", "betos_code")
    agreements = [letters.get(later[code]) == betos for code, betos in codes if len(betos) == 1 and code in later]
    assert sum(agreements) > 0.9 * len(agreements) > 400


@pytest.mark.parametrize(("system", "era"), [("icd9cm", "icd9"), ("icd10cm", "icd10")])
def test_every_diagnosis_has_its_ccs_category(system, era):
    prefixes = grouped(seed("claims__diagnosis_categories", "code_prefix", "diagnosis_category", code_system=system))
    expected = reference(f"ccs_{era}_dx.csv", f"{era}_dx", "ccs_single")
    assert [code for code, category in expected if longest_prefix(prefixes, code) != {category}] == []


@pytest.mark.parametrize("era", ["icd9", "icd10"])
def test_major_surgery_is_classes_3_and_4(era):
    prefixes = grouped(seed("claims__major_surgery", "code_prefix", "is_major", code_system=f"{era}pcs"))
    classes = reference(f"procedure_class_{era}.csv", f"{era}_px", "procedure_class")
    major = {code for code, _ in classes if longest_prefix(prefixes, code) == {"true"}}
    assert major == {code for code, number in classes if number in ("3", "4")}


def test_cpi():
    def numbers(rows):
        return {tuple(map(float, row)) for row in rows}

    expected = numbers(reference("cpi_u_annual.csv", "year", "all_items", "medical_care"))
    assert expected <= numbers(seed("claims__cpi", "cpi_year", "all_items", "medical_care"))


@pytest.mark.parametrize("drug_list", ["published", "extended"])
def test_drugs_of_2019_match_a_list_just_when_they_hold_one_of_its_ingredients(drug_list, drug_names):
    listed = set(seed("cad__drug_ingredients", "ingredient", drug_list=drug_list))
    expected = {ndc for ndc, name in reference("ndc_drug_class.csv", "ndc11", "ingredient") if words(name) & listed}
    ndcs = set(reference("ndc_drug.csv.gz", "ndc11", last_snapshot="2019"))
    if "nitroglycerin" in listed:
        # A name cannot tell the rectal ointment from the cardiac forms; docs/reference/code-tables.md says so.
        expected |= set(reference("ndc_drug.csv.gz", "ndc11", substances="nitroglycerin", route="RECTAL"))
    matching_products = {product for product, name in drug_names.items() if words(name) & listed}
    assert {ndc for ndc in ndcs if ndc[:9] in matching_products} == expected & ndcs


def test_every_drug_of_the_boundaries_case_is_known(drug_names):
    expected = dict(reference("ndc_drug.csv.gz", "ndc11", "generic_name"))
    ndcs = {fill["ndc_code"] for fill in read(SHARED / "cases/boundaries/input/pharmacy_claim.csv.gz")}
    assert {ndc: drug_names[ndc[:9]] for ndc in ndcs} == {ndc: expected[ndc] for ndc in ndcs}


def test_specialty_names_describe_cms_specialties():
    def stems(name):
        return {word[:6] for word in words(name) - {"and", "or", "medicine"}}

    expected = dict(reference("cms_specialty.csv", "specialty_code", "description"))
    names = seed("claims__specialties", "specialty_code", "specialty_name")
    assert [(name, expected[code]) for code, name in names if not stems(name) & stems(expected[code])] == []


def test_taxonomies_take_one_of_cms_specialties_and_never_the_general_one():
    specialties = dict(seed("claims__taxonomy_specialties", "taxonomy_code", "specialty_code"))
    crosswalk = grouped(reference("taxonomy_to_specialty.csv", "taxonomy_code", "specialty_code"))
    clinicians = {code: options for code, options in crosswalk.items() if code.startswith(("20", "363"))}
    general = {"02", "08", "11", "16", "84", "86", "99"}
    assert [
        code for code, options in clinicians.items() if specialties[code] not in (options - general or options)
    ] == []
    # The rules also name optometry, surgery centers and group practices.
    others = {code: name for code, options in crosswalk.items() for name in options & {"41", "49", "70"}}
    assert {code: specialties.get(code) for code in others} == others
    # Adult congenital heart disease, epilepsy and medical genetics are newer than the crosswalk.
    assert specialties.keys() - clinicians.keys() - others.keys() == {"207RA0002X", "2084E0001X", "207SG0201X"}


def test_ssa_states():
    expected = dict(reference("ssa_state.csv", "ssa_state_code", "name"))
    names = dict(seed("claims__ssa_states", "ssa_state_code", "state_name"))
    assert names.keys() == expected.keys()
    assert [(name, expected[code]) for code, name in names.items() if not words(name) & words(expected[code])] == []


def test_the_current_visit_codes_are_the_regulations():
    codes = set()
    for first, last in seed("gem__visit_codes", "code_from", "code_to", source="42 CFR 425.400"):
        codes |= {f"{first[0]}{number:04}" for number in range(int(first[1:]), int(last[1:]) + 1)}
    assert codes == set(reference("mssp_primary_care_codes.csv", "hcpcs"))
