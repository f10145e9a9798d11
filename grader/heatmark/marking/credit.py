"""Partial credit: which steps behind a wrong answer the student has shown to be sound."""

import statistics
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations

from heatmark.bank.problem import Problem
from heatmark.cases.selection import Case
from heatmark.diagnosis.fit import Series, has_usual_slip
from heatmark.marking.key import AnswerKey

# An honest slip still rises and falls with the right value. A made-up number does not.
_LEAST_CORRELATION = 0.8


@dataclass(frozen=True)
class Credit:
    sound: int
    total: int
    right: Sequence[str]
    """The returned steps that are right."""
    follows: Sequence[str]
    """The returned values that are wrong only because of an earlier one."""
    slips: Sequence[str]
    """The earlier values that those follow from."""


class Working:
    """One student's returned values for one problem."""

    def __init__(
        self,
        problem: Problem,
        cases: Sequence[Case],
        key: AnswerKey,
        returned: Mapping[str, Series],
    ) -> None:
        self._problem, self._cases, self._key, self._returned = problem, cases, key, returned

    def credit(self, answer: str) -> Credit:
        """Every returned value can only add to the sound steps, so showing work never costs."""
        key, returned = self._key, self._returned
        # A step that is the same on every case could be typed in, so it proves nothing.
        work = [n for n in (*key.rests_on[answer], answer) if self._varies(n, key.series(n))]
        shown = [name for name in work if name in returned and self._varies(name, returned[name])]
        wrong = [name for name in shown if key.misses(name, returned[name])]
        # A right answer has earned its own points already.
        right = [name for name in shown if name not in wrong and name not in key.task.answers]
        sound = set(right).union(*(key.rests_on[name] for name in right))
        follows, sources = set(), set[str]()
        for basis in _bases([name for name in wrong if name != answer and self._is_honest(name)]):
            for name in self._following(basis, wrong):
                follows.add(name)
                path = self._path(name, basis)
                sound |= path.difference(basis)
                sources |= path.intersection(basis)
        return Credit(
            sound=len(sound.intersection(work)),
            total=max(len(work), 1),
            right=right,
            follows=[name for name in work if name in follows],
            slips=[name for name in work if name in sources - follows],
        )

    def _varies(self, name: str, series: Series) -> bool:
        return not self._problem.tolerances[name].fits_a_constant(list(series), times=0.5)

    def _is_honest(self, name: str) -> bool:
        got = self._returned[name]
        with suppress(statistics.StatisticsError, ArithmeticError, ValueError):
            correlation = statistics.correlation(got, self._key.series(name)[: len(got)])
            if abs(correlation) >= _LEAST_CORRELATION:
                return True
        return has_usual_slip(self._key, name, self._returned)

    def _following(self, basis: Sequence[str], wrong: Sequence[str]) -> list[str]:
        """The wrong values that the solver reproduces from the student's own `basis`."""
        problem, key, returned = self._problem, self._key, self._returned
        names = [n for n in wrong if n not in basis and not set(basis).isdisjoint(key.rests_on[n])]
        for index, case in enumerate(self._cases):
            if not names:
                break
            given = problem.to_si({name: returned[name][index] for name in basis})
            carried = problem.from_si(problem.solver.what_if(case.solved, given=given))
            names = [n for n in names if key.tolerances[n].allows(returned[n][index], carried[n])]
        return names

    def _path(self, name: str, basis: Sequence[str]) -> set[str]:
        """`name` and the steps behind it, as far back as `basis`."""
        steps = self._problem.solver.steps
        if name in basis:
            return {name}
        return {name}.union(*(self._path(p, basis) for p in steps[name].parameters if p in steps))


def _bases(wrong: list[str]) -> list[Sequence[str]]:
    """Sets of wrong values to carry forward.

    A step may be returned in another unit than it is used in, so no one value has to be part of
    the set. Three separate slips are the most that are looked for.
    """
    return [basis for size in (1, 2, 3) for basis in combinations(wrong, size)]
