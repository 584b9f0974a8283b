"""The translated CAD code sets, against chosen codes and against CMS's 2018 General Equivalence Mappings."""

import csv
from functools import cache

import duckdb
import pytest
from support import ROOT, SHARED, needs_shared
from translation_support import assert_explained

# Rule C2, with `_` for any one character.
MATCHES = """
    create macro matches(code, code_system, code_from, code_to) as case
        when code_system = 'hcpcs' then code between code_from and code_to
            and regexp_replace(code, '[0-9]', '0', 'g') = regexp_replace(code_from, '[0-9]', '0', 'g')
        when contains(code_from, '_') then code like code_from || '%'
        else length(code) >= length(code_from)
            and left(code, length(code_from)) >= code_from and left(code, length(code_to)) <= code_to
    end
"""

# (code set, code system): (codes that must match, codes that must not). I2599 and 0270399 stand for future codes.
EXAMPLES = {
    ("revascularization", "hcpcs"): ("92920 92928 92941 92944 C9600 C9608", "92950 92978 93458 C9610 S2205"),
    ("revascularization", "icd10pcs"): (
        "027034Z 02703ZZ 0273376 02100Z9 02110Z8 021209C 02C03ZZ X2C0361 02F03ZZ 02H03DZ 0270399",
        "021009W 02130AW 02100ZF 027F3ZZ 02CG0ZZ 021K0Z8 047K3DZ X2CQ3T7 02H63JZ 02H03YZ B2111ZZ",
    ),
    ("revascularization", "icd9pcs"): ("", "3610 3612 3614 3617 3619"),
    ("related_diagnosis", "icd10cm"): (
        "I10 I160 I1A0 I2510 I25119 I2599 I214 I4811 I50810 I350 I639 I739 R079 R0789 Z7901 E1151 T82110A T8141XA",
        "I340 I2720 I609 I6200 I6783 I776 I7782 I82401 E119 E785 E8351 R070 R0602 Z951 Z955 T82110D T82855A V5861",
    ),
    ("evaluation_management", "hcpcs"): (
        "99224 99226 99306 99310 99345 99350 99495 98005 G0439 G0463",
        "99223 99232 99238 99291 99490 98012 G2211",
    ),
    ("related_procedure", "hcpcs"): (
        "93451 93458 93461 78451 78454 75571 75574 78431 J0153",
        "93000 93351 93580 75561 78472 J2785",
    ),
    ("related_procedure", "icd10pcs"): ("B2111ZZ B2151ZZ B5191ZZ", "B518ZZA B246ZZZ B3101ZZ 4A023N7"),
    ("ami", "icd10cm"): ("I2101 I214 I219 I21A1 I21B I220 I229", "I252 I200 I230 I5A"),
    ("cancer_diagnosis", "icd10cm"): (
        "C189 C3490 C49A0 C50911 C679 C787 C8330 C9000 C9100 C9200 D0510 D469 D499",
        "C439 C4491 C4A9 C61 C6290 C7A00 C7B00 C880 C9110 D039 D126 D3A00 D472 Z853",
    ),
    ("cancer_treatment", "hcpcs"): ("38232 G0498 G6015", "38222 96365"),
    ("cancer_treatment", "icd10pcs"): (
        "DB021ZZ DV1097Z 30243Y0 30233G2 0VH031Z",
        "30233N1 07DR3ZX 3E04305 D020DZZ D0Y08ZZ 02HV33Z 02703TZ",
    ),
    ("esrd", "hcpcs"): ("90951 90960 90970 36147 36902", "90912 36556"),
    ("esrd", "icd10cm"): ("N185 N186 Z992 Z940 Z4931 Z91158", "N184 N1830 N179 I120 Z941 Z9114"),
    ("esrd", "icd10pcs"): ("5A1D70Z 5A1D60Z 3E1M39Z 031B0ZF 03180JD", "5A1945Z 3E1M38Z 02HV33Z 031H0JJ 03VK3CZ"),
    ("organ_transplant", "icd10pcs"): ("0TY00Z0 02YA0Z0 0BYM0Z0 0FY00Z0 0FYG0Z0", "0TS00ZZ 08R83KZ 0UY90Z0 02RF38Z"),
    ("hiv", "icd10cm"): ("B20", "Z21 Z206 B182"),
    ("pregnancy", "icd10cm"): ("Z3400 Z331 O000 O0990 O80 O9A111", "V220XXA V222XXA O94 Z3009 Z3202 P0700"),
    ("vasculitis", "icd10cm"): ("M300 M3130 M316 I776 I7782", "M3210 I7789 L959"),
}

# Deliberate departures from the mappings, as (code set, kind of code): {pattern for the codes' start: reason}.
# ICD-10 codes that the mappings trace to a listed ICD-9 code, and the translation leaves out.
LEFT_OUT = {
    ("related_diagnosis", "dx"): {
        "E790|R787|R7889": "uric acid, lead and other substances only shared the catch-all 790.6",
        "K2931": "chronic gastritis has its own unlisted code, 535.11",
    },
    ("related_procedure", "px"): {"B51[89].ZA": "guidance for a central line is no angiocardiography"},
    ("cancer_treatment", "px"): {"027..T": "a radioactive coronary stent treats no cancer"},
    ("esrd", "px"): {
        "03PY": "removal of any graft from any upper artery",
        "03V[KL]": "clipping of the internal carotid artery",
    },
    ("organ_transplant", "px"): {
        "02[PW]A0JZ": "removal or revision of any synthetic patch in the heart",
        "0FSG|0TS[01]": "repositioning a pancreas or kidney is seldom a transplant",
    },
}
# ICD-10 codes that the translation takes in, and the mappings trace only to unlisted codes.
TAKEN_IN = {
    ("revascularization", "px"): {"X2C[0-3]": "atherectomy was the listed 00.66 until 17.55 split from it in 2011"},
    ("cancer_treatment", "px"): {"D.0.3Z0": "intraoperative electron radiation (92.41) is beam radiation too"},
    ("esrd", "px"): {"031...[DF]": "the usual dialysis fistula; the mappings lead here from 39.27 but back to 39.29"},
    ("organ_transplant", "px"): {"02R[KL]0JZ": "the pair that the mappings give for the artificial heart, 37.52"},
    ("pregnancy", "dx"): {"O09|O28|O3002|O357|O368[02]": "pregnant all the same (V23, 678, 679 and 796.5)"},
}
# Listed ICD-9 codes none of whose ICD-10 equivalents is in the translation.
UNTRANSLATED = {
    ("revascularization", "px"): {"360[67]": "no equivalent: a stent is now part of the dilation code"},
    ("esrd", "px"): {"3895|3943|3953": "the equivalents cover any central line, graft removal or carotid clipping"},
    ("organ_transplant", "px"): {"375[45]|5281|5561": "the equivalents are those left out above"},
}
ICD_LISTS = [(code_set, "dx" if system == "icd10cm" else "px") for code_set, system in EXAMPLES if "icd10" in system]


@pytest.fixture(scope="module")
def db():
    with duckdb.connect() as connection:
        connection.execute(MATCHES)
        for table, path in {
            "published": "cad__published_codes",
            "added": "translation/cad__added_codes",
            "changes": "translation/cad__code_changes",
        }.items():
            read(connection, table, ROOT / f"seeds/cad/{path}.csv")
        connection.execute("""
            create table entries as
            select *, 'published' as scope, 'false' as is_exception from published union all by name from added
        """)
        yield connection


def read(db, table, path):
    db.execute(f"create or replace table {table} as from read_csv(?, all_varchar = true)", [str(path)])


def listed(db, code_set, code_system, codes, scopes=("published",)):
    rows = db.execute(
        """
        select code
        from (select unnest(string_split(?, ' ')) as code), entries
        where code_set = ? and code_system = ? and list_contains(?, scope)
            and matches(code, code_system, code_from, code_to)
        group by code
        having bool_and(is_exception = 'false')
        """,
        [" ".join(codes), code_set, code_system, list(scopes)],
    )
    return {code for (code,) in rows.fetchall()}


@pytest.mark.parametrize(("code_set", "code_system"), EXAMPLES)
def test_chosen_codes(db, code_set, code_system):
    wanted, unwanted = (codes.split() for codes in EXAMPLES[code_set, code_system])
    assert listed(db, code_set, code_system, wanted + unwanted) == set(wanted)


@pytest.mark.parametrize(
    ("code_system", "bypasses", "others"),
    [
        ("icd9pcs", "3610 3611 3612 3613 3614 3615 3617 3619", "3604 362 3631"),
        ("icd10pcs", "021009W 02130AW 02100ZF 0210093 02100Z9", "021K0Z8 02160ZP"),
    ],
)
def test_the_complete_list_has_every_bypass(db, code_system, bypasses, others):
    codes = f"{bypasses} {others}".split()
    assert listed(db, "revascularization", code_system, codes, ("published", "complete")) == set(bypasses.split())


@needs_shared
def test_every_icd10_coronary_bypass_is_in_exactly_one_scope(db):
    bypasses = {new for new, _ in gem("px_icd10_to_icd9") if "0210" <= new[:4] <= "0213"}
    published = listed(db, "revascularization", "icd10pcs", bypasses)
    assert published and listed(db, "revascularization", "icd10pcs", bypasses, ["complete"]) == bypasses - published


def test_every_row_names_printed_entries_of_its_own_table(db):
    unprinted = db.sql("""
        select code_set, source_table, unnest(string_split(published_entry, '; '))
        from (from added where scope = 'published' union all by name from changes)
        except
        select code_set, source_table, published_entry from published
    """)
    assert unprinted.fetchall() == []


def test_every_icd9_list_has_an_icd10_counterpart(db):
    icd9 = "select distinct code_set, replace(code_system, '9', '10') from published where code_system like 'icd9%'"
    icd10 = "select distinct code_set, code_system from added where code_system like 'icd10%'"
    assert set(db.sql(icd9).fetchall()) == set(db.sql(icd10).fetchall())


def test_icd9_results_change_only_under_the_complete_list(db):
    icd9 = db.sql("select distinct code_set, scope from added where code_system like 'icd9%'")
    assert icd9.fetchall() == [("revascularization", "complete")]
    assert db.sql("from changes where first_date::date < date '2015-10-01'").fetchall() == []


@needs_shared
def test_no_added_cpt_code_occurs_in_the_claims_of_2005_to_2007(db):
    read(db, "claims", SHARED / "cases/boundaries/input/medical_claim.csv.gz")
    found = db.sql("""
        from (select distinct hcpcs_code from claims), added
        where code_system = 'hcpcs' and matches(hcpcs_code, code_system, code_from, code_to)
    """)
    assert found.fetchall() == []


@cache
def gem(name):
    with (SHARED / f"reference/gem_{name}.csv").open() as file:
        return [(source, target) for source, target, *_ in csv.reader(file)][1:]


@needs_shared
@pytest.mark.parametrize(("code_set", "kind"), ICD_LISTS)
def test_agrees_with_the_gems_in_both_directions(db, code_set, kind):
    icd9, icd10 = {"dx": ("icd9cm", "icd10cm"), "px": ("icd9pcs", "icd10pcs")}[kind]
    backward, forward = gem(f"{kind}_icd10_to_icd9"), gem(f"{kind}_icd9_to_icd10")
    printed = listed(db, code_set, icd9, {old for old, _ in forward})
    ours = listed(db, code_set, icd10, {new for new, _ in backward})
    theirs = {new for new, old in backward if old in printed}
    translated = {old for old, new in forward if new in ours}

    assert ours & theirs
    assert_explained(theirs - ours, LEFT_OUT.get((code_set, kind), {}))
    assert_explained(ours - theirs, TAKEN_IN.get((code_set, kind), {}))
    assert_explained(printed - translated, UNTRANSLATED.get((code_set, kind), {}))
