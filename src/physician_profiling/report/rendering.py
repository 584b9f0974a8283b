"""The template engine, its number formats, and page names."""

import hashlib
import re
from collections.abc import Callable, MutableMapping
from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from physician_profiling.changes import HOW_TO_READ_PARTS
from physician_profiling.report import sentences
from physician_profiling.report.providers import WholeSpecialty
from physician_profiling.report.standing import COMPARED, RELIABLE
from physician_profiling.report.suppression import Hidden
from physician_profiling.wording import (
    PUBLISHED_DRUGS,
    WHAT_IS_AT_STAKE,
    counted,
    dollars,
    label,
    listed,
    reliability,
    round_dollars,
    signed,
    signed_dollars,
)


def file_stem(identifier: str) -> str:
    """A number is its own name. Any other id gets a hash, which keeps `A1`, `a1` and `CON` safe and apart."""
    if re.fullmatch(r"[0-9]{1,40}", identifier):
        return identifier
    readable = "-".join(re.findall(r"[a-z0-9]+", identifier.lower()))[:40] or "id"
    return f"{readable}-{hashlib.sha256(identifier.encode()).hexdigest()[:16]}"


# These write numbers, and never the user's text.
FORMATS: dict[str, Callable[..., str]] = {
    "count": "{:,}".format,
    "whole": "{:,.0f}".format,
    "dollars": dollars,
    "ratio": "{:z.2f}".format,
    "reliability": reliability,
    "percent": "{:z.1%}".format,
    "whole_percent": "{:z.0%}".format,
    "signed": signed,
    "signed_dollars": signed_dollars,
    "round_dollars": round_dollars,
}


def _figure_filters(engine: Environment) -> dict[str, Callable[[object], str]]:
    """Each format as a filter that also takes a figure that is hidden or missing."""
    macros = vars(engine.get_template("figures.html").module)
    # A large report hides many figures, in a few words.
    hidden = cache(macros["hidden"])

    def as_filter(write: Callable[..., str]) -> Callable[[object], str]:
        def show(value: object) -> str:
            if isinstance(value, WholeSpecialty):
                return macros["whole_specialty"](show(value.value))
            if isinstance(value, Hidden):
                return hidden(value.text)
            return "\N{EN DASH}" if value is None else write(value)

        return show

    return {name: as_filter(write) for name, write in (FORMATS | {"words": label}).items()}


def _length(value: float, whole: float = 1) -> str:
    """For CSS. It is coarse, so that a picture tells no more than the figure beside it."""
    return f"{100 * value / whole if whole else 0:.1f}%"


class Engine(Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Jinja's own is a ChainMap, which it copies slowly for every page and include."""
        return {**self.globals, **(d or {})}


def environment(**shared: object) -> Environment:
    engine = Engine(
        loader=PackageLoader("physician_profiling.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    formats = _figure_filters(engine)
    engine.filters |= formats | {"counted": counted, "listed": listed, "length_of": _length}
    engine.filters["last_month"] = lambda period: f"{period.end:%b}\N{NO-BREAK SPACE}{period.end.year}"
    # For a macro that is told which format to use.
    engine.filters["in_format"] = lambda value, name: formats[name](value)
    engine.tests["hidden"] = lambda value: isinstance(value, Hidden)
    engine.globals |= shared | {"sentences": sentences}
    engine.globals |= {"RELIABLE": RELIABLE, "COMPARED": COMPARED, "PUBLISHED_DRUGS": PUBLISHED_DRUGS}
    engine.globals |= {"HOW_TO_READ_PARTS": HOW_TO_READ_PARTS, "WHAT_IS_AT_STAKE": WHAT_IS_AT_STAKE}
    return engine
