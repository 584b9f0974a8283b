"""The shape of the dbt graph: data flows one way, and the shared middle knows of no method."""

import pytest
from support import ROOT

# A model may read its own layer and those before it. Folders in one set read none of each other.
LAYERS = [
    {"settings"},
    {"staging"},
    {"claims"},
    {"codes"},
    {"stays", "conditions"},
    {"prices"},
    {"gem", "cad"},
    {"ratings"},
    {"gem/ratings", "cad/ratings"},
    {"findings"},
    {"marts"},
]
SHARED_MIDDLE = {"codes", "stays", "conditions", "prices"}


def folder(model):
    top, *below = model["fqn"][1:-1]
    if top != "intermediate":
        return top
    # A method hands its cases to the shared ratings, and reads the verdicts back in a later layer.
    return "/".join(below) if below[1:] == ["ratings"] else below[0]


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
    assert [
        (parent["name"], child["name"])
        for parent, child in edges
        if layer(parent) >= layer(child) and folder(parent) != folder(child)
    ] == []


def test_only_staging_reads_a_source(models):
    readers = {folder(model) for model in models.values() if model["sources"]}
    assert readers == {"staging"}


def test_no_model_reads_a_mart(edges):
    assert [(parent["name"], child["name"]) for parent, child in edges if folder(parent) == "marts"] == []


def test_the_shared_middle_reads_no_variable_and_is_on_with_any_method(models, edges):
    assert [child["name"] for parent, child in edges if folder(child) in SHARED_MIDDLE and not layer(parent)] == []
    switched = {folder(model) for model in models.values() if "enabled" in model["unrendered_config"]}
    assert switched == {"gem", "cad", "gem/ratings", "cad/ratings", "marts"}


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
