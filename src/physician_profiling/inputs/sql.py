"""Quoting, the only way that a user's text enters SQL here."""

from collections.abc import Iterable
from pathlib import Path


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def literals(texts: Iterable[str]) -> str:
    return ", ".join(literal(text) for text in texts)


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def path_list(paths: Iterable[Path]) -> str:
    """A list of exactly these files: DuckDB would otherwise read *, ? and [ as wildcards."""
    escapes = str.maketrans({"*": "[*]", "?": "[?]", "[": "[[]"})
    return f"[{literals(str(path).translate(escapes) for path in paths)}]"


def trimmed(text: str) -> str:
    """Without the spaces, tabs and invisible characters at its ends; null when that leaves nothing."""
    return f"nullif(trim({text}, ' ' || chr(9) || chr(10) || chr(13) || chr(160) || chr(8203) || chr(65279)), '')"
