"""The macros can be read: their lines are short, and dbt docs describes those that a contributor calls."""

import re

import pytest
from support import ROOT

ENGINE_VARIANT = ("default__", "duckdb__", "spark__", "materialization_")


@pytest.fixture(scope="module")
def macros(manifest):
    ours = [macro for macro in manifest["macros"].values() if macro["package_name"] == "physician_profiling"]
    return {macro["name"]: macro for macro in ours}


def test_no_line_passes_120_columns():
    paths = [*ROOT.glob("macros/**/*.*"), *ROOT.glob("src/**/macros/*.sql")]
    assert paths
    long_lines = [
        f"{path.relative_to(ROOT)}:{number}"
        for path in paths
        for number, line in enumerate(path.read_text().splitlines(), start=1)
        if len(line) > 120
    ]
    assert long_lines == []


def test_the_macros_for_contributors_are_described(macros):
    page = (ROOT / "docs/reference/contributing.md").read_text()
    named = set(re.findall(r"`(\w+)(?:\(\))?`", page)) & macros.keys()
    assert "first_true" in named
    engine = {
        name
        for name, macro in macros.items()
        if macro["original_file_path"].startswith("macros/engine/") and not name.startswith(ENGINE_VARIANT)
        if macro["docs"]["show"]
    }
    assert "days_between" in engine
    assert sorted(name for name in named | engine if not macros[name]["description"]) == []


def test_a_described_macro_describes_each_of_its_arguments(macros):
    described = [macro for macro in macros.values() if macro["description"]]
    assert described
    for macro in described:
        signature = re.search(r"macro \w+\((.*?)\) *-?%\}", macro["macro_sql"], re.DOTALL)[1]
        without_text = re.sub(r"'[^']*'|\[.*?\]", "", signature)
        names = re.findall(r"(?:^|,)\s*(\w+)", without_text)
        assert [argument["name"] for argument in macro["arguments"] if argument["description"]] == names, macro["name"]
