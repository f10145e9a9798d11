"""The look of every figure, and the two kinds that need no drawing code: curves and sweeps."""

import math
import textwrap
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib import pyplot
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.rcsetup import cycler

from heatmark.authoring import PlotRole
from heatmark.gallery.sketch import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, in_unit
from heatmark.gallery.typesetting import axis_label

_WIDTH = 6.6
_STYLE: dict[Any, Any] = {
    "axes.axisbelow": True,
    "axes.edgecolor": GREY,
    "axes.formatter.limits": (-4, 6),
    "axes.formatter.use_mathtext": True,
    "axes.formatter.useoffset": False,
    "axes.grid": True,
    "axes.labelcolor": INK,
    "axes.prop_cycle": cycler(color=[BLUE, RED, GREEN, ORANGE, PURPLE, GREY]),
    "axes.spines.right": False,
    "axes.spines.top": False,
    "font.size": 11.5,
    "grid.alpha": 0.2,
    "grid.color": GREY,
    "legend.frameon": False,
    "lines.linewidth": 2.2,
    "svg.hashsalt": "heatmark",
    "text.color": INK,
    "xtick.color": INK,
    "ytick.color": INK,
}
# Curves differ in more than colour, and one that lies on another leaves it visible.
_DASHES = ("-", (0, (4, 1.6)), (0, (1, 1.2)), (0, (5, 1.4, 1, 1.4)))
_MARKERS = "osD^vP"


@dataclass(frozen=True)
class Series:
    """One quantity along a sweep, in `unit`. `given` is its value in the stated problem."""

    label: str
    unit: str
    values: Sequence[float]
    given: float


def house_style() -> AbstractContextManager[None]:
    return pyplot.rc_context(_STYLE)


@contextmanager
def new_figure(caption: str, *, panels: int = 1) -> Iterator[list[Axes]]:
    """Axes to draw on. What is drawn with a label gets a legend below them."""
    with house_style():
        figure = pyplot.figure(figsize=(_WIDTH, 1.7 + 1.9 * panels), layout="constrained")
        figure.set_label(caption)
        axes = list(figure.subplots(panels, sharex=True, squeeze=False)[:, 0])
        yield axes
        _add_legend(figure)


@contextmanager
def new_canvas(caption: str) -> Iterator[Axes]:
    with house_style():
        figure = pyplot.figure(figsize=(_WIDTH, _WIDTH / 2))
        figure.set_label(caption)
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, 10), ylim=(0, 5), aspect="equal")
        axes.set_axis_off()
        yield axes


def show() -> None:
    """Open the figures in windows, where there is a screen."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*(non-interactive|non-GUI)")
        pyplot.show()


def draw_curves(
    axes: Axes, curves: Mapping[str, tuple[Sequence[float], Sequence[float]]], role: PlotRole
) -> None:
    dashes, markers = cycle(_DASHES), cycle(_MARKERS)
    for label, (xs, ys) in curves.items():
        points = in_unit(xs, role.x[1]), in_unit(ys, role.y[1])
        if len(xs) == 1:
            _mark(axes, *points, label=_plain(label), marker=next(markers))
        else:
            axes.plot(*points, label=_plain(label), linestyle=next(dashes))
    axes.set_xlabel(_label(*role.x, width=64))
    axes.set_ylabel(_label(*role.y, width=32))
    if "x" in role.log:
        axes.set_xscale("log")
    if "y" in role.log:
        axes.set_yscale("log")


def draw_sweep(x: Series, results: Sequence[Series], caption: str) -> None:
    """A panel for each unit among `results`."""
    units = list(dict.fromkeys(series.unit for series in results))
    with new_figure(caption, panels=len(units)) as panels:
        for axes, unit in zip(panels, units, strict=True):
            shown = [series for series in results if series.unit == unit]
            for series, dash in zip(shown, cycle(_DASHES)):
                label = _plain(series.label) if len(shown) > 1 else ""
                colour = f"C{results.index(series)}"
                axes.plot(x.values, series.values, label=label, linestyle=dash, color=colour)
            name = shown[0].label if len(shown) == 1 else _shared_noun(shown)
            axes.set_ylabel(_label(name, unit, width=32 if len(units) == 1 else 22))
        panels[-1].set_xlabel(_label(x.label, x.unit, width=64))
        for series in results:
            axes = panels[units.index(series.unit)]
            _mark(axes, x.given, series.given, label="This problem", marker="o")


def _shared_noun(shown: Sequence[Series]) -> str:
    """`Mass`, for `Mass of steam` and `Mass of water`."""
    nouns = {series.label.partition(" of ")[0] for series in shown}
    return nouns.pop() if len(nouns) == 1 else "Value"


def _mark(axes: Axes, x: Any, y: Any, *, label: str, marker: str) -> None:
    axes.plot(x, y, marker, color=INK, mec="white", ms=9, label=label, zorder=3)


def _plain(text: str) -> str:
    """Keep matplotlib from reading an author's text as math, or as a label to hide."""
    text = str(text).replace("`", "").replace("$", r"\$")
    return f" {text}" if text.startswith("_") else text


def _label(name: str, unit: str, *, width: int) -> str:
    return textwrap.fill(_plain(axis_label(name, unit)), width)


def _add_legend(figure: Figure) -> None:
    if figure.legends or any(axes.get_legend() for axes in figure.axes):
        return
    entries: dict[str, Artist] = {}
    for axes in figure.axes:
        handles, labels = axes.get_legend_handles_labels()
        entries.update(zip(labels, handles, strict=True))
    if not entries:
        return
    rows = _legend_rows([len(label) for label in entries])
    columns = math.ceil(len(entries) / rows)
    figure.set_figheight(figure.get_figheight() + 0.25 * rows + 0.1)
    labels = [textwrap.fill(label, 64) for label in entries]
    figure.legend(
        entries.values(), labels, loc="outside lower center", ncols=columns, columnspacing=1.4
    )


def _legend_rows(lengths: list[int]) -> int:
    """The fewest rows in which labels of these lengths fit across the figure."""
    for rows in range(1, len(lengths)):
        columns = np.array_split(lengths, math.ceil(len(lengths) / rows))
        if sum(column.max() + 8 for column in columns) <= 76:
            return rows
    return len(lengths)
