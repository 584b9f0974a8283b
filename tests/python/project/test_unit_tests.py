"""dbt's unit tests, which a user's build leaves out."""

import json
import re

from support import ROOT, dbt


def declared_names():
    files = (ROOT / "models").rglob("*_unit_tests.yml")
    return [name for path in files for name in re.findall(r"^  - name: (\w+)", path.read_text(), re.MULTILINE)]


def test_every_unit_test_passes(tmp_path, earlier, monkeypatch):
    """They take their columns' types from built models, so they run on a copy of the sample's database."""
    monkeypatch.setenv("PROFILING_UNIT_TESTS", "1")
    dbt(tmp_path, "test", "--select", "test_type:unit", "--threads", "1")
    results = json.loads((tmp_path / "target" / "run_results.json").read_text())["results"]
    passed = [result["unique_id"].split(".")[-1] for result in results if result["status"] == "pass"]
    assert sorted(passed) == sorted(declared_names())


def test_a_plain_build_has_none(manifest):
    assert manifest["unit_tests"] == {}


def test_every_ruling_has_one():
    rulings = set(re.findall(r"^\*\*([A-Z]\d+)\. ", (ROOT / "docs/reference/rulings.md").read_text(), re.MULTILINE))
    tested = {word.upper() for name in declared_names() for word in name.split("_")}
    assert len(rulings) > 30
    assert rulings - tested == set()
