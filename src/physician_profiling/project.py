"""Where the dbt project is, and the rows of its seeds."""

import csv
from pathlib import Path


def project_dir() -> Path:
    """The copy inside the package when installed from a wheel, else the checkout."""
    package = Path(__file__).resolve().parent
    bundled = package / "dbt_project"
    return bundled if bundled.is_dir() else package.parents[1]


def read_seed(name: str) -> list[dict[str, str]]:
    (path,) = project_dir().glob(f"seeds/**/{name}.csv")
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
