"""Quoting, the only way that a user's text enters SQL here."""

from collections.abc import Iterable
from pathlib import Path

PADDING = " \t\r\n\N{NO-BREAK SPACE}\N{ZERO WIDTH SPACE}\N{ZERO WIDTH NO-BREAK SPACE}"


def literal(text: str) -> str:
    """A NUL would end the statement, so it is spelt out."""
    return "'" + text.replace("'", "''").replace("\0", "' || chr(0) || '") + "'"


def literals(texts: Iterable[str]) -> str:
    return ", ".join(literal(text) for text in texts)


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def path_list(paths: Iterable[Path]) -> str:
    """A list of exactly these files: DuckDB would otherwise read *, ? and [ as wildcards."""
    escapes = str.maketrans({"*": "[*]", "?": "[?]", "[": "[[]"})
    return f"[{literals(str(path).translate(escapes) for path in paths)}]"


def trimmed(text: str) -> str:
    """Without padding at its ends; null when that leaves nothing."""
    return f"nullif(trim({text}, '{PADDING}'), '')"
