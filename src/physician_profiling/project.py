"""Where the dbt project is."""

from pathlib import Path


def project_dir() -> Path:
    """The copy inside the package when installed from a wheel, else the checkout."""
    package = Path(__file__).resolve().parent
    bundled = package / "dbt_project"
    return bundled if bundled.is_dir() else package.parents[1]
