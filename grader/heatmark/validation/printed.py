"""Compare each printed value with the computed one, and the gap with its recorded cause."""

from dataclasses import dataclass

from heatmark.bank.printed import read_printed
from heatmark.bank.problem import Problem
from heatmark.bank.record import PrintedValue, PublishedCase
from heatmark.bank.solver import Values
from heatmark.bank.units import parse_unit

AGREES = "agrees"
FAILS = "fails"


@dataclass(frozen=True)
class Comparison:
    problem: str
    case: str
    entry: PrintedValue
    unit: str
    computed: float
    reproduced: float | None
    """The value that the source's own readings or slip give, where the record has them."""

    @property
    def gap(self) -> float:
        return self.entry.number - self.computed

    @property
    def verdict(self) -> str:
        """`agrees`, the recorded cause of the gap, or `fails`."""
        return FAILS if self.fault else self.entry.cause or AGREES

    @property
    def fault(self) -> str | None:
        entry = self.entry
        if _rounds_to(self.computed, entry.number, entry.last_digit):
            return "the record explains a gap, but there is none" if entry.cause else None
        gap = f"printed minus computed is {self.gap:#.2g}"
        if entry.gap is None:
            return f"{gap}, which is more than rounding, and the record gives no cause"
        recorded, last_digit = read_printed(entry.gap)
        # A gap written with one figure must not cover half as much again.
        if not _rounds_to(self.gap, recorded, min(last_digit, abs(recorded) / 10)):
            return f"{gap}, but the record accounts for {entry.gap}"
        if self.reproduced is not None and not _rounds_to(
            self.reproduced, entry.number, entry.last_digit
        ):
            return f"the recorded readings or mistake give {self.reproduced:.6g}, not this value"
        return None


def compare_printed(problem: Problem) -> list[Comparison]:
    """A row per printed value. Raises `OutsideModel` or `StepFailed` for a stated case."""
    stated = problem.solver.solve(problem.to_si(problem.inputs_of()))
    rows = []
    for case in problem.record.published:
        # A case that is not graded may lie outside the model, as a source's slip can.
        solved = problem.solver.what_if(stated, given=problem.to_si(problem.inputs_of(case)))
        rows += [_compare(problem, case, entry, solved) for entry in case.values]
    return rows


def _compare(
    problem: Problem, case: PublishedCase, entry: PrintedValue, solved: Values
) -> Comparison:
    unit = parse_unit(entry.unit) if entry.unit else problem.units[entry.quantity]
    reproduced = None
    if entry.readings or entry.mistake:
        mistakes = [problem.solver.mistakes[entry.mistake]] if entry.mistake else []
        values = problem.solver.what_if(
            solved,
            given=problem.to_si(entry.readings),
            swapped={mistake.replaces: mistake.step for mistake in mistakes},
        )
        reproduced = unit.from_si(values[entry.quantity])
    computed = unit.from_si(solved[entry.quantity])
    return Comparison(problem.id, case.label, entry, unit.text, computed, reproduced)


def _rounds_to(value: float, printed: float, last_digit: float) -> bool:
    return abs(value - printed) <= 0.5 * last_digit * (1 + 1e-6)
