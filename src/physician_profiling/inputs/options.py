"""The dbt variables that bear on reading files."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Options:
    layout: str = "auto"
    date_order: str = "auto"
    decimal_mark: str = "auto"
    encoding: str = "auto"
    warehouse_tables: Sequence[str] = ()
    """Standard tables that come from the warehouse, so need no file."""
    reads_attribution: bool = False
    """True when gem_attribution is supplied. Otherwise a patient list is passed over, however faulty."""
    reads_risk_columns: bool = False
    """True when gem_rules is current. Otherwise the columns that only the risk score uses are not read."""
