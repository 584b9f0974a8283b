"""The template engine, its number formats, and page names."""

import hashlib
import math
import re
from collections.abc import Callable
from datetime import date
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from physician_profiling.report.providers import WholeSpecialty
from physician_profiling.report.suppression import Hidden
from physician_profiling.wording import counted, dollars, label

# The customary bar for judging one physician.
RELIABLE = 0.7


def file_stem(identifier: str) -> str:
    """A number is its own name. Any other id gets a hash, which keeps `A1`, `a1` and `CON` safe and apart."""
    if re.fullmatch(r"[0-9]{1,40}", identifier):
        return identifier
    readable = "-".join(re.findall(r"[a-z0-9]+", identifier.lower()))[:40] or "id"
    return f"{readable}-{hashlib.sha256(identifier.encode()).hexdigest()[:16]}"


def _figure(write: Callable[[Any], str]) -> Callable[[Any], str]:
    def show(value: Any) -> str:
        if isinstance(value, WholeSpecialty):
            return Markup('<span class="whole">{}</span>').format(show(value.value))
        if isinstance(value, Hidden):
            return Markup('<span class="hidden">{}</span>').format(value.text)
        return "\N{EN DASH}" if value is None else write(value)

    return show


def _day(text: str | None) -> str:
    """1 January 2006, on one line. There is no date when there are no claims."""
    if text is None:
        return "an unknown date"
    day = date.fromisoformat(text)
    return f"{day.day}\N{NO-BREAK SPACE}{day:%B}\N{NO-BREAK SPACE}{day.year}"


def environment(**shared: Any) -> Environment:
    engine = Environment(
        loader=PackageLoader("physician_profiling.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    formats = {
        "count": _figure("{:,}".format),
        "dollars": _figure(dollars),
        "ratio": _figure("{:z.2f}".format),
        # Rounded down, so that nothing under the bar prints as the bar.
        "reliability": _figure(lambda value: f"{math.floor(round(100 * value, 9)) / 100:.2f}"),
        "percent": _figure("{:z.1%}".format),
        "words": _figure(label),
    }
    engine.filters |= formats | {"stem": file_stem, "counted": counted, "day": _day}
    engine.tests["hidden"] = lambda value: isinstance(value, Hidden)
    engine.globals |= shared | {"formats": formats, "RELIABLE": RELIABLE}
    return engine
