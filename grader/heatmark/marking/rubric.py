"""One problem of an assignment: its cases, its key and its points."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from heatmark.assignment import AssignedProblem, Assignment
from heatmark.bank.catalog import Catalog
from heatmark.bank.problem import Problem
from heatmark.bank.units import parse_tolerance
from heatmark.cases.selection import Case, graded_cases, practice_cases
from heatmark.errors import InputError, did_you_mean
from heatmark.marking.build_key import build_key
from heatmark.marking.key import AnswerKey
from heatmark.tolerance import Tolerance


@dataclass(frozen=True)
class Terms:
    """What an assignment says about one problem, checked against the record."""

    problem: Problem
    points: float
    answer_points: Mapping[str, float]
    tolerances: Mapping[str, Tolerance]
    partial_credit: float


@dataclass(frozen=True)
class Rubric:
    terms: Terms
    cases: Sequence[Case]
    key: AnswerKey


def read_terms(assignment: Assignment) -> list[Terms]:
    catalog = Catalog(assignment.bank)
    terms = []
    for number, assigned in enumerate(assignment.problems, 1):
        place = f"{assignment.origin}: problems[{number}]"
        if assigned.id not in catalog.ids:
            hint = did_you_mean(assigned.id, catalog.ids) or " `heatmark list` shows them all."
            raise InputError(f"{place}.id: there is no problem `{assigned.id}`.{hint}")
        terms.append(_terms(place, assigned, catalog.load(assigned.id), assignment.partial_credit))
    return terms


def build_rubric(terms: Terms, seed: str, count: int) -> Rubric:
    practice, secret = practice_cases(terms.problem), graded_cases(terms.problem, seed, count)
    key = build_key(terms.problem, practice, secret, terms.tolerances)
    return Rubric(terms, [*practice, *secret], key)


def leniency_warnings(rubric: Rubric) -> list[str]:
    """The known mistakes that the assignment's own tolerances let through."""
    problem, key = rubric.terms.problem, rubric.key
    if not rubric.terms.tolerances:
        return []
    warnings = []
    for mistake in problem.solver.mistakes.values():
        wrong = [
            problem.from_si(problem.solver.with_mistake(case.solved, mistake))
            for case in rubric.cases
        ]
        if not any(key.misses(name, [case[name] for case in wrong]) for name in key.task.answers):
            warnings.append(
                f"{problem.id}: the assignment's tolerance gives full marks to a known mistake: "
                f"{mistake.label}."
            )
    return warnings


def _terms(place: str, assigned: AssignedProblem, problem: Problem, partial_credit: float) -> Terms:
    answers = problem.record.answers
    for section in ("weights", "tolerances"):
        for name in getattr(assigned, section):
            if name not in answers:
                hint = did_you_mean(name, answers) or f" Its answers are {', '.join(answers)}."
                raise InputError(f"{place}.{section}: {problem.id} has no answer `{name}`.{hint}")
    weights = {name: assigned.weights.get(name, 1.0) for name in answers}
    if not any(weights.values()):
        raise InputError(f"{place}.weights: at least one weight must be above zero.")
    tolerances = {}
    for name, text in assigned.tolerances.items():
        try:
            tolerances[name] = parse_tolerance(text, problem.units[name])
        except ValueError as error:
            raise InputError(f"{place}.tolerances.{name}: {error}") from None
    shares = {name: assigned.points * w / sum(weights.values()) for name, w in weights.items()}
    return Terms(problem, assigned.points, shares, tolerances, partial_credit)
