"""Checks that are written once and hold for every built-in problem."""

import math

import pytest
from hypothesis import given, reject
from hypothesis import strategies as st
from support.problems import ALL_IDS, FIRST_EIGHT, problem

from heatmark.authoring import OutsideModel
from heatmark.bank.catalog import Bank
from heatmark.bank.location import BUILTIN_BANK
from heatmark.cases.draws import choose_inputs
from heatmark.cases.selection import exposes, graded_cases, solve_case
from heatmark.validation.checks import validate_problem
from heatmark.validation.dimensions import FACTORS, misscaled_steps

every_problem = pytest.mark.parametrize("problem_id", ALL_IDS)


def draw_inputs(data, problem_id):
    def pick(name, bound):
        ends = st.sampled_from([0, bound - 1])
        return data.draw(ends | st.integers(0, bound - 1), label=name)

    return choose_inputs(problem(problem_id).record, pick)


@every_problem
def test_validates(problem_id):
    findings = validate_problem(Bank(BUILTIN_BANK), problem_id)
    assert findings.faults == []
    assert findings.printed


@every_problem
def test_is_complete(problem_id):
    entry = problem(problem_id)
    record, solver = entry.record, entry.solver
    assert entry.record_path.parent.name == record.topic
    assert record.assumptions
    assert len(record.answers) <= 3
    printed = {value.quantity for case in record.published for value in case.values}
    assert printed >= set(record.answers)
    assert len(solver.mistakes) >= (3 if problem_id in FIRST_EIGHT else 1)
    assert all(mistake.explanation and mistake.hint for mistake in solver.mistakes.values())
    assert [name for name, step in solver.steps.items() if ".. math::" not in step.doc] == []


@every_problem
@given(data=st.data())
def test_answers_are_finite_and_rescale_by_their_dimension(problem_id, data):
    entry = problem(problem_id)
    try:
        case = solve_case(entry, draw_inputs(data, problem_id))
    except OutsideModel:
        # The first eight keep their whole range inside the model. Others may skip a corner.
        assert problem_id not in FIRST_EIGHT
        reject()
    assert all(math.isfinite(value) for value in case.expected.values())
    factors = {base: data.draw(st.floats(0.3, 3), label=base) for base in FACTORS}
    assert misscaled_steps(entry, case.solved, factors) == []


@every_problem
@pytest.mark.parametrize("seed", ["one", "two"])
def test_even_five_cases_hold_the_model_and_catch_every_known_mistake(problem_id, seed):
    entry = problem(problem_id)
    cases = graded_cases(entry, seed, 5)
    assert all(condition(case.solved) for case in cases for condition in entry.solver.conditions)
    for name, mistake in entry.solver.mistakes.items():
        assert any(exposes(entry, mistake, case) for case in cases), name
