"""What the marts and their columns mean, read from the dbt project's own documentation."""

import re
from dataclasses import dataclass, field

import yaml

from physician_profiling.project import project_dir


@dataclass(frozen=True)
class Definitions:
    table: str = ""
    columns: dict[str, str] = field(default_factory=dict)
    dollars: tuple[str, ...] = ()  # the columns that hold money in every row


def read_dictionary() -> dict[str, Definitions]:
    models = project_dir() / "models"
    pages = "".join(path.read_text(encoding="utf-8") for path in (models / "docs").glob("*.md"))
    blocks = dict(re.findall(r"\{% docs (\w+) %\}(.*?)\{% enddocs %\}", pages, re.DOTALL))

    def described(node: dict) -> str:
        text = re.sub(r"\{\{ doc\('(\w+)'\) \}\}", lambda match: blocks[match[1]], node["description"])
        return " ".join(text.replace("`", "").split())

    return {
        mart["name"]: Definitions(
            described(mart),
            {column["name"]: described(column) for column in mart["columns"]},
            tuple(mart.get("config", {}).get("meta", {}).get("dollars", ())),
        )
        for path in (models / "marts").rglob("*.yml")
        for mart in yaml.safe_load(path.read_text(encoding="utf-8")).get("models", [])
    }
