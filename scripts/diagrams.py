"""Redraws the diagram in each method's manual page from dbt's manifest. Run `dbt parse` first."""

import json
import re
import sys
from itertools import groupby
from pathlib import Path
from typing import Any

import networkx as nx

ROOT = Path(__file__).resolve().parents[1]
# For each page: the models that its diagram leads to, and the folders whose steps it shows.
PAGES = {
    "gem.md": (["int_gem__groups", "int_gem__beneficiary_measures"], "gem/"),
    "quality-measures.md": (["int_gem__group_counts", "gem_care_gaps"], "gem/measures"),
    "total-cost.md": (["int_gem__group_category_costs", "int_gem__rated_costs"], "gem/(cost|risk)"),
    "cad.md": (["int_cad__provider_summaries"], "cad/(?!refit)"),
}


def diagram(manifest: dict[str, Any], ends: list[str], folders: str) -> str:
    """Mermaid text. An arrow that a longer path already implies is left out."""
    models = {key: node for key, node in manifest["nodes"].items() if node["resource_type"] == "model"}
    graph = nx.DiGraph(
        (models[parent]["name"], node["name"])
        for node in models.values()
        for parent in node["depends_on"]["nodes"]
        if parent in models
    )
    folder_of = {node["name"]: "/".join(node["fqn"][2:-1]) for node in models.values()}
    leading = set(ends).union(*(nx.ancestors(graph, end) for end in ends))
    steps_before = [name for name in leading if name.startswith("int_")]
    shown = sorted((folder_of[name], name) for name in steps_before if re.match(folders, folder_of[name]))
    steps = nx.transitive_reduction(nx.transitive_closure_dag(graph).subgraph(name for _, name in shown))

    def short(name: str) -> str:
        return name.partition("__")[2]

    lines = ["flowchart TB"]
    for folder, members in groupby(shown, key=lambda pair: pair[0]):
        names = "; ".join(short(name) for _, name in members)
        lines.append(f'    subgraph {folder.replace("/", "_")} ["{folder}"]\n        {names}\n    end')
    lines += [f"    {short(parent)} --> {short(child)}" for parent, child in sorted(steps.edges)]
    return "\n".join(lines)


def redrawn_pages(manifest: dict[str, Any]) -> dict[Path, str]:
    pages = {}
    for name, (ends, folders) in PAGES.items():
        path = ROOT / "docs" / name
        block = f"```mermaid\n{diagram(manifest, ends, folders)}\n```"
        pages[path] = re.sub(r"```mermaid\n.*?```", block, path.read_text(encoding="utf-8"), flags=re.DOTALL)
    return pages


def main(manifest_path: str = "target/manifest.json") -> None:
    for path, text in redrawn_pages(json.loads(Path(manifest_path).read_bytes())).items():
        path.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
