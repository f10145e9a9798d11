"""Everything that `heatmark validate` finds out about a bank."""

from collections import Counter
from dataclasses import dataclass, field
from itertools import islice

from heatmark.authoring import OutsideModel
from heatmark.bank.catalog import Bank
from heatmark.bank.location import BUILTIN_BANK
from heatmark.bank.problem import Problem
from heatmark.bank.solver import StepFailed
from heatmark.cases.draws import draws
from heatmark.cases.selection import (
    Case,
    IllConditioned,
    exposes,
    fair_case,
    practice_cases,
    published_cases,
)
from heatmark.errors import InputError
from heatmark.validation.dimensions import misscaled_steps
from heatmark.validation.printed import Comparison, compare_printed

_SAMPLE = 100
_LEAST_FAIR_SHARE = 0.5
# At this share of cases, the 600 spare draws of a seed all miss less than once in 10^6 seeds.
_LEAST_EXPOSING_SHARE = 0.05
# At this share, 30 cases all miss a typed-in value about once in 5,000 seeds.
_LEAST_TELLING_SHARE = 0.25


@dataclass
class Findings:
    """`faults` fail the validation and `notes` do not. Both name their file."""

    problem: str
    printed: list[Comparison] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def validate_problem(bank: Bank, problem_id: str) -> Findings:
    findings = Findings(problem_id)
    if bank.root.resolve() != BUILTIN_BANK and problem_id in Bank(BUILTIN_BANK).records:
        findings.faults += _clash(bank, problem_id)
    try:
        _check(bank.load(problem_id), findings)
    except InputError as error:
        findings.faults.append(str(error))
    return findings


def _clash(bank: Bank, problem_id: str) -> list[str]:
    # A copy of the whole built-in bank is meant to stand in for it.
    if Bank(BUILTIN_BANK).records.keys() <= bank.records.keys():
        return []
    return [
        f"{bank.records[problem_id]}: the id `{problem_id}` clashes with a built-in problem, "
        "which it would hide. Rename the record and its solver."
    ]


def _check(problem: Problem, findings: Findings) -> None:
    stated = published_cases(problem)[0]
    findings.printed = compare_printed(problem)
    findings.faults += [
        f"{problem.record_path}: published value `{row.entry.quantity}` = {row.entry.printed}: "
        f"{row.fault}."
        for row in findings.printed
        if row.fault
    ]
    sample = _check_ranges(problem, findings)
    _check_dimensions(problem, [stated, *sample[:3]], findings)
    _check_inputs(problem, sample, findings)
    if len(sample) >= _LEAST_FAIR_SHARE * _SAMPLE:
        practice_cases(problem)
        _check_mistakes(problem, stated, sample, findings)


def _check_ranges(problem: Problem, findings: Findings) -> list[Case]:
    fair: list[Case] = []
    skipped: Counter[str] = Counter()
    crashes = []
    for inputs in islice(draws(problem.id, problem.record, "validation"), _SAMPLE):
        try:
            fair.append(fair_case(problem, inputs))
        except OutsideModel as error:
            skipped[f'leave the model ("{error}")'] += 1
        except IllConditioned as error:
            skipped[f"are ill-conditioned ({error})"] += 1
        except StepFailed as error:
            crashes.append(f"{error}, at {inputs}")
    if crashes:
        findings.faults.append(
            f"{problem.solver_path}: a range leaves the model on {len(crashes)} of {_SAMPLE} "
            f"draws: {crashes[0]}. Narrow the range or add a @condition."
        )
    if skipped:
        reasons = "; ".join(f"{count} {reason}" for reason, count in skipped.most_common(3))
        message = f"{problem.record_path}: inputs: of {_SAMPLE} draws from the ranges, {reasons}."
        if skipped.total() > (1 - _LEAST_FAIR_SHARE) * _SAMPLE:
            findings.faults.append(f"{message} Narrow the ranges.")
        else:
            findings.notes.append(f"{message} Cases skip those.")
    return fair


def _check_dimensions(problem: Problem, cases: list[Case], findings: Findings) -> None:
    wrong = {name: None for case in cases for name in misscaled_steps(problem, case.solved)}
    findings.faults += [
        f"{problem.solver_path}: the dimension of `{name}` does not come out as "
        f"`{problem.units[name].text}`. Check the formula and the units in the record. Steps work "
        "in SI, so they convert nothing, and a constant with a unit (9.81, 273.15) is an input."
        for name in wrong
    ]


def _check_inputs(problem: Problem, sample: list[Case], findings: Findings) -> None:
    solver, stated = problem.solver, problem.to_si(problem.inputs_of())
    used = {
        name for step in (*solver.steps.values(), *solver.conditions) for name in step.parameters
    }
    for name in problem.record.inputs:
        place = f"{problem.record_path}: inputs.{name}"
        if name not in used:
            findings.notes.append(f"{place}: no step uses it.")
        elif (
            sample
            and name in problem.graded.intersection(problem.record.varied)
            and sum(_matters(problem, case, name, stated[name]) for case in sample)
            < _LEAST_TELLING_SHARE * len(sample)
        ):
            findings.notes.append(
                f"{place}: a student who types in its value might pass. Widen its range, or "
                "remove the range if it is a constant."
            )


def _matters(problem: Problem, case: Case, name: str, typed_in: float) -> bool:
    values = problem.from_si(problem.solver.what_if(case.solved, given={name: typed_in}))
    return not all(
        problem.tolerances[answer].allows(values[answer], case.expected[answer])
        for answer in problem.record.answers
    )


def _check_mistakes(problem: Problem, stated: Case, sample: list[Case], findings: Findings) -> None:
    for name, mistake in problem.solver.mistakes.items():
        if exposes(problem, mistake, stated):
            continue
        exposing = sum(exposes(problem, mistake, case) for case in sample)
        if exposing < _LEAST_EXPOSING_SHARE * len(sample):
            findings.faults.append(
                f"{problem.solver_path}: only {exposing} of {len(sample)} cases can tell the "
                f"mistake `{name}` from the right answer. Widen a range or narrow the tolerance."
            )
