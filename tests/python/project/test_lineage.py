"""The lineage views of the dbt docs overview, clicked in headless Chromium."""

import json
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import diagrams
import networkx as nx
import pytest
from dbt.task.docs import DOCS_INDEX_FILE_PATH

RESULTS = {
    "GEM groups": "int_gem__groups",
    "GEM visits": "int_gem__visit_lines",
    "GEM attribution": "int_gem__beneficiary_measures",
    "CAD trigger": "int_cad__triggers",
    "CAD population": "int_cad__candidates",
    "CAD costs": "int_cad__total_costs",
    "CAD risk": "int_cad__published_expected_costs",
    "CAD attribution": "int_cad__provider_summaries",
    "Quality measures": "int_gem__measure_results",
    "Total cost": "int_gem__beneficiary_costs",
}
CLAIMS = {"int_claims__medical_lines", "int_claims__pharmacy_lines", "int_claims__spans"}
SMALLEST_LABEL_PIXELS = 9.5

# dbt draws on a canvas, and keeps the Cytoscape object that draws it in window.graph.
DRAWN = """() => ({
    edges: graph.edges(':visible').map(edge => [edge.source().data('label'), edge.target().data('label')]),
    nodes: graph.nodes(':visible').map(node => node.data('label')),
    label_pixels: graph.nodes(':visible').first().numericStyle('font-size') * graph.zoom(),
    box: graph.nodes(':visible').renderedBoundingBox(),
    width: graph.width(),
    height: graph.height(),
})"""


@pytest.fixture(params=["static", "served"])
def address(request, manifest, tmp_path):
    """The docs as `dbt docs generate --static` and `dbt docs serve` give them. A graph does not use the catalog."""
    index = Path(DOCS_INDEX_FILE_PATH).read_text(encoding="utf-8")
    # Drawing the sidebar takes most of a page load. Nodes that are hidden from it stay in the graph.
    hidden = {
        kind: {key: node | {"docs": {"show": False}} for key, node in manifest[kind].items()}
        for kind in ("nodes", "sources")
    }
    artifacts = {
        "manifest": manifest | hidden | {"macros": {}, "disabled": {}},
        "catalog": {"metadata": {}, "nodes": {}, "sources": {}},
    }
    if request.param == "static":
        for name, content in artifacts.items():
            index = index.replace(f'"{name.upper()}.JSON INLINE DATA"', json.dumps(content))
        (tmp_path / "static_index.html").write_text(index, encoding="utf-8")
        yield (tmp_path / "static_index.html").as_uri()
        return
    (tmp_path / "index.html").write_text(index, encoding="utf-8")
    for name, content in artifacts.items():
        (tmp_path / f"{name}.json").write_text(json.dumps(content), encoding="utf-8")
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def test_the_links_are_those_of_the_views_and_the_manifest(manifest):
    overview = diagrams.OVERVIEW.read_text(encoding="utf-8")
    assert overview == diagrams.with_current_links(overview, manifest), "Run `make diagrams`."


def test_a_view_cannot_join_models_that_do_not_read_each_other(manifest, monkeypatch):
    monkeypatch.setitem(diagrams.VIEWS, "GEM groups", ["int_claims__medical_lines > int_gem__groups"])
    with pytest.raises(ValueError, match="int_gem__groups does not read int_claims__medical_lines"):
        diagrams.with_current_links("", manifest)


def test_one_click_opens_each_view_from_the_claims_to_its_result(page, address):
    assert list(RESULTS) == list(diagrams.VIEWS)
    close = page.locator('form [ng-click="closeGraph()"]')
    page.set_viewport_size({"width": 1400, "height": 900})
    page.goto(address)
    # The links are the same either way, so two of them are enough to show that they also work on a server.
    for title, result in list(RESULTS.items())[: 2 if address.startswith("http") else None]:
        page.get_by_role("link", name=title, exact=True).click()
        close.wait_for()
        assert page.locator("#cy").is_visible(), title
        drawn = page.evaluate(DRAWN)
        assert set(drawn["nodes"]) == {name for path in diagrams.VIEWS[title] for name in path.split(" > ")}, title
        graph = nx.DiGraph(drawn["edges"])
        assert nx.ancestors(graph, result) | {result} == set(drawn["nodes"]), title
        starts = {name for name, parents in graph.in_degree if not parents}
        assert "int_claims__medical_lines" in starts and starts <= CLAIMS, title
        assert drawn["label_pixels"] >= SMALLEST_LABEL_PIXELS, title
        box = drawn["box"]
        assert 0 <= box["x1"] < box["x2"] <= drawn["width"] and 0 <= box["y1"] < box["y2"] <= drawn["height"], title
        close.click()
        close.wait_for(state="hidden")
