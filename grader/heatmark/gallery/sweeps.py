"""Decide what a sweep varies and shows: what the record asks for, or else what matters most."""

import math
import re
from dataclasses import dataclass

from heatmark.bank.problem import Problem
from heatmark.gallery.typesetting import capitalised


@dataclass(frozen=True)
class SweepPlan:
    """`start` and `stop` are in the stated unit of `x`. `results` has a label per name."""

    x: str
    start: float
    stop: float
    label: str
    results: dict[str, str]
    caption: str


def plan_sweep(problem: Problem) -> SweepPlan:
    record = problem.record
    if record.sweep:
        x, names, caption = record.sweep.x, record.sweep.y, record.sweep.caption
        start, stop = record.sweep.range or _span(problem, x)
    else:
        names = tuple(record.answers)[:3]
        candidates = [name for name, entry in record.inputs.items() if entry.range]
        x = max(candidates or record.inputs, key=lambda name: _effect(problem, name, names[0]))
        start, stop = _span(problem, x)
        caption = f"The effect of `{x}`, with the other inputs at their given values."
    results = {name: _label(problem, name) for name in names}
    return SweepPlan(x, start, stop, capitalised(record.inputs[x].meaning), results, caption)


def _span(problem: Problem, name: str) -> tuple[float, float]:
    entry = problem.record.inputs[name]
    if entry.range:
        scale = problem.record.inputs[entry.times].value if entry.times else 1
        ends = [end * scale for end in entry.range]
    elif problem.units[name].is_temperature and problem.units[name].offset:
        ends = [entry.value - 10, entry.value + 10]
    else:
        ends = [entry.value * 0.5, entry.value * 1.5 or 1]
    return min(entry.value, *ends), max(entry.value, *ends)


def _effect(problem: Problem, name: str, answer: str) -> float:
    stated = problem.solver.solve(problem.to_si(problem.inputs_of()))
    whole = problem.record.inputs[name].count
    ends = (round(end) if whole else end for end in _span(problem, name))
    changes = (
        problem.solver.what_if(stated, given=problem.to_si({name: end}))[answer] - stated[answer]
        for end in ends
    )
    return sum(abs(change) for change in changes if math.isfinite(change))


def _label(problem: Problem, name: str) -> str:
    if answer := problem.record.answers.get(name):
        return capitalised(answer.meaning)
    summary = problem.solver.steps[name].summary.rstrip(".")
    return name if re.search(r":\w+:`", summary) else summary
