"""Rewrites the links at the end of the dbt docs overview from VIEWS and dbt's manifest. Run `dbt parse` first."""

import json
import re
import sys
from pathlib import Path
from typing import Any
from urllib.parse import quote

import networkx as nx

OVERVIEW = Path(__file__).resolve().parents[1] / "models" / "overview" / "overview.md"
CLAIMS = "int_claims__medical_lines"

# The lineage views, each as paths through the models. A view starts at the claims and ends in one result.
# dbt draws only direct dependencies, and shrinks the graph to fit. Labels become too small with more than six in a row.
VIEWS = {
    "GEM groups": [
        f"{CLAIMS} > int_claims__provider_billing > int_gem__billing > int_gem__tins > int_gem__groups",
        "int_gem__billing > int_gem__group_providers > int_gem__groups",
    ],
    "GEM visits": [
        f"{CLAIMS} > int_gem__billing > int_gem__tins > int_gem__group_specialties > int_gem__visit_lines",
        f"{CLAIMS} > int_gem__beneficiaries > int_gem__visit_lines",
        "int_claims__spans > int_gem__enrollment_flags > int_gem__beneficiaries",
    ],
    "GEM attribution": [
        f"{CLAIMS} > int_gem__visit_lines > int_gem__visits > int_gem__attribution_candidates > int_gem__attributions",
        "int_gem__attributions > int_gem__beneficiary_measures",
    ],
    "CAD trigger": [
        f"{CLAIMS} > int_codes__line_procedures > int_cad__revascularization_lines > int_cad__revascularization_events",
        f"{CLAIMS} > int_stays__claims > int_stays__stays > int_cad__revascularization_events > int_cad__triggers",
    ],
    "CAD population": [
        f"{CLAIMS} > int_cad__candidate_lines > int_cad__candidate_codes > int_cad__listed_codes",
        "int_cad__listed_codes > int_cad__exclusion_evidence > int_cad__candidates",
        "int_claims__spans > int_cad__enrollment_gaps > int_cad__candidates",
        f"{CLAIMS} > int_claims__people > int_cad__candidates",
    ],
    "CAD costs": [
        f"{CLAIMS} > int_cad__candidate_lines > int_cad__measured_lines > int_cad__line_events > int_cad__total_costs",
        f"{CLAIMS} > int_prices__lines > int_cad__line_events",
        f"{CLAIMS} > int_stays__claims > int_stays__grouped > int_prices__stays > int_cad__stay_events",
        "int_cad__candidate_lines > int_cad__related_stays > int_cad__stay_events > int_cad__total_costs",
        "int_claims__pharmacy_lines > int_prices__fills > int_cad__fill_events > int_cad__total_costs",
    ],
    "CAD risk": [
        f"{CLAIMS} > int_cad__candidate_lines > int_cad__hccs > int_cad__published_expected_costs",
        f"{CLAIMS} > int_prices__lines > int_cad__line_events > int_cad__total_costs > int_cad__observed_costs",
        "int_cad__observed_costs > int_cad__published_expected_costs",
    ],
    "CAD attribution": [
        f"{CLAIMS} > int_cad__candidate_lines > int_cad__measured_lines > int_cad__visits > int_cad__attributions",
        f"{CLAIMS} > int_claims__provider_billing > int_cad__provider_types > int_cad__attributions",
        "int_cad__attributions > int_cad__provider_summaries",
    ],
    "Quality measures": [
        f"{CLAIMS} > int_gem__measure_claims > int_gem__measure_lines > int_gem__measure_evidence",
        "int_claims__pharmacy_lines > int_gem__measure_evidence > int_gem__computed_results > int_gem__measure_results",
    ],
    "Total cost": [
        f"{CLAIMS} > int_gem__cost_lines > int_gem__cost_events > int_gem__beneficiary_category_costs",
        "int_gem__beneficiary_category_costs > int_gem__cost_outcomes > int_gem__beneficiary_costs",
        f"{CLAIMS} > int_prices__lines > int_gem__cost_events",
        f"{CLAIMS} > int_gem__cost_hccs > int_gem__cost_terms > int_gem__beneficiary_costs",
    ],
}


def view_link(title: str, nodes: dict[str, Any]) -> str:
    graph = nx.DiGraph()
    for path in VIEWS[title]:
        nx.add_path(graph, path.split(" > "))
    for parent, child in graph.edges:
        if nodes[parent]["unique_id"] not in nodes[child]["depends_on"]["nodes"]:
            raise ValueError(f"In the view {title}, {child} does not read {parent}. Fix VIEWS in scripts/diagrams.py.")
    selector = quote(" ".join(nx.lexicographical_topological_sort(graph)))
    # dbt docs opens a graph only while the page loads. A new query before the # makes the browser load it again.
    return f"?view={title.lower().replace(' ', '-')}#!/overview?g_v=1&g_i={selector}"


def with_current_links(overview: str, manifest: dict[str, Any]) -> str:
    """The overview, with a Markdown link definition for each view and for each [name] of a model or code table."""
    nodes = {node["name"]: node for node in manifest["nodes"].values() if node["resource_type"] in ("model", "seed")}
    text = re.sub(r"^\[.+\]: .*\n|\{% enddocs %\}\n", "", overview, flags=re.MULTILINE)
    links = {title: view_link(title, nodes) for title in VIEWS}
    for name in sorted(set(re.findall(r"\[(\w+)\](?!\()", text))):
        links[name] = f"#!/{nodes[name]['resource_type']}/{nodes[name]['unique_id']}"
    return text + "".join(f"[{name}]: {link}\n" for name, link in links.items()) + "{% enddocs %}\n"


def main(manifest_path: str = "target/manifest.json") -> None:
    manifest = json.loads(Path(manifest_path).read_bytes())
    OVERVIEW.write_text(with_current_links(OVERVIEW.read_text(encoding="utf-8"), manifest), encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
