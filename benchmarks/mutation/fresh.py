"""Run a mutant on cases that the grader never sees, without the grader's help."""

import inspect
import math
import signal
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from heatmark.bank.problem import Problem
from heatmark.cases.selection import Case

CPU_SECONDS = 3
LIMIT = 1 + 1e-9
"""In tolerances. A value exactly on the limit is right, whichever way the floats round."""
Numbers = dict[str, list[float]]
"""Each answer, case by case."""


def run(
    problem: Problem, source: Any, cases: Sequence[Case], names: dict[str, Any] | None = None
) -> Numbers | None:
    """None if the code raises, hangs or gives anything but finite numbers on any case."""
    namespace = dict(names or {})
    try:
        with _cpu_limit(), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            exec(source, namespace)  # Our own solutions, so they need no sandbox.
            function = namespace[problem.id]
            wanted = inspect.signature(function).parameters
            rows = [
                _answers(problem, function(**{name: case.inputs[name] for name in wanted}))
                for case in cases
            ]
    except Exception:
        return None
    return {name: [row[name] for row in rows] for name in problem.record.answers}


def misses(problem: Problem, numbers: Numbers, cases: Sequence[Case]) -> list[float]:
    """For each case, how many tolerances the worst answer is off by."""
    return [
        max(
            abs(got[index] - case.expected[name])
            / problem.tolerances[name].width(case.expected[name])
            for name, got in numbers.items()
        )
        for index, case in enumerate(cases)
    ]


def _answers(problem: Problem, returned: Any) -> dict[str, float]:
    names = list(problem.record.answers)
    if not isinstance(returned, dict):
        values = returned if isinstance(returned, tuple | list) else [returned]
        returned = dict(zip(names, values, strict=True))
    answers = {name: float(np.asarray(returned[name]).item()) for name in names}
    if not all(map(math.isfinite, answers.values())):
        raise ArithmeticError
    return answers


@contextmanager
def _cpu_limit() -> Iterator[None]:
    def stop(*_: object) -> None:
        raise TimeoutError

    signal.signal(signal.SIGVTALRM, stop)
    signal.setitimer(signal.ITIMER_VIRTUAL, CPU_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
