"""Charts as SVG files. A specialty's funnel plot is drawn once, and each provider's page marks its own point."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

from physician_profiling.report.standing import Gap
from physician_profiling.results.cad_risk import Decile
from physician_profiling.wording import dollars, label, signed

INK, GREY, BLUE, ORANGE = "#1d2733", "#6b7a8b", "#1f6fb2", "#c2510c"

STYLE: Any = {
    "svg.fonttype": "none",
    "svg.hashsalt": "physician_profiling",
    "text.parse_math": False,
    "font.sans-serif": ["Arial", "Helvetica", "Liberation Sans", "DejaVu Sans"],
    "font.size": 9.5,
    "text.color": INK,
    "axes.labelcolor": INK,
    "axes.edgecolor": GREY,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "xtick.color": GREY,
    "ytick.color": GREY,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
}

# Shape as well as colour, for black-and-white printers.
MARKS = {"higher": ("^", ORANGE), "lower": ("v", BLUE), "other": ("o", GREY)}


@contextmanager
def _chart(path: Path, height: float = 3.0, box: tuple[float, float, float, float] | None = None) -> Iterator[Axes]:
    """Without a `box` for the axes, fitting them to their labels doubles the time."""
    with matplotlib.rc_context(STYLE):
        figure = Figure(figsize=(4.6, height), layout=None if box else "constrained")
        yield figure.add_axes(box) if box else figure.add_subplot()
        figure.savefig(path, metadata={"Date": None, "Creator": None}, transparent=True)


def funnel_plot(path: Path, points: list[tuple[int, str, Gap]]) -> list[tuple[float, float]]:
    """Plots each provider's gap and interval, marked by conclusion, against their episodes.

    Returns where each point lies, as fractions of the width and from the top.
    """
    episodes = np.array([count for count, _, _ in points])
    marks = np.array([conclusion if conclusion in MARKS else "other" for _, conclusion, _ in points])
    gaps, lows, highs = np.array([(gap.estimate, gap.low, gap.high) for _, _, gap in points]).T
    with _chart(path, box=(0.17, 0.15, 0.8, 0.83)) as axes:
        left, right = episodes.min() * 0.8, episodes.max() * 1.15
        if right > 10 * left:
            axes.set_xscale("log")
            axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
            axes.xaxis.set_major_formatter("{x:,.0f}")
            axes.xaxis.set_minor_formatter(NullFormatter())
        else:
            axes.xaxis.set_major_locator(MaxNLocator(6, integer=True))
        axes.axhline(0, color=INK, linewidth=0.8, linestyle="--")
        is_crowded = len(points) >= 200
        for mark, (shape, colour) in reversed(MARKS.items()):
            own = marks == mark
            axes.vlines(episodes[own], lows[own], highs[own], color=colour, lw=0.3 if is_crowded else 0.9, alpha=0.45)
            axes.plot(episodes[own], gaps[own], shape, color=colour, ms=2.5 if is_crowded else 5, mew=0, alpha=0.85)
        axes.yaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
        axes.yaxis.set_major_formatter(FuncFormatter(lambda gap, _: signed(gap)))
        axes.set(xlim=(left, right), xlabel="Episodes", ylabel="Gap in cost from peers")
        axes.margins(y=0.1)
    places = (axes.transData - axes.figure.transFigure).transform(np.column_stack([episodes, gaps]))
    return [(x, 1 - y) for x, y in places]


def cost_bars(path: Path, means: dict[str, float]) -> None:
    with _chart(path, height=0.3 + 0.27 * len(means)) as axes:
        bars = axes.barh([label(category) for category in means], list(means.values()), color=BLUE, height=0.65)
        axes.bar_label(bars, [dollars(mean) for mean in means.values()], padding=4)
        axes.invert_yaxis()
        axes.margins(x=0.2, y=0.02)
        axes.tick_params(length=0, labelbottom=False)
        axes.spines["bottom"].set_visible(False)


def calibration_plot(path: Path, deciles: list[Decile]) -> None:
    expected, observed = [row.predicted_mean for row in deciles], [row.observed_mean for row in deciles]
    limits = (min(0, *expected) * 1.1, max(*expected, *observed) * 1.1)
    with _chart(path) as axes:
        axes.plot(limits, limits, color=INK, linewidth=0.8, linestyle="--")
        axes.plot(expected, observed, "o", color=BLUE, ms=6, alpha=0.85)
        axes.set(xlim=limits, ylim=limits, xlabel="Average expected cost", ylabel="Average observed cost")
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_locator(MaxNLocator(4))
            axis.set_major_formatter(FuncFormatter(lambda amount, _: dollars(amount)))
