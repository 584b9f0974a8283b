"""What the marts and their columns mean, read from the dbt project's own documentation."""

import csv
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

import yaml

from physician_profiling.project import project_dir
from physician_profiling.results.tables import Table


@dataclass(frozen=True)
class Definitions:
    table: str = ""
    columns: dict[str, str] = field(default_factory=dict)
    dollars: tuple[str, ...] = ()  # the columns that hold money in every row


@cache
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
        for mart in yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)).get("models", [])
    }


def definitions_of(names: Iterable[str]) -> dict[str, Definitions]:
    """A table that the project does not document has empty definitions."""
    dictionary = read_dictionary()
    return {name: dictionary.get(name, Definitions()) for name in names}


def write_dictionary(tables: list[Table], path: Path) -> None:
    """As CSV. Each table has a row with no column, which defines the table, and then a row for each column."""
    dictionary = definitions_of(table.name for table in tables)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, quoting=csv.QUOTE_ALL, lineterminator="\n")
        writer.writerow(["table_name", "column_name", "data_type", "definition"])
        for table in tables:
            definitions = dictionary[table.name]
            writer.writerow([table.name, "", "", definitions.table])
            for column in table.columns:
                writer.writerow([table.name, column.name, column.data_type, definitions.columns.get(column.name, "")])
