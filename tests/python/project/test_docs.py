"""The manual and the dbt docs stay in step with the project."""

import re
import tomllib

import pytest
import yaml
from packaging.version import Version
from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


@pytest.fixture(scope="module")
def nodes(manifest):
    return [node for node in manifest["nodes"].values() if node["resource_type"] in ("model", "seed", "analysis")]


def section(page, start, end):
    text = (ROOT / "docs" / page).read_text()
    return text[text.index(start) : text.index(end)]


def links_of(page):
    """(the file, the heading's anchor or "") for each link within the project."""
    links = re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text())
    return [((page.parent / path).resolve() if path else page, anchor) for path, anchor in links]


def words_in(pages):
    return sum(len(page.read_text().split()) for page in pages)


def test_the_documented_variables_and_defaults_are_the_real_ones(sample_run):
    real = dict(sample_run.rows("select name, value from run_parameters where stage != 'data'"))
    tables = section("reference/variables.md", "## Input", "## Rebuilding")
    rows = re.findall(r"^\| (`.*?) \| (.*?) \|", tables, re.MULTILINE)
    documented = {name: default for names, default in rows for name in re.findall(r"`(\w+)`", names)}
    assert documented.keys() == real.keys()
    literal = {name: default.strip("`") for name, default in documented.items() if default.startswith("`")}
    assert literal | {"input_layout": "standard"} == {name: real[name] for name in literal}


def test_the_documented_tables_are_the_marts(sample_run):
    table = section("reference/outputs.md", "| Question", "The folder `analyses`")
    assert sorted(re.findall(r"`(\w+)`", table)) == sample_run.marts()


def test_every_model_that_a_page_names_exists(nodes):
    named = {
        name for page in PAGES for name in re.findall(r"`((?:int|stg|gem|cad|claims)\w*__[a-z_]+)`", page.read_text())
    }
    assert named - {node["name"] for node in nodes} == set()


def test_links_lead_to_a_page_and_heading():
    for page in PAGES:
        for target, anchor in links_of(page):
            assert target.exists(), f"{page.name}: {target}"
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
                anchors = [re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings]
                assert anchor in anchors, f"{page.name}: {target.name}#{anchor}"


def test_the_index_lists_every_page():
    listed = {target for target, _ in links_of(ROOT / "docs/README.md")}
    assert listed == {page for page in PAGES if page.name != "README.md"}


def test_every_page_that_the_code_names_exists():
    folders = ["benchmarks", "macros", "models", "scripts", "seeds", "src"]
    files = [path for folder in folders for path in (ROOT / folder).rglob("*")]
    texts = [path.read_text() for path in files if path.suffix in (".md", ".py", ".sql", ".yml", ".html")]
    named = {name for text in texts for name in re.findall(r"(?<![\w/])docs/[\w/-]+\.md", text)}
    assert named
    assert {name for name in named if not (ROOT / name).exists()} == set()


def test_the_manual_stays_short():
    assert words_in(page for page in PAGES if page.parent.name in ("tutorial", "how-to")) < 5000
    assert words_in(PAGES) < 24_000


def test_the_version_has_the_newest_section_of_the_upgrade_page():
    versions = re.findall(r"^## (.*)", (ROOT / "docs/reference/upgrading.md").read_text(), re.MULTILINE)
    assert versions == sorted(set(versions), key=Version, reverse=True)
    assert tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"] == versions[0]
    assert yaml.safe_load((ROOT / "dbt_project.yml").read_text())["version"] == versions[0]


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
