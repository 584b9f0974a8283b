"""dbt asks every adapter for its version. This one reports that of dbt-spark, which it extends."""

from dbt.adapters.spark.__version__ import version

__all__ = ["version"]
