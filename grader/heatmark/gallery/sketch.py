"""Colours and strokes for an author's own schematics and figures."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle
from numpy.typing import ArrayLike, NDArray

from heatmark.bank.units import parse_unit

INK, GREY = "#22272e", "#6e7781"
BLUE, RED, GREEN, ORANGE, PURPLE = "#1f6fb5", "#cf4a2c", "#2c8c5a", "#c98410", "#8256b5"
WARM, WATER, ICE, SOLID = "#fbdcc8", "#c4e0f5", "#eef7fd", "#d5d9de"

Point = tuple[float, float]
Solve = Callable[..., Mapping[str, float]]
"""The type of a figure's `solve` parameter."""
Printed = Mapping[str, Sequence[float]]
"""The type of a figure's `printed` parameter."""


def in_unit(values: ArrayLike, unit: str) -> NDArray[np.float64]:
    """SI values in another unit."""
    target = parse_unit(unit)
    return (np.asarray(values, dtype=np.float64) - target.offset) / target.scale


def box(axes: Axes, corner: Point, width: float, height: float, fill: str, **style: Any) -> None:
    """An outlined rectangle, from its lower left corner."""
    style = {"edgecolor": INK, "linewidth": 1.3, **style}
    axes.add_patch(Rectangle(corner, width, height, facecolor=fill, **style))


def label(axes: Axes, at: Point, text: str, **style: Any) -> None:
    """Centred text. Math goes between dollar signs."""
    axes.text(*at, text, **{"ha": "center", "va": "center", "fontsize": 12.5, **style})


def arrow(axes: Axes, start: Point, end: Point, color: str = RED) -> None:
    """A flow of heat or of matter."""
    _line(axes, start, end, arrowstyle="-|>", color=color, linewidth=1.8, mutation_scale=14)


def dimension(axes: Axes, start: Point, end: Point, text: str, *, offset: Point = (0, 0)) -> None:
    """A measured length, with its label at `offset` from its middle."""
    _line(axes, start, end, arrowstyle="<|-|>", color=GREY, linewidth=1, mutation_scale=8)
    label(axes, ((start[0] + end[0]) / 2 + offset[0], (start[1] + end[1]) / 2 + offset[1]), text)


def _line(axes: Axes, start: Point, end: Point, **style: Any) -> None:
    axes.annotate("", end, start, arrowprops={"shrinkA": 0, "shrinkB": 0, **style})
