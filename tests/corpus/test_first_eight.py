import pytest
from support.problems import FIRST_EIGHT, problem

from heatmark.validation.printed import compare_printed


@pytest.mark.parametrize(
    ("problem_id", "changes", "exact"),
    [
        ("melting_ice", {}, {"t_melt": 3.073, "T_final": 58.95}),
        ("ice_bath_tubes", {}, {"L": 1.553, "t_melt": 28.25}),
        ("ice_bath_flow", {}, {"T_out": 16.21}),
        ("mirror_fog", {}, {"t_clear": 3.961}),
        ("time_of_death", {}, {"t_death": 15.76, "t_rule": 12.4}),
        ("time_of_death_2d", {}, {"t_death": 13.18}),
        ("time_of_death_2d", {"width": 2.6}, {"t_death": 15.71}),
        ("tanker_cooling", {}, {"t_cool": 11.99}),
        ("core_freeze_thaw", {}, {"t_total": 52.24}),
    ],
)
def test_answers_match_a_separate_calculation(problem_id, changes, exact):
    entry = problem(problem_id)
    solved = entry.solve({**entry.inputs_of(), **changes})
    assert {name: float(f"{solved[name]:.4g}") for name in entry.record.answers} == exact


@pytest.mark.parametrize("problem_id", FIRST_EIGHT)
def test_the_tolerance_admits_the_sources_own_answer(problem_id):
    entry = problem(problem_id)
    rows = [
        row
        for row in compare_printed(entry)
        if row.entry.quantity in entry.record.answers and not row.entry.unit
    ]
    assert {row.entry.quantity for row in rows} == set(entry.record.answers)
    for row in rows:
        assert entry.tolerances[row.entry.quantity].allows(row.entry.number, row.computed)


def test_the_sources_chart_readings_give_its_time_of_death():
    (row,) = (r for r in compare_printed(problem("time_of_death")) if r.entry.printed == "16.4")
    assert row.reproduced == pytest.approx(16.4, abs=0.05)
    assert row.computed == pytest.approx(15.76, abs=0.005)


def test_the_two_chart_estimates_average_to_the_printed_time():
    entry = problem("time_of_death_2d")
    solved = entry.solver.solve(entry.to_si(entry.inputs_of()))
    readings = entry.to_si({"Fo_x": 0.45, "Fo_y": 0.18, "alpha": 0.0058})
    charted = entry.from_si(entry.solver.what_if(solved, given=readings))
    estimates = [charted["t_death"], charted["t_across_width"]]
    assert estimates == pytest.approx([13.47, 13.10], abs=0.015)
    assert round(sum(estimates) / 2, 1) == 13.3


@pytest.mark.parametrize(
    ("problem_id", "mistake", "answer", "value"),
    [
        ("ice_bath_tubes", "heating_exponent", "L", 1.61),
        ("tanker_cooling", "true_wall_area", "t_cool", 6.8),
    ],
)
def test_known_mistakes_give_their_known_numbers(problem_id, mistake, answer, value):
    entry = problem(problem_id)
    solved = entry.solver.solve(entry.to_si(entry.inputs_of()))
    wrong = entry.from_si(entry.solver.with_mistake(solved, entry.solver.mistakes[mistake]))
    assert wrong[answer] == pytest.approx(value, rel=0.01)
