"""The manual and the dbt docs stay in step with the project."""

import re

import diagrams
import pytest
from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.fixture(scope="module")
def nodes(manifest):
    return [node for node in manifest["nodes"].values() if node["resource_type"] in ("model", "seed", "analysis")]


def table_rows(page, start, end):
    """(the names in the first cell, the second cell) for each table row between two headings."""
    text = (ROOT / "docs" / page).read_text()
    rows = re.findall(r"^\| (`.*?) \| (.*?) \|", text[text.index(start) : text.index(end)], re.MULTILINE)
    return [(re.findall(r"`(\w+)`", names), second) for names, second in rows]


def test_the_documented_variables_and_defaults_are_the_real_ones(sample_run):
    real = dict(sample_run.rows("select name, value from run_parameters where stage != 'data'"))
    rows = table_rows("variables.md", "## Input", "## Rebuilding")
    documented = {name: default for names, default in rows for name in names}
    assert documented.keys() == real.keys()
    literal = {name: default.strip("`") for name, default in documented.items() if default.startswith("`")}
    assert literal | {"input_layout": "standard"} == {name: real[name] for name in literal}


def test_the_documented_tables_are_the_marts(sample_run):
    rows = table_rows("outputs.md", "## Marts", "## Input quality")
    assert sorted(name for names, _ in rows for name in names) == sample_run.marts()


def test_every_model_that_a_page_names_exists(nodes):
    named = {
        name for page in PAGES for name in re.findall(r"`((?:int|stg|gem|cad|claims)\w*__[a-z_]+)`", page.read_text())
    }
    assert named - {node["name"] for node in nodes} == set()


def test_links_lead_to_a_page_and_heading():
    for page in PAGES:
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
            target = page.parent / path if path else page
            assert target.exists(), f"{page.name}: {path}"
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings]


def test_every_node_and_mart_column_is_described(nodes):
    assert [node["name"] for node in nodes if not node["description"]] == []
    columns = [
        (node["name"], column) for node in nodes if node["fqn"][1] == "marts" for column in node["columns"].values()
    ]
    assert [(name, column["name"]) for name, column in columns if not column["description"]] == []


def test_every_method_model_names_its_step_or_rule(nodes):
    cited = re.compile(r"\b(steps?|sections?|rules?|Appendix|Tables?) [A-Z\d]|project's addition", re.IGNORECASE)
    method_models = [node for node in nodes if node["resource_type"] == "model" and {"gem", "cad"} & set(node["fqn"])]
    assert [node["name"] for node in method_models if not cited.search(node["description"])] == []


def test_the_diagrams_are_those_of_the_manifest(manifest):
    for path, text in diagrams.redrawn_pages(manifest).items():
        assert " --> " in text
        assert path.read_text() == text, "Run `make diagrams`."


def test_described_columns_exist(nodes, sample_run):
    """dbt checks only the marts' columns, by their contracts."""
    built = set(sample_run.rows("select table_name, column_name from information_schema.columns"))
    described = {
        (node["name"], column)
        for node in nodes
        for column in node["columns"]
        if node["resource_type"] == "model" and node["config"]["materialized"] != "ephemeral"
    }
    assert described - built == set()
