"""Work back from a wrong answer to the part of the solver that would have to differ.

Each part is scaled until the solver gives the student's number, on two cases. The two multipliers
suggest a law, such as "divided by `mu`". It is kept only if it then predicts every other case.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise, product

from heatmark.bank.problem import Problem
from heatmark.cases.selection import Case
from heatmark.diagnosis.fit import EXACT, Series, closeness, fewest_conflicts
from heatmark.diagnosis.laws import (
    FITTED_NUMBER,
    Law,
    describe,
    factors_within,
    in_any_units,
    laws_for,
)
from heatmark.diagnosis.parts import Anatomy, Part
from heatmark.diagnosis.roots import root_between
from heatmark.diagnosis.suspect import Slip, Suspect
from heatmark.marking.key import AnswerKey
from heatmark.notation import listing

_SIZES = (1e-9, 1e-6, 1e-4, 1e-2, 0.1, 0.3, 0.6, 0.85, 1, 1.2, 1.6, 3, 10, 100, 1e4, 1e6, 1e9)
_MULTIPLIERS = (*(-size for size in reversed(_SIZES)), 0, *_SIZES)
# Thousands of laws are tried, each with a free constant, so a fit must be very close to count.
_UNEXPLAINED = 0.005
_SAME_CONSTANT = 0.005
_LEAST_WRONG_CASES = 4


class Fit:
    """A law that scales a part."""

    def __init__(self, anatomy: Anatomy, part: Part, law: Law, constant: float) -> None:
        self.part, self.law, self.constant = part, law, constant
        self.predict = cache(
            lambda index: anatomy.scaled(part, index, constant * law.on(anatomy.values[index]))
        )
        explained = law.explains(constant) if law.powers else not constant
        self.changes = law.changes + (0 if explained else FITTED_NUMBER)


class Search:
    """For one problem. What it works out for one student is kept for the next."""

    def __init__(self, problem: Problem, cases: Sequence[Case]) -> None:
        anatomy = self._anatomy = Anatomy(problem, cases)
        self._laws = cache(lambda part: list(laws_for(anatomy, part)))
        self._factors = cache(lambda part: factors_within(anatomy, part.factors))
        self._ratios = cache(self._work_out_ratios)
        self._sweep = cache(
            lambda part, index: [anatomy.scaled(part, index, m) for m in _MULTIPLIERS]
        )

    def slips(
        self, key: AnswerKey, name: str, returned: Mapping[str, Series]
    ) -> tuple[list[Slip], bool]:
        """The plainest slips that explain `name`, and whether they do so exactly."""
        got = returned[name]
        # Practice cases alone fix the constant, so that it can tell nothing of the secret ones.
        probes = [
            index
            for index in range(1, len(key.task.practice))
            if not math.isclose(got[index], key.expected[index][name], rel_tol=1e-4)
        ]
        if len(probes) < _LEAST_WRONG_CASES:
            return [], False
        needs = {name, *self._anatomy.problem.solver.needs[name]}
        scored = [
            (fit, unexplained)
            for part in self._anatomy.parts
            if (part.within or part.quantity) in needs
            for fit in self._candidates(part, name, got, probes[0], probes[1])
            if (unexplained := _unexplained(key, fit, name, got, probes[2])) <= _UNEXPLAINED
        ]
        exact = [fit for fit, unexplained in scored if unexplained <= EXACT]
        fits = {
            Suspect(describe(self._anatomy, fit.part, fit.law, fit.constant), fit.predict): fit
            for fit in exact or [fit for fit, _ in scored]
        }
        slips = {fits[best]: best.slip for best in fewest_conflicts(key, list(fits), returned)}
        plainest = self._plainest(list(slips))
        last = [
            self._with_earlier_steps(slips[fit], fit, plainest)
            for fit in plainest
            if not any(self._leads_to(fit, other) for other in plainest)
        ]
        return list({slip.label: slip for slip in last}.values()), bool(exact)

    def _work_out_ratios(self, part: Part, a: int, b: int) -> list[tuple[Law, float, float]]:
        values = self._anatomy.values
        scales = ((law, law.on(values[a]), law.on(values[b])) for law in self._laws(part))
        return [(law, on_a, on_b / on_a) for law, on_a, on_b in scales if on_a]

    def _candidates(self, part: Part, name: str, got: Series, a: int, b: int) -> Iterator[Fit]:
        anatomy = self._anatomy
        if math.isclose(self._sweep(part, a)[_MULTIPLIERS.index(0)][name], got[a], rel_tol=1e-3):
            yield Fit(anatomy, part, Law("constant", {}), 0)
        firsts = list(self._multipliers(part, name, a, got[a]))
        seconds = list(self._multipliers(part, name, b, got[b])) if firsts else []
        for first, second in product(filter(None, firsts), seconds):
            ratio = second / first
            for law, on_a, law_ratio in self._ratios(part, a, b):
                # A quantity that never varies is only known by the constant that it gives.
                if abs(law_ratio - ratio) <= _SAME_CONSTANT * abs(ratio) and (
                    law.explains(first / on_a) or all(map(anatomy.varies, law.powers))
                ):
                    yield Fit(anatomy, part, law, first / on_a)
            for factor in self._factors(part) if ratio > 0 else ():
                on_a, on_b = (anatomy.values[index].get(factor, 0) for index in (a, b))
                if on_a > 0 and on_b > 0 and not math.isclose(on_a, on_b):
                    power = math.log(ratio) / math.log(on_b / on_a)
                    if 0.01 < abs(power) < 10:
                        law = in_any_units(anatomy, "power", {factor: power})
                        yield Fit(anatomy, part, law, first / law.on(anatomy.values[a]))

    def _multipliers(self, part: Part, name: str, index: int, got: float) -> Iterator[float]:
        """What `part` could be multiplied by to give `got`."""

        def miss(multiplier: float) -> float:
            return self._anatomy.scaled(part, index, multiplier)[name] - got

        misses = (values[name] - got for values in self._sweep(part, index))
        for low, high in pairwise(zip(_MULTIPLIERS, misses, strict=True)):
            if high[1] == 0 and low[1] != 0:
                yield high[0]
            elif low[1] * high[1] < 0 and (root := root_between(miss, low, high)) is not None:
                yield root

    def _plainest(self, fits: list[Fit]) -> list[Fit]:
        """The fits with the fewest changes, less those that say the same more vaguely."""
        fewest = min((fit.changes for fit in fits), default=0)
        fits = [fit for fit in fits if fit.changes == fewest]
        for vaguer in ("extra", "power", "replaced"):
            fits = [fit for fit in fits if fit.law.fault != vaguer] or fits
        fits = [f for f in fits if next(iter(f.law.powers), None) in f.part.factors] or fits
        whole = {f.part.quantity for f in fits if not f.part.within and not f.law.powers}
        return [f for f in fits if not f.part.within or not whole.issuperset(f.part.factors)]

    def _with_earlier_steps(self, slip: Slip, fit: Fit, fits: list[Fit]) -> Slip:
        """A wrong constant shows alike in each step of a chain of products."""
        earlier = [
            f"`{other.part.quantity}`"
            for other in fits
            if other.part.quantity in self._anatomy.problem.solver.steps
            and not other.part.within
            and self._leads_to(other, fit)
        ]
        if fit.law.powers or not fit.constant or not earlier:
            return slip
        also = f"A wrong constant in {listing(earlier, 'or')} gives the same numbers."
        return replace(slip, explanation=f"{slip.explanation} {also}")

    def _leads_to(self, fit: Fit, other: Fit) -> bool:
        if fit.law.fault != other.law.fault or set(fit.law.powers) != set(other.law.powers):
            return False
        return self._anatomy.is_inside(fit.part, other.part)


def _unexplained(key: AnswerKey, fit: Fit, name: str, got: Series, first: int) -> float:
    """The share of the student's error that the fit leaves. Case `first` refutes most fits."""
    miss_total = error_total = 0.0
    for index in (first, *range(len(got))):
        predicted = fit.predict(index)[name]
        miss, error = abs(got[index] - predicted), abs(got[index] - key.expected[index][name])
        if not miss <= closeness(key.tolerances[name], predicted):
            return math.inf
        miss_total += miss
        error_total += error
    return miss_total / error_total
