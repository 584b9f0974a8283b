"""The step tables on the dbt docs overview agree with the project, the rulings and the two published methods."""

import re
from typing import NamedTuple

import pytest
from support import ROOT, SHARED, needs_shared

# For each table: its source, the words that open its passage there, and the words that open the next passage.
PASSAGES = {
    "GEM part I: medical groups": ("gem", "\nI. Physician", "\nII. Patient"),
    "GEM part II: patient attribution": ("gem", "\nII. Patient", "\nAppendix A\n"),
    "CAD section 1: eligible population": ("cad", "\nSection I ", "\nSection 2 "),
    "CAD section 2: related events": ("cad", "\nSection 2 ", "\nSection 3 "),
    "CAD section 3: standard prices in general": ("cad", "\nSection 3 ", "Cost: *Inpatient Facility*"),
    "CAD section 3: inpatient prices": ("cad", "Cost: *Inpatient Facility*", "Cost: Ambulatory Pharmacy"),
    "CAD section 3: pharmacy prices": ("cad", "Cost: Ambulatory Pharmacy", "Cost: All Other"),
    "CAD section 3: other prices": ("cad", "Cost: All Other", "\nSection 4 "),
    "CAD section 4: strata": ("cad", "\nSection 4 ", "\nSection 5 "),
    "CAD section 5: episode costs": ("cad", "\nSection 5 ", "\nSection 6 "),
    "CAD section 6: fitting a risk model": ("cad", "\nSection 6 ", "\nRisk Adjustment Model\n"),
    "CAD section 6: applying the published risk model": ("cad", "\nRisk Adjustment Model\n", "\nSection 7 "),
    "CAD section 7: attribution": ("cad", "\nSection 7 ", "\nSection 8 "),
    "CAD section 8: provider summaries": ("cad", "\nSection 8 ", "\nSection 9 "),
    "CAD section 9: reports by category of service": ("cad", "\nSection 9 ", None),
}
# The measure goes from step 4 to step 6, and the table has a row that says so.
NOT_IN_THE_SOURCE = ("CAD section 8: provider summaries", "5")


class Step(NamedTuple):
    table: str
    number: str
    models: list[str]
    tests: list[str]
    rulings: list[str]


@pytest.fixture(scope="module")
def overview(manifest):
    return manifest["docs"]["doc.physician_profiling.__overview__"]["block_contents"]


@pytest.fixture(scope="module")
def rows(overview):
    found = []
    for heading, text in re.findall(r"^### (.*)\n((?:(?!#).*\n)*)", overview, re.MULTILINE):
        _, _, *lines = re.findall(r"^\|(.*)\|$", text, re.MULTILINE)
        for line in lines:
            number, _, code, rulings = line.split("|")
            models, tests = re.findall(r"\[(\w+)\]", code), re.findall(r"`(\w+)`", code)
            found.append(Step(heading, number.strip(), models, tests, re.findall(r"\w+", rulings)))
    assert list(dict.fromkeys(row.table for row in found)) == list(PASSAGES)
    return found


def test_every_step_has_a_model_a_test_and_a_ruling(rows):
    lacking = [(row.table, row.number) for row in rows if not (row.models and row.tests and row.rulings)]
    assert lacking == [NOT_IN_THE_SOURCE]


def test_every_model_exists_and_links_to_its_page(rows, overview, manifest):
    links = dict(re.findall(r"^\[(\w+)\]: (.*)", overview, re.MULTILINE))
    for name in {name for row in rows for name in row.models}:
        _, kind, key = links[name].split("/")
        assert (manifest["nodes"][key]["resource_type"], manifest["nodes"][key]["name"]) == (kind, name)


def test_every_dbt_test_is_attached_to_a_model_of_its_row(rows, manifest):
    """A plain parse disables the unit tests, so the manifest lists them there."""
    nodes = [node for versions in manifest["disabled"].values() for node in versions]
    tested = {node["name"]: node["model"] for node in nodes if node["resource_type"] == "unit_test"}
    cited = [(name, row) for row in rows for name in row.tests if not name.startswith("test_")]
    assert len(cited) > 50
    assert [(name, row.table, row.number) for name, row in cited if tested.get(name) not in row.models] == []


def test_every_pytest_test_exists(rows):
    code = "\n".join(path.read_text(encoding="utf-8") for path in (ROOT / "tests" / "python").rglob("test_*.py"))
    cited = {name for row in rows for name in row.tests if name.startswith("test_")}
    assert cited
    assert cited - set(re.findall(r"^def (test_\w+)\(", code, re.MULTILINE)) == set()


def test_every_ruling_is_defined(rows):
    page = (ROOT / "docs" / "reference" / "rulings.md").read_text(encoding="utf-8")
    defined = set(re.findall(r"^\*\*([A-Z]\d+)\. ", page, re.MULTILINE))
    assert {ruling for row in rows for ruling in row.rulings} - defined == set()


@pytest.mark.parametrize("table", PASSAGES)
def test_no_step_number_is_skipped(rows, table):
    numbers = [row.number for row in rows if row.table == table]
    expected = [str(number) for number in range(1, sum("." not in number for number in numbers) + 1)]
    if table == "GEM part II: patient attribution":
        expected[2:2] = [f"2.{criterion}" for criterion in range(1, 9)]
    assert numbers in (expected, ["All"])


def published_steps(table):
    source, start, end = PASSAGES[table]
    text = (SHARED / "methodology" / f"{source}.txt").read_text(encoding="utf-8")
    passage = text[text.index(start) : text.index(end) if end else None]
    if table == "CAD section 6: fitting a risk model":
        # A plain list, which prints 2 where it means 3.
        assert re.findall(r"^(\d)\. ", passage, re.MULTILINE) == ["1", "2", "2", "4", "5"]
        return {"1", "2", "3", "4", "5"}
    steps = set(re.findall(r"^(?:- )?Step (\d+)", passage, re.MULTILINE))
    if table == "GEM part II: patient attribution":
        steps |= {f"2.{number}" for number in re.findall(r"^ ?- (\d)\) ", passage, re.MULTILINE)}
    return steps or {"All"}


@needs_shared
@pytest.mark.parametrize("table", PASSAGES)
def test_the_steps_are_those_that_the_source_numbers(rows, table):
    listed = {row.number for row in rows if row.table == table and (table, row.number) != NOT_IN_THE_SOURCE}
    assert listed == published_steps(table)
