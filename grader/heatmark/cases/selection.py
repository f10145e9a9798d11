"""Keep the draws that make fair cases, and make sure that the set catches known mistakes."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice

from heatmark.authoring import OutsideModel
from heatmark.bank.problem import Problem
from heatmark.bank.solver import Mistake, StepFailed, Values
from heatmark.cases import DEFAULT_COUNT, PRACTICE_COUNT
from heatmark.cases.draws import draws
from heatmark.cases.extremes import most_telling
from heatmark.errors import InputError

# A wrong answer must miss by this many tolerances, so that its rounding cannot rescue it.
_MARGIN = 1.5
_SPARE_DRAWS = 600
_PLAIN_PRACTICE = 2
_EXTREMES_POOL = 200
# What rounding an input or a conversion factor to four figures can do.
_RELATIVE_NUDGE = 5e-4
_KELVIN_NUDGE = 0.01


class IllConditioned(Exception):
    """Honest rounding of an input would move an answer out of its tolerance."""


@dataclass(frozen=True)
class Case:
    inputs: Values
    """In the stated units."""
    expected: Values
    """Every answer and step, in the stated units."""
    solved: Values
    """Every input, answer and step, in SI."""


def practice_cases(problem: Problem) -> list[Case]:
    """These hold the extremes, so that a borderline answer fails where the student can see it."""
    plain = _fair_draws(problem, "practice", 10 * PRACTICE_COUNT + _SPARE_DRAWS)
    candidates = chain(islice(plain, _PLAIN_PRACTICE), _extreme_draws(problem), plain)
    return _select(problem, candidates, PRACTICE_COUNT)


def graded_cases(problem: Problem, seed: str, count: int = DEFAULT_COUNT) -> list[Case]:
    # The prefix keeps every secret seed apart from the public one.
    return _select(
        problem, _fair_draws(problem, f"graded {seed}", 10 * count + _SPARE_DRAWS), count
    )


def solve_case(problem: Problem, inputs: Values) -> Case:
    solved = problem.solver.solve(problem.to_si(inputs))
    return Case(inputs, problem.from_si(solved), solved)


def fair_case(problem: Problem, inputs: Values) -> Case:
    """Raises `OutsideModel`, `StepFailed` or `IllConditioned` where `inputs` are no fair test."""
    case = solve_case(problem, inputs)
    for name in problem.record.varied:
        if problem.record.inputs[name].count:
            continue
        value = case.solved[name]
        nudge = _KELVIN_NUDGE if problem.units[name].is_temperature else _RELATIVE_NUDGE * value
        moved = problem.from_si(problem.solver.what_if(case.solved, given={name: value + nudge}))
        for answer in problem.record.answers:
            expected = case.expected[answer]
            tolerance = problem.tolerances[answer]
            if not (tolerance.width(expected) and tolerance.allows(moved[answer], expected)):
                raise IllConditioned(f"`{answer}` is near zero or too sensitive to `{name}`")
    return case


def exposes(problem: Problem, mistake: Mistake, case: Case) -> bool:
    """Whether a solution with `mistake` clearly fails on `case`."""
    wrong = problem.from_si(problem.solver.with_mistake(case.solved, mistake))
    return any(
        math.isfinite(wrong[name])
        and not problem.tolerances[name].allows(wrong[name], case.expected[name], times=_MARGIN)
        for name in problem.record.answers
    )


def _select(problem: Problem, candidates: Iterator[Case], count: int) -> list[Case]:
    cases = published_cases(problem)
    first = cases[0]
    duties: dict[str, Callable[[Case], bool]] = {
        **{
            f"no case can tell the mistake `{name}` from the right answer. Widen a range or "
            "narrow the tolerance.": partial(exposes, problem, mistake)
            for name, mistake in problem.solver.mistakes.items()
        },
        **{
            f"the answer `{name}` barely varies, so a constant would pass. Widen a range or "
            "narrow the tolerance.": partial(_far_from, problem, name, first)
            for name in problem.record.answers
        },
    }
    variations = list(islice(candidates, max(count - len(cases), 1)))
    if len(cases) + len(variations) < count or not variations:
        raise InputError(
            f"{problem.record_path}: inputs: too little of the ranges gives fair cases. "
            "`heatmark validate` says why."
        )
    spare: list[Case] = []
    needed: list[Case] = []
    for failure, does_duty in duties.items():
        known = (*cases, *needed, *variations, *spare)
        witness = next(filter(does_duty, known), None) or _search(candidates, spare, does_duty)
        if witness is None:
            raise InputError(f"{problem.record_path}: {failure}")
        if witness not in (*cases, *needed):
            needed.append(witness)
    rest = [case for case in variations if case not in needed]
    return [*cases, *needed, *rest][: max(count, len(cases) + len(needed))]


def _search(
    candidates: Iterator[Case], seen: list[Case], wanted: Callable[[Case], bool]
) -> Case | None:
    for case in candidates:
        seen.append(case)
        if wanted(case):
            return case
    return None


def _far_from(problem: Problem, answer: str, first: Case, case: Case) -> bool:
    pair = [first.expected[answer], case.expected[answer]]
    return not problem.tolerances[answer].fits_a_constant(pair, times=_MARGIN)


def published_cases(problem: Problem) -> list[Case]:
    """The stated inputs first, then each other published case that is graded."""
    cases: list[Case] = []
    for published in (None, *(case for case in problem.record.published if case.graded)):
        try:
            case = solve_case(problem, problem.inputs_of(published))
        except OutsideModel as error:
            raise InputError(
                f"{problem.record_path}: inputs: the stated values leave the model: {error}"
            ) from None
        except StepFailed as error:
            raise InputError(f"{problem.solver_path}: on the stated values, {error}") from None
        if case not in cases:
            cases.append(case)
    return cases


def _fair_draws(problem: Problem, seed: str, limit: int) -> Iterator[Case]:
    for inputs in islice(draws(problem.id, problem.record, seed), limit):
        with suppress(OutsideModel, StepFailed, IllConditioned):
            yield fair_case(problem, inputs)


def _extreme_draws(problem: Problem) -> Iterator[Case]:
    pool: list[Case] = []
    for inputs in islice(draws(problem.id, problem.record, "extremes"), _EXTREMES_POOL):
        with suppress(OutsideModel, StepFailed):
            pool.append(solve_case(problem, inputs))

    def is_fair(index: int) -> bool:
        with suppress(IllConditioned):
            return bool(fair_case(problem, pool[index].inputs))
        return False

    chosen = most_telling(problem, [case.solved for case in pool], is_fair)
    yield from (pool[index] for index in islice(chosen, PRACTICE_COUNT))
