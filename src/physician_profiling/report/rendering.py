"""The template engine, its number formats, and page names."""

import hashlib
import html
import re
from collections.abc import Callable, MutableMapping
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from physician_profiling.report import sentences
from physician_profiling.report.drivers import Bar
from physician_profiling.report.providers import WholeSpecialty
from physician_profiling.report.standing import COMPARED, RELIABLE
from physician_profiling.report.suppression import Hidden
from physician_profiling.wording import (
    PUBLISHED_DRUGS,
    counted,
    dollars,
    label,
    listed,
    reliability,
    signed,
    signed_dollars,
)


def file_stem(identifier: str) -> str:
    """A number is its own name. Any other id gets a hash, which keeps `A1`, `a1` and `CON` safe and apart."""
    if re.fullmatch(r"[0-9]{1,40}", identifier):
        return identifier
    readable = "-".join(re.findall(r"[a-z0-9]+", identifier.lower()))[:40] or "id"
    return f"{readable}-{hashlib.sha256(identifier.encode()).hexdigest()[:16]}"


def _figure(write: Callable[[Any], str]) -> Callable[[Any], str]:
    def show(value: Any) -> str:
        if isinstance(value, WholeSpecialty):
            return Markup(f'<span class="whole">{show(value.value)}</span>')
        if isinstance(value, Hidden):
            return Markup('<span class="hidden">{}</span>').format(value.text)
        return "\N{EN DASH}" if value is None else write(value)

    return show


# These write numbers, and never the user's text.
FORMATS = {
    "count": _figure("{:,}".format),
    "whole": _figure("{:,.0f}".format),
    "dollars": _figure(dollars),
    "ratio": _figure("{:z.2f}".format),
    "reliability": _figure(reliability),
    "percent": _figure("{:z.1%}".format),
    "signed": _figure(signed),
    "signed_dollars": _figure(signed_dollars),
}


# Most of a large report's figures are in these rows, which the template engine writes five times as slowly.
def _summary_row(title: str, values: list[Any], name: str) -> Markup:
    return _row(title, "<td>" + "</td><td>".join(map(FORMATS[name], values)) + "</td>")


def _bar_row(title: str, own: float, peers: float, longest: float, name: str) -> Markup:
    bars = f'<i class="own" style="width:{_length(own, longest)}"></i><i style="width:{_length(peers, longest)}"></i>'
    write = FORMATS[name]
    return _row(title, f'<td class="picture">{bars}</td><td><b>{write(own)}</b></td><td>{write(peers)}</td>')


def _cost_rows(bars: list[Bar]) -> Markup:
    longest = max(max(bar.own, bar.peers) for bar in bars)
    return Markup("".join(_bar_row(" + ".join(map(label, b.names)), b.own, b.peers, longest, "dollars") for b in bars))


def _use_rows(bars: dict[str, Bar], per: int) -> Markup:
    counts = {label(name): (round(per * bar.own), round(per * bar.peers)) for name, bar in bars.items()}
    return Markup("".join(_bar_row(title, *pair, max(pair), "count") for title, pair in counts.items()))


def _service_rows(bars: list[Bar]) -> Markup:
    def cells(bar: Bar) -> str:
        difference = signed_dollars(round(bar.own) - round(bar.peers))
        return f"<td>{dollars(bar.own)}</td><td>{dollars(bar.peers)}</td><td><b>{difference}</b></td>"

    return Markup("".join(_row(bar.names[0], cells(bar)) for bar in bars))


def _row(title: str, cells: str) -> Markup:
    return Markup(f'<tr><th scope="row">{html.escape(title)}</th>{cells}</tr>\n')


def _length(value: float, whole: float = 1) -> str:
    """For CSS. It is coarse, so that a picture tells no more than the figure beside it."""
    return f"{100 * value / whole if whole else 0:.1f}%"


class Engine(Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Jinja's own is a ChainMap, which it copies slowly for every page and include."""
        return {**self.globals, **(d or {})}


def environment(**shared: Any) -> Environment:
    engine = Engine(
        loader=PackageLoader("physician_profiling.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    engine.filters |= FORMATS | {"words": _figure(label), "counted": counted, "listed": listed, "length_of": _length}
    engine.filters |= {
        "summary_row": _summary_row,
        "cost_rows": _cost_rows,
        "use_rows": _use_rows,
        "service_rows": _service_rows,
    }
    engine.tests["hidden"] = lambda value: isinstance(value, Hidden)
    engine.globals |= shared | {"formats": FORMATS, "sentences": sentences}
    engine.globals |= {"RELIABLE": RELIABLE, "COMPARED": COMPARED, "PUBLISHED_DRUGS": PUBLISHED_DRUGS}
    return engine
