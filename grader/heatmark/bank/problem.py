"""A record and its solver, checked against each other."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from heatmark.bank.record import PublishedCase, Record
from heatmark.bank.solver import Solver, Values
from heatmark.bank.solver_module import load_solver
from heatmark.bank.units import Unit, parse_tolerance, parse_unit
from heatmark.errors import InputError, did_you_mean
from heatmark.tolerance import Tolerance
from heatmark.tomlfile import read_toml

Parsed = TypeVar("Parsed")


@dataclass(frozen=True)
class Problem:
    id: str
    record: Record
    solver: Solver
    record_path: Path
    solver_path: Path
    units: Mapping[str, Unit]
    """The stated unit of every input, answer and step."""
    tolerances: Mapping[str, Tolerance]
    """Of every answer and step."""

    @cached_property
    def graded(self) -> frozenset[str]:
        """The answers, and the inputs and steps that they rest on."""
        answers = self.record.answers
        return frozenset(answers).union(*(self.solver.needs[name] for name in answers))

    def inputs_of(self, case: PublishedCase | None = None) -> dict[str, float]:
        """The stated inputs, with the changes that a published case makes."""
        changes = case.inputs if case else {}
        return {
            name: (int if entry.count else float)(changes.get(name, entry.value))
            for name, entry in self.record.inputs.items()
        }

    def to_si(self, stated: Values) -> dict[str, float]:
        return {name: self.units[name].to_si(value) for name, value in stated.items()}

    def from_si(self, values: Values) -> dict[str, float]:
        """The answers and steps among `values`, in their stated units."""
        return {name: self.units[name].from_si(values[name]) for name in self.solver.steps}

    def solve(self, inputs: Values) -> dict[str, float]:
        """Every answer and step. `inputs` and the result are in the stated units."""
        return self.from_si(self.solver.solve(self.to_si(inputs)))


def load_problem(record_path: Path, solver_path: Path) -> Problem:
    record = read_toml(record_path, Record)
    units = _units(record_path, record)
    solver = load_solver(solver_path, record.inputs)
    _check_steps(record_path, solver_path, record, solver)
    tolerances = _tolerances(record_path, record, units)
    return Problem(record_path.stem, record, solver, record_path, solver_path, units, tolerances)


def _at(path: Path, place: str, parse: Callable[..., Parsed], *arguments: object) -> Parsed:
    try:
        return parse(*arguments)
    except ValueError as error:
        raise InputError(f"{path}: {place}: {error}") from None


def _units(path: Path, record: Record) -> dict[str, Unit]:
    units = {
        name: _at(path, f"{section}.{name}.unit", parse_unit, entry.unit)
        for section in ("inputs", "answers", "steps")
        for name, entry in getattr(record, section).items()
    }
    for number, case in enumerate(record.published, 1):
        for index, value in enumerate(case.values, 1):
            place, stated = f"published[{number}].values[{index}].unit", units[value.quantity]
            printed = _at(path, place, parse_unit, value.unit or stated.text)
            if printed.dimensions != stated.dimensions:
                raise InputError(f"{path}: {place}: `{value.unit}` cannot express `{stated.text}`.")
    return units


def _tolerances(path: Path, record: Record, units: Mapping[str, Unit]) -> dict[str, Tolerance]:
    tolerances = {
        name: _at(path, f"answers.{name}.tolerance", parse_tolerance, answer.tolerance, units[name])
        for name, answer in record.answers.items()
    }
    # A method that is good enough for the answers is good enough for the steps.
    percent = max([1.0, *(100 * t.amount for t in tolerances.values() if t.relative)])
    kelvin = max(
        [
            0.2,
            *(t.amount * units[n].scale for n, t in tolerances.items() if units[n].is_temperature),
        ]
    )
    for name, step in record.steps.items():
        text = step.tolerance or (f"{kelvin} K" if units[name].is_temperature else f"{percent}%")
        tolerances[name] = _at(path, f"steps.{name}.tolerance", parse_tolerance, text, units[name])
    return tolerances


def _check_steps(record_path: Path, solver_path: Path, record: Record, solver: Solver) -> None:
    for section in ("answers", "steps"):
        for name in getattr(record, section):
            if name not in solver.steps:
                raise InputError(
                    f"{record_path}: {section}.{name}: {solver_path.name} has no function "
                    f"`{name}`.{did_you_mean(name, solver.steps)}"
                )
    for name in solver.steps:
        if name not in record.answers and name not in record.steps:
            raise InputError(
                f"{record_path}: steps: `{name}` of {solver_path.name} has no unit. Add "
                f'`{name} = "..."` under [steps], or start its name with an underscore.'
            )
    for number, case in enumerate(record.published, 1):
        for index, value in enumerate(case.values, 1):
            if value.mistake and value.mistake not in solver.mistakes:
                raise InputError(
                    f"{record_path}: published[{number}].values[{index}].mistake: the solver has "
                    f"no `{value.mistake}`.{did_you_mean(value.mistake, solver.mistakes)}"
                )
