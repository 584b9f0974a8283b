"""The environment variables that the build and the other commands share."""

import os
import re

from physician_profiling.errors import UserError


def database_path() -> str:
    """As profiles.yml reads it."""
    return os.environ.get("PROFILING_DB") or "profiling.duckdb"


def memory_limit() -> dict[str, str]:
    """DuckDB's setting, if there is to be one."""
    limit = os.environ.get("PROFILING_MEMORY_LIMIT")
    if limit and not re.fullmatch(r"\d+(\.\d+)? ?[KMGT]i?B", limit, re.IGNORECASE):
        raise UserError(f'PROFILING_MEMORY_LIMIT is "{limit}". Allowed: a size such as 4GB or 500MB.')
    return {"memory_limit": limit} if limit else {}
