"""Make a problem's answer key from its solver."""

from collections.abc import Mapping, Sequence
from functools import cache

from heatmark.bank.problem import Problem
from heatmark.cases.selection import Case
from heatmark.diagnosis.lineup import line_up
from heatmark.diagnosis.search import Search
from heatmark.marking.key import AnswerKey
from heatmark.runner.jobs import Task
from heatmark.tolerance import Tolerance


def build_key(
    problem: Problem,
    practice: Sequence[Case],
    secret: Sequence[Case] = (),
    tolerances: Mapping[str, Tolerance] | None = None,
) -> AnswerKey:
    record, solver = problem.record, problem.solver
    cases = [*practice, *secret]
    task = Task(
        problem=problem.id,
        inputs={name: entry.unit for name, entry in record.inputs.items()},
        answers={name: entry.unit for name, entry in record.answers.items()},
        steps={name: record.steps[name].unit for name in solver.steps if name in record.steps},
        practice=tuple(case.inputs for case in practice),
        secret=tuple(case.inputs for case in secret),
    )
    return AnswerKey(
        title=record.title,
        task=task,
        expected=[case.expected for case in cases],
        tolerances={**problem.tolerances, **(tolerances or {})},
        rests_on={
            name: [earlier for earlier in solver.steps if earlier in solver.needs[name]]
            for name in solver.steps
        },
        suspects=cache(lambda: line_up(problem, cases)),
        search=cache(lambda: Search(problem, cases)),
    )
