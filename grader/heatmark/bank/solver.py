"""A solver: named steps on SI floats, wired together by their parameters' names."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from heatmark.authoring import OutsideModel, PlotRole, unchecked
from heatmark.bank.fuel import fuel_for, run_on

Values = Mapping[str, float]


class StepFailed(Exception):
    """A step raised, or returned something other than a finite real number."""


@dataclass(frozen=True)
class Step:
    """One function of a solver module."""

    name: str
    function: Callable[..., Any]
    parameters: tuple[str, ...]
    doc: str = ""

    def __call__(self, values: Values) -> Any:
        return self.function(**{name: values[name] for name in self.parameters})

    @property
    def summary(self) -> str:
        """The docstring's first paragraph, on one line."""
        return _one_line(self.doc.partition("\n\n")[0]) or self.name

    @property
    def title(self) -> str:
        """The name and the summary, as feedback gives them."""
        summary = self.summary.rstrip(".")
        return f"`{self.name}`" if summary == self.name else f"`{self.name}` ({summary})"


@dataclass(frozen=True)
class Mistake:
    """A wrong version of a step that students are known to write."""

    step: Step
    replaces: str
    hint: str

    @property
    def label(self) -> str:
        return self.step.summary.rstrip(".")

    @property
    def explanation(self) -> str:
        return _one_line(self.step.doc.partition("\n\n")[2])


@dataclass(frozen=True)
class Plot:
    curves: Step
    axes: PlotRole


@dataclass(frozen=True)
class Solver:
    """`steps` is in an order in which each comes after those that it uses."""

    source: str
    steps: Mapping[str, Step]
    conditions: tuple[Step, ...]
    mistakes: Mapping[str, Mistake]
    plots: tuple[Plot, ...]
    _fuels: dict[tuple[object, ...], int | None] = field(default_factory=dict, compare=False)

    @cached_property
    def needs(self) -> Mapping[str, frozenset[str]]:
        """For each step, the inputs and steps that it rests on, directly or not."""
        needs: dict[str, frozenset[str]] = {}
        for name, step in self.steps.items():
            inherited = (needs.get(parameter, ()) for parameter in step.parameters)
            needs[name] = frozenset(step.parameters).union(*inherited)
        return needs

    def solve(self, inputs: Values) -> dict[str, float]:
        """The inputs and every step. Raises `OutsideModel` or `StepFailed`."""
        values = dict(inputs)
        # Each condition is checked as early as it can be, before a step trips over it.
        waiting = _check_ready(self.conditions, values)
        for name, step in self.steps.items():
            values[name] = _finite(step, values)
            waiting = _check_ready(waiting, values)
        return values

    def what_if(
        self,
        solved: Values,
        *,
        given: Values | None = None,
        swapped: Mapping[str, Step] | None = None,
    ) -> dict[str, float]:
        """`solved` again with some values `given` or steps `swapped`, and no range checked.

        A step that fails or does not end is NaN, and so is all that rests on it.
        """
        given, swapped = given or {}, swapped or {}
        values = {**solved, **given}
        changed = set(given)
        with unchecked():
            for name, step in self.steps.items():
                if name in given or (name not in swapped and changed.isdisjoint(step.parameters)):
                    continue
                changed.add(name)
                used = swapped.get(name, step)
                # A known mistake is the author's own code, and may take longer than the step.
                fuel = self._fuel(step, solved) if used.name == name else None
                values[name] = (
                    run_on(fuel, partial(_finite_or_nan, used, values))
                    if fuel
                    else _finite_or_nan(used, values)
                )
        return values

    def with_mistake(self, solved: Values, mistake: Mistake) -> dict[str, float]:
        return self.what_if(solved, swapped={mistake.replaces: mistake.step})

    def _fuel(self, step: Step, solved: Values) -> int | None:
        place = (step.name, *map(solved.get, step.parameters))
        if place not in self._fuels:
            self._fuels[place] = fuel_for(partial(step, solved))
        return self._fuels[place]


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _check_ready(conditions: tuple[Step, ...], values: Values) -> tuple[Step, ...]:
    waiting = []
    for condition in conditions:
        if not all(name in values for name in condition.parameters):
            waiting.append(condition)
        elif not _finite(condition, values):
            raise OutsideModel(condition.summary)
    return tuple(waiting)


def _finite(step: Step, values: Values) -> float:
    try:
        result = step(values)
        if isinstance(result, complex) or not math.isfinite(result):
            raise ArithmeticError(f"the result is {result}")
        return float(result)
    except OutsideModel:
        raise
    except Exception as error:
        raise StepFailed(f"`{step.name}` fails: {type(error).__name__}: {error}") from error


def _finite_or_nan(step: Step, values: Values) -> float:
    if any(math.isnan(values[name]) for name in step.parameters):
        return math.nan
    try:
        return _finite(step, values)
    except (StepFailed, OutsideModel):
        return math.nan
