import pytest
from support.problems import copy_problem, edit

import heatmark


def test_the_public_names():
    names = ["InputError", "condition", "grade", "mistake", "plot", "require", "solve"]
    assert heatmark.__all__ == names
    assert all(callable(getattr(heatmark, name)) for name in names)


def test_solve_works_in_the_stated_units():
    assert heatmark.solve("tanker_cooling")["t_cool"] == pytest.approx(11.99, abs=0.005)
    assert heatmark.solve("tanker_cooling", {"k": 18})["t_cool"] == pytest.approx(23.99, abs=0.005)


@pytest.mark.parametrize(
    ("inputs", "message"), [({"mdot": 1}, "Did you mean `m_dot`"), ({"m_dot": 1e-3}, "turbulent")]
)
def test_solve_refuses_what_it_cannot_answer(inputs, message):
    with pytest.raises(heatmark.InputError, match=message):
        heatmark.solve("ice_bath_flow", inputs)


def test_a_private_problem_outranks_a_built_in_one_and_may_share_modules(tmp_path):
    _, solver = copy_problem("mirror_fog", tmp_path, "mirror_fog")
    (solver.parent / "shared.py").write_text("HALF = 0.5", encoding="utf-8")
    edit(solver, "from heatmark", "from .shared import HALF\nfrom heatmark")
    edit(solver, "return Y_max**2 / (2", "return HALF * Y_max**2 / (2")
    assert heatmark.solve("mirror_fog", bank=tmp_path)["t_clear"] == pytest.approx(1.98, abs=0.005)
