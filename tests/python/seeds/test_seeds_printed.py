"""The seeds typed from the two methods, against tables parsed out of the methods' own text."""

import re

import pytest
from seed_files import grouped, seed
from support import SHARED, needs_shared

pytestmark = needs_shared

SYSTEM_BY_HEADING = {
    "CPT": "hcpcs",
    "CPT Codes": "hcpcs",
    "HCPCS": "hcpcs",
    "HCPCs": "hcpcs",
    "ICD-9": "icd9cm",
    "ICD-9 Code": "icd9cm",
    "ICD-9 Diagnosis": "icd9cm",
    "ICD-9-CM Diagnosis": "icd9cm",
    "ICD-9 Procedure": "icd9pcs",
    "ICD-9-CM Procedure": "icd9pcs",
    "UB Revenue": "revenue",
    "UB Type of Bill": "bill_type",
    "POS": "place_of_service",
}


def passage(method, start, end):
    text = (SHARED / "methodology" / f"{method}.txt").read_text(encoding="utf-8")
    return text.split(start, 1)[1].split(end, 1)[0]


def cells(text):
    return [line.split("\t") for line in text.splitlines() if "\t" in line]


def printed_entries(text):
    (_, *headings), *rows = cells(text)
    return {
        (SYSTEM_BY_HEADING[heading], entry)
        for _, *row in rows
        for heading, cell in zip(headings, row, strict=True)
        for entry in re.findall(r"[^,; ]+", cell)
    }


@pytest.mark.parametrize(
    ("code_set", "table", "start", "end"),
    [
        ("revascularization", "A", "Table CADPR-A:", "Table CADPR-B:"),
        ("related_diagnosis", "B1", "Table CADPR-BI:", "Table CADPR-B2:"),
        ("evaluation_management", "B2", "Table CADPR-B2:", "Table CADPR-B3:"),
        ("related_procedure", "C", "Table CADPR-C:", "Table CADPR-D:"),
        ("cancer_diagnosis", "E3", "Table CADPR-E3:", "WITH"),
        ("cancer_treatment", "E3", "\nWITH\n", "Table CADPR-E4:"),
        ("esrd", "E4", "Table CADPR-E4:", "Table CADPR-E5:"),
        ("organ_transplant", "E5", "Table CADPR-E5:", "Table CADPR-E6:"),
        ("hiv", "E6", "Table CADPR-E6:", "Table CADPR-E7:"),
        ("pregnancy", "E7", "Table CADPR-E7:", "Table CADPR-E8:"),
        ("vasculitis", "E8", "Table CADPR-E8:", "Risk Adjustment Method"),
    ],
)
def test_code_set_holds_each_printed_entry_once(code_set, table, start, end):
    entries = seed("cad__published_codes", "source_table", "code_system", "published_entry", code_set=code_set)
    printed = printed_entries(passage("cad", start, end))
    assert sorted(entries) == sorted((f"CADPR-{table}", *entry) for entry in printed)


def test_published_drugs_are_table_d():
    _, *rows = cells(passage("cad", "Table CADPR-D:", "Table CADPR-E3:"))
    printed = [name.lower() for _, *names in rows for name in names if name]
    assert seed("cad__drug_ingredients", "ingredient", drug_list="published") == printed


def test_risk_terms_are_the_printed_equation():
    equation = passage("cad", "Episode Risk Adjusted Costs = ", "\n").replace("\\", "").replace("$", "")
    equation = re.sub(r"(?<=\d),(?=\d)", "", equation)
    printed = [("intercept", equation.split("+")[0]), *re.findall(r"\(([^*]+)\*(-?\d+)\)", equation)]
    names = {"male": "Male"} | {f"hcc_{hcc}": label for hcc, label in seed("claims__hcc_labels", "hcc", "label")}
    terms = seed("cad__published_risk_terms", "term", "coefficient")
    assert [(names.get(term, term), coefficient) for term, coefficient in terms] == printed


def test_mean_cost_is_table_ra2():
    ((_, printed),) = cells(passage("cad", "Table CADPR-RA2. Summary", "Example:"))[1:]
    assert seed("cad__constants", "value", name="test_episode_mean_cost") == [re.sub(r"\D", "", printed)]


def test_length_of_stay_groups_are_the_printed_ones():
    _, *printed = cells(passage("cad", "Table CADPR-LOS:", "Step 4"))
    groups = seed("claims__length_of_stay_groups", "los_group", "min_days", "max_days")
    assert printed == [
        [low if low == high else f"{low}-{high}" if high else f"{low} or more", group] for group, low, high in groups
    ]


def test_published_specialty_codes_are_appendix_b():
    printed = re.findall(r"^(.*)\t(\d\d) = ", passage("gem", "\nAppendix B\n", "\nAppendix C\n"), re.MULTILINE)
    codes = seed("gem__specialty_codes", "specialty_code", "specialty", "is_physician", code_list="published")
    marks = {
        code: "Follows" if is_physician == "false" else "✓" if specialty == "primary_care" else "*" if specialty else ""
        for code, specialty, is_physician in codes
    }
    assert marks == {code: mark.split(" ")[0] for mark, code in printed}


def test_each_specialty_has_the_codes_of_its_step():
    codes = grouped(seed("gem__specialty_codes", "specialty", "specialty_code", code_list="published"))
    specialties = seed("gem__specialties", "specialty", "lookback_months", "source", rules="published")
    for specialty, months, source in specialties:
        step = passage("gem", f"Step {source.split()[-1]}) Attribute each beneficiary", "B)")
        assert f"for the {specialty.replace('_', ' ')} quality" in step
        printed = set(re.findall(r"\d\d", re.search(r"specialty codes? ([^.]+)\.", step)[1]))
        # Rule G1: step 5 misprints cardiology's code.
        assert codes.pop(specialty) == ({"06"} if specialty == "cardiology" else printed)
        assert months == ("6" if specialty == "primary_care" else "0")
    assert set(codes) == {""}


def test_visit_codes_are_the_printed_ranges():
    ranges = re.findall(r"(\d{5})\W(\d{5})", passage("gem", "These visits are identified by", "\n"))
    assert seed("gem__visit_codes", "code_from", "code_to", code_list="published") == ranges


def test_measures_and_their_specialties_are_appendix_c():
    _, *printed = cells(passage("gem", "\nAppendix C\n", "\f"))
    scopes = {
        "": "",
        "all": " (all medications)",
        "all_but_anticonvulsants": " (all but anti-convulsants)",
        "anticonvulsants_only": " (anti-convulsants only)",
    }
    measures = seed("gem__measures", "measure_id", "measure_name", source="Appendix C")
    for (measure_id, name), (printed_name, specialties) in zip(measures, printed, strict=True):
        assert printed_name.startswith(f"{measure_id}. {name}")
        rows = seed("gem__specialty_measures", "specialty", "medication_scope", measure_id=measure_id)
        listed = " ".join(specialty.replace("_", " ") + scopes[scope] for specialty, scope in rows)
        assert listed == specialties.lower().replace(",", "")
