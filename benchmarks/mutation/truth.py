"""Decide whether a cause is true, from the mutation and the fresh cases."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from heatmark.bank.problem import Problem
from heatmark.bank.units import parse_unit
from heatmark.cases.selection import Case
from mutation.fresh import Numbers

_NAME = re.compile(r"`(\w+)`")
_PLACE = re.compile(r"^In `(\w+)`,|, in `(\w+)` only$")
_FACTOR = re.compile(
    r"`\w+` (?:is (?P<times>\S+) times the right value"
    r"|is too (?P<way>large|small) by a factor of (?P<by>.+)|has the wrong sign)"
)
_UNIT = re.compile(r"`\w+` in (.+), not .+")
_UNIT_WORDS = {"a plain fraction": "dimensionless", "per cent": "percent"}
_SYMBOLS = {"π": math.pi, "ln 10": math.log(10), "√2": math.sqrt(2)}
# The right solutions round too, so a mutant may stand this far from an exact model of it.
_TOLERANCES = 1.5


def stated_factor(label: str) -> float | None:
    """The factor in a label that says no more than that a value is off by one."""
    if not (match := _FACTOR.fullmatch(label)):
        return None
    if match["times"]:
        return float(match["times"])
    if not match["by"]:
        return -1.0
    size = _number(match["by"])
    return size if match["way"] == "large" else 1 / size


def _number(text: str) -> float:
    for symbol, value in _SYMBOLS.items():
        if text.endswith(symbol):
            return float(text.removesuffix(symbol) or 1) * value
    return float(text)


@dataclass(frozen=True)
class Evidence:
    """What is known of one mutant without asking the grader."""

    problem: Problem
    cases: Sequence[Case]
    numbers: Numbers
    touched: set[str]

    def is_true(self, answer: str, label: str) -> bool:
        solver = self.problem.solver
        for mistake in solver.mistakes.values():
            if label == mistake.label or label.startswith(f"{mistake.label}. "):
                wrong = [solver.with_mistake(case.solved, mistake) for case in self.cases]
                modelled = [self.problem.from_si(values)[answer] for values in wrong]
                return mistake.replaces in self.touched and self._gives(answer, modelled)
        places = {name for match in _PLACE.findall(label) for name in match if name}
        subjects = _NAME.findall(_PLACE.sub("", label))
        try:
            if not places and (modelled := self._model(answer, label, subjects)):
                return self._gives(answer, modelled)
        except ValueError:
            print(f"Counted as false, since its unit or factor cannot be read: {label}")
            return False
        if not subjects:
            return bool(places) and places <= self.touched
        return places <= self.touched and not self.touched.isdisjoint(subjects)

    def _model(self, answer: str, label: str, subjects: list[str]) -> list[float] | None:
        """The numbers that a claim about the answer itself predicts."""
        right = [case.expected[answer] for case in self.cases]
        if answer not in subjects:
            return None
        if (factor := stated_factor(label)) is not None:
            return [factor * value for value in right]
        if match := _UNIT.fullmatch(label):
            unit = parse_unit(_UNIT_WORDS.get(match[1], match[1]))
            return [unit.from_si(case.solved[answer]) for case in self.cases]
        if label == f"`{answer}` equals `{subjects[-1]}`":
            unit = self.problem.units[answer]
            return [unit.from_si(case.solved[subjects[-1]]) for case in self.cases]
        if label.endswith("is a constant"):
            return [self.numbers[answer][0]] * len(right)
        if label.endswith("swapped") and set(subjects) <= set(self.numbers):
            (other,) = set(subjects) - {answer}
            return [case.expected[other] for case in self.cases]
        return None

    def _gives(self, answer: str, modelled: list[float]) -> bool:
        tolerance = self.problem.tolerances[answer]
        return all(
            tolerance.allows(got, value, times=_TOLERANCES)
            for got, value in zip(self.numbers[answer], modelled, strict=True)
        )
