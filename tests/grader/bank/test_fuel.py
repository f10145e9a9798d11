"""A solver that steps through time must not hang on the wrong values that diagnosis tries."""

import math

import pytest
from support.problems import grade
from support.wall_bank import solution, write_bank

from heatmark.bank.catalog import Catalog

COUNTING = '''
"""Heat flux, after counting up to it."""


def q(k, L, dT):
    conductance, flux = k / L, 0.0
    while abs(flux / conductance - dT) > 2:
        try:
            flux += 2 * abs(conductance)
        except Exception:
            pass
    return conductance * dT
'''


@pytest.fixture
def bank(tmp_path):
    (write_bank(tmp_path) / "reference" / "wall.py").write_text(COUNTING, encoding="utf-8")
    return tmp_path


def test_an_endless_step_is_nan_and_a_longer_one_is_not(bank):
    wall = Catalog(bank).load("wall")
    solved = wall.solver.solve(wall.inputs_of())
    assert math.isnan(wall.solver.what_if(solved, given={"k": -1})["q"])
    assert wall.solver.what_if(solved, given={"dT": 250})["q"] == pytest.approx(1000)


def test_wrong_work_is_still_diagnosed(class_runner, bank):
    result = grade(class_runner, "wall", solution(wall="dT / L"), bank=bank)
    assert "`k` left out" in result.answers[0].causes
