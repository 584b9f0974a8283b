"""dbt imports a profile's `type` from here. The code is in physician_profiling.spark."""

from physician_profiling.spark.adapter import Plugin

__all__ = ["Plugin"]
