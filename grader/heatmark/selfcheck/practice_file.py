"""`practice.json`: a kit's practice cases, with the numbers that each suspected slip gives.

It stands in for the solver, so a kit can diagnose a private problem without revealing its code.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from pydantic import BaseModel, ValidationError, model_validator

from heatmark.diagnosis.fit import PROBE_CASES
from heatmark.diagnosis.suspect import Slip, Suspect
from heatmark.encoding import decode
from heatmark.errors import InputError
from heatmark.marking.key import AnswerKey
from heatmark.runner.jobs import Limits, Task
from heatmark.tolerance import Tolerance

if TYPE_CHECKING:
    from heatmark.diagnosis.search import Search

NAME = "practice.json"


class _Case(BaseModel):
    inputs: dict[str, int | float]
    expected: dict[str, float]


class _Suspect(BaseModel):
    slip: Slip
    gives: dict[str, list[float | None]]
    """Only what the slip changes: answers on every case, steps on the first few."""


class _Problem(BaseModel):
    id: str
    title: str
    inputs: dict[str, str]
    answers: dict[str, str]
    steps: dict[str, str]
    tolerances: dict[str, Tolerance]
    rests_on: dict[str, list[str]]
    cases: list[_Case]
    suspects: list[_Suspect]

    @model_validator(mode="after")
    def _complete(self) -> "_Problem":
        names = {*self.answers, *self.steps}
        tables = [set(self.tolerances), set(self.rests_on), *(set(c.expected) for c in self.cases)]
        if not self.cases or any(table != names for table in tables):
            raise ValueError("a value is missing")
        return self


class _File(BaseModel):
    format: Literal[1]
    title: str
    limits: Limits
    problems: list[_Problem]


@dataclass(frozen=True)
class Practice:
    limits: Limits
    keys: Mapping[str, AnswerKey]


def dump_practice(title: str, limits: Limits, keys: Sequence[AnswerKey]) -> bytes:
    problems = [_freeze(key) for key in keys]
    return _File(format=1, title=title, limits=limits, problems=problems).model_dump_json().encode()


def load_practice(path: Path) -> Practice:
    again = "Take a fresh copy from the kit that you were given."
    try:
        stored = _File.model_validate_json(decode(path.read_bytes()))
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}. {again}") from None
    except ValidationError as error:
        fault = error.errors()[0]
        if fault["loc"] == ("format",) and fault["type"] != "missing":
            raise InputError(f"{path}: was written by a newer heatmark. Upgrade yours.") from None
        place = "".join(f"{part}: " for part in fault["loc"])
        raise InputError(f"{path}: is damaged ({place}{fault['msg']}). {again}") from None
    return Practice(stored.limits, {problem.id: _thaw(problem) for problem in stored.problems})


def _freeze(key: AnswerKey) -> _Problem:
    task = key.task
    suspects = (
        _Suspect(slip=s.slip, gives=_changes(key, s)) for s in key.suspects() if _matters(key, s)
    )
    return _Problem(
        id=task.problem,
        title=key.title,
        inputs=dict(task.inputs),
        answers=dict(task.answers),
        steps=dict(task.steps),
        tolerances=dict(key.tolerances),
        rests_on={name: list(earlier) for name, earlier in key.rests_on.items()},
        cases=[
            _Case(inputs=dict(inputs), expected=dict(expected))
            for inputs, expected in zip(task.practice, key.expected, strict=True)
        ],
        suspects=list(suspects),
    )


def _matters(key: AnswerKey, suspect: Suspect) -> bool:
    """Whether the slip gives some answer a number on every case, and a wrong one on some."""

    def wrong_but_finite(name: str) -> bool:
        series = []
        for index in range(len(key.expected)):
            series.append(suspect.predict(index)[name])
            if not math.isfinite(series[-1]):
                return False
        return bool(key.misses(name, series))

    return any(map(wrong_but_finite, key.task.answers))


def _changes(key: AnswerKey, suspect: Suspect) -> dict[str, list[float | None]]:
    changes = {}
    for name in key.rests_on:
        count = len(key.expected) if name in key.task.answers else PROBE_CASES
        series = [suspect.predict(index)[name] for index in range(count)]
        if series != key.series(name)[:count]:
            changes[name] = [float(f"{v:.7g}") if math.isfinite(v) else None for v in series]
    return changes


def _thaw(problem: _Problem) -> AnswerKey:
    inputs = tuple(case.inputs for case in problem.cases)
    expected = [case.expected for case in problem.cases]

    def predict(suspect: _Suspect, index: int) -> Mapping[str, float]:
        changed = {name: row[index] for name, row in suspect.gives.items() if index < len(row)}
        return {**expected[index], **{n: math.nan if v is None else v for n, v in changed.items()}}

    return AnswerKey(
        title=problem.title,
        task=Task(problem.id, problem.inputs, problem.answers, problem.steps, inputs),
        expected=expected,
        tolerances=problem.tolerances,
        rests_on=problem.rests_on,
        suspects=lambda: [Suspect(s.slip, partial(predict, s)) for s in problem.suspects],
        search=cache(partial(_search, problem)),
    )


def _search(stored: _Problem) -> "Search | None":
    """The search needs a solver. A built-in one is installed, and serves if its numbers agree."""
    from heatmark.authoring import OutsideModel
    from heatmark.bank.catalog import Catalog
    from heatmark.bank.solver import StepFailed
    from heatmark.cases.selection import solve_case
    from heatmark.diagnosis.search import Search

    catalog = Catalog()
    if stored.id not in catalog.ids:
        return None
    problem = catalog.load(stored.id)
    try:
        cases = [solve_case(problem, case.inputs) for case in stored.cases]
        agrees = all(
            math.isclose(ours.expected[name], theirs.expected[name], rel_tol=1e-6)
            for ours, theirs in zip(cases, stored.cases, strict=True)
            for name in {*ours.expected, *theirs.expected}
        )
    except (KeyError, OutsideModel, StepFailed):
        return None
    return Search(problem, cases) if agrees else None
