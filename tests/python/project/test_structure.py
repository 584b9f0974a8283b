"""The shape of the dbt graph: data flows one way, and the shared middle knows of no method."""

import re

import pytest
from support import ROOT

# A model may read its own layer and those before it. Folders in one set read none of each other.
LAYERS = [
    {"settings"},
    {"staging"},
    {"claims"},
    {"gem/periods", "cad/periods"},
    {"codes"},
    {"stays", "conditions"},
    {"prices"},
    {"gem", "cad"},
    {"ratings"},
    {"gem/ratings", "cad/ratings"},
    {"gem/history"},
    {"findings"},
    {"marts"},
]
SHARED_MIDDLE = {"codes", "stays", "conditions", "prices"}

# The files outside a method's own folders that may name it.
NAME_BOTH_METHODS = {
    # Each gathers what the methods contribute.
    "macros/settings/given_value.sql",
    "macros/settings/variables.sql",
    "models/intermediate/findings/int_findings__monthly_volume.sql",
    "models/intermediate/prices/int_claims__price_windows.sql",
    "models/intermediate/ratings/int_ratings__cases.sql",
    "models/marts/run/input_quality.sql",
    "models/marts/run/run_parameters.sql",
    "seeds/ratings/ratings__levels.csv",
    # Each tells the user about both.
    "models/docs/inputs.md",
    "models/intermediate/findings/int_findings__claims.sql",
    "models/marts/run/_run.yml",
    "models/overview/_exposures.yml",
    "models/overview/overview.md",
}
NAME_ONE_METHOD = {
    "cad": {
        # Total cost takes its visit codes from CAD's Table B2, and its price index from cad_cpi_series.
        "models/intermediate/gem/cost/int_gem__cost_events.sql",
        "models/intermediate/gem/periods/int_gem__price_window.sql",
        # Descriptions and messages.
        "models/intermediate/codes/_codes.yml",
        "models/staging/cclf/_sources.yml",
    },
    "gem": {
        # The measurement year is GEM's variable, and the other default dates follow from it.
        "models/intermediate/claims/_claims.yml",
        "models/intermediate/claims/_periods_unit_tests.yml",
        "models/intermediate/claims/int_claims__periods.sql",
        # A supplied patient list is checked with the other input.
        "models/intermediate/claims/_input_errors_unit_tests.yml",
        "models/intermediate/claims/int_claims__input_errors.sql",
        # Only GEM has rates.
        "macros/_macros.yml",
        "macros/measures/evidence.sql",
        "models/intermediate/ratings/int_ratings__counts.sql",
        # Descriptions that cite a step.
        "models/marts/names/_names.yml",
        "models/staging/normalized/_normalized.yml",
        "seeds/claims/_claims.yml",
    },
}


def folder(model):
    top, *below = model["fqn"][1:-1]
    if top != "intermediate":
        return top
    # A method declares its price window before the shared prices, and reads its verdicts after the shared ratings.
    return "/".join(below) if below[1:] in (["periods"], ["ratings"], ["history"]) else below[0]


def layer(model):
    return next(number for number, folders in enumerate(LAYERS) if folder(model) in folders)


@pytest.fixture(scope="module")
def models(manifest):
    return {key: node for key, node in manifest["nodes"].items() if node["resource_type"] == "model"}


@pytest.fixture(scope="module")
def edges(models):
    return [(models[key], child) for child in models.values() for key in child["depends_on"]["nodes"] if key in models]


def test_no_model_reads_a_later_layer(edges):
    assert len(edges) > 200
    backward = [
        (parent["name"], child["name"])
        for parent, child in edges
        if layer(parent) >= layer(child) and folder(parent) != folder(child)
    ]
    # The quality composite is rated in two rounds: its cases are made from the ratings of its rates.
    assert backward == [("int_ratings__rate_ratings", "int_gem__composite_patients")]


def test_only_staging_reads_a_source(models):
    readers = {folder(model) for model in models.values() if model["sources"]}
    assert readers == {"staging"}


def test_only_staging_has_ephemeral_models(models):
    """`build --periods` parses once, and dbt cannot then build a second time any model with an ephemeral parent."""
    assert {folder(model) for model in models.values() if model["config"]["materialized"] == "ephemeral"} == {"staging"}


def test_no_model_reads_a_mart(edges):
    assert [(parent["name"], child["name"]) for parent, child in edges if folder(parent) == "marts"] == []


def test_the_shared_middle_reads_no_variable_and_is_on_with_any_method(models, edges):
    assert [child["name"] for parent, child in edges if folder(child) in SHARED_MIDDLE and not layer(parent)] == []
    switched = {folder(model) for model in models.values() if "enabled" in model["unrendered_config"]}
    assert switched == {
        "gem",
        "cad",
        "gem/periods",
        "cad/periods",
        "gem/ratings",
        "cad/ratings",
        "gem/history",
        "marts",
    }


def test_the_methods_reach_the_shared_middle_only_through_their_price_windows(edges):
    assert {
        (parent["name"], child["name"])
        for parent, child in edges
        if folder(child) in SHARED_MIDDLE and folder(parent).startswith(("gem", "cad"))
    } == {(f"int_{method}__price_window", "int_claims__price_windows") for method in ("gem", "cad")}


@pytest.mark.parametrize("method", ["cad", "gem"])
def test_only_the_listed_shared_files_name_a_method(method):
    name = re.compile(rf"(?<![a-z]){method}(?![a-z])", re.IGNORECASE)
    files = [path.relative_to(ROOT) for top in ("macros", "models", "seeds") for path in (ROOT / top).rglob("*.*")]
    shared = [path for path in files if method not in path.with_suffix("").parts and path.suffix != ".pyc"]
    naming = {path.as_posix() for path in shared if name.search((ROOT / path).read_text(encoding="utf-8"))}
    assert naming == NAME_BOTH_METHODS | NAME_ONE_METHOD[method]


def test_settings_are_out_of_the_pictures(models):
    assert {folder(model) for model in models.values() if not model["docs"]["show"]} == {"settings"}


def test_each_layout_folder_ends_in_the_three_standard_tables(models):
    layouts = {path.parent.name for path in ROOT.glob("models/staging/*/_sources.yml")} - {"input", "lookups"}
    by_name = {model["name"]: model for model in models.values()}
    for table, reader in [
        ("eligibility", "enrollment_spans"),
        ("medical_claim", "medical_lines"),
        ("pharmacy_claim", "pharmacy_lines"),
    ]:
        parents = {ref["name"] for ref in by_name[f"stg_profiling__{reader}"]["refs"]}
        assert {f"stg_{layout}__{table}" for layout in layouts} <= parents, "Name the layout in input_layout's choices."
