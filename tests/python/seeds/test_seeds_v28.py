"""The CMS-HCC V28 seeds: against a separately obtained copy of CMS's tables, and against what the SQL assumes."""

from decimal import Decimal

import pytest
from seed_files import grouped, reference, seed
from support import needs_shared

SEXES = {"F": "female", "M": "male", "": ""}
FLAGS = {"0": "false", "1": "true", "": ""}


@needs_shared
@pytest.mark.parametrize(
    ("name", "columns", "file_name", "their_columns"),
    [
        ("gem__v28_diagnoses", ["code", "hcc"], "hcc_v28_icd10.csv", ["icd10_dx", "cc"]),
        ("gem__v28_hierarchy", ["hcc", "drops_hcc"], "hcc_v28_hierarchy.csv", ["hcc", "drops_hcc"]),
        ("gem__v28_services", ["hcpcs_code"], "hcc_eligible_hcpcs.csv", ["hcpcs"]),
    ],
)
def test_lists_are_those_of_cms(name, columns, file_name, their_columns):
    assert sorted(seed(name, *columns)) == sorted(reference(file_name, *their_columns))


@needs_shared
def test_every_segments_coefficients():
    def numbers(rows):
        return sorted((segment, term, Decimal(value)) for segment, term, value in rows)

    columns = ["segment", "term", "coefficient"]
    assert numbers(seed("gem__v28_coefficients", *columns)) == numbers(reference("hcc_v28_coefficients.csv", *columns))


@needs_shared
def test_edits():
    ours = seed("gem__v28_edits", "code", "gender", "min_age", "max_age", "replacement_hcc")
    theirs = reference("hcc_v28_edits.csv", "icd10_dx", "when_sex", "when_age_from", "when_age_to", "replacement_cc")
    assert sorted((code, gender, first or "0", *rest) for code, gender, first, *rest in ours) == sorted(
        (code, SEXES[sex], first or "0", *rest) for code, sex, first, *rest in theirs
    )


@needs_shared
def test_interactions():
    rows = seed("gem__v28_interactions", "term", "side", "hcc", "needs_disability")
    ours = {(term, side, hcc) for term, side, hcc, _ in rows}
    ours |= {(term, "1", "disabled") for term, _, _, needs_disability in rows if needs_disability == "true"}
    assert ours == set(reference("hcc_v28_interactions.csv", "term", "side", "member"))


@needs_shared
def test_demographic_cells_and_labels():
    columns = ["term", "gender", "min_age", "max_age", "has_medicaid", "is_originally_disabled"]
    cells = reference(
        "hcc_v28_demographic_cells.csv", "term", "sex", "age_from", "age_to", "medicaid", "originally_disabled"
    )
    assert sorted(seed("gem__v28_terms", *columns, term_type="demographic")) == sorted(
        (term, SEXES[sex], first, last, FLAGS[medicaid], FLAGS[disabled])
        for term, sex, first, last, medicaid, disabled in cells
    )
    labels = {f"HCC{hcc}": label for hcc, label in reference("hcc_v28_labels.csv", "hcc", "label")}
    assert dict(seed("gem__v28_terms", "term", "label", term_type="category")) == labels


def test_every_category_has_a_coefficient_in_every_segment_that_reads_diagnoses():
    """The SQL drops a term that a segment lacks, which must never befall a category."""
    categories = set(seed("gem__v28_diagnoses", "hcc")) | set(seed("gem__v28_edits", "replacement_hcc")) - {""}
    terms = grouped(seed("gem__v28_coefficients", "segment", "term"))
    assert len(categories) == 115
    assert [segment for segment in terms if not {f"HCC{hcc}" for hcc in categories} <= terms[segment]] == ["NE"]


def test_a_code_that_an_edit_replaces_is_in_the_map():
    """The SQL keeps only mapped codes before it applies the edits."""
    replaced = {code for code, replacement in seed("gem__v28_edits", "code", "replacement_hcc") if replacement}
    assert set() < replaced <= set(seed("gem__v28_diagnoses", "code"))
