"""A slip in a student's own source is named, and nothing is named when nothing fits."""

import pytest
from support.problems import ALL_IDS, grade, problem, right_source

from heatmark.cases.selection import practice_cases
from heatmark.marking.build_key import build_key
from heatmark.marking.verdicts import judge
from heatmark.runner.jobs import Call

TANKER, TUBES, FLOW, CORE = "tanker_cooling", "ice_bath_tubes", "ice_bath_flow", "core_freeze_thaw"
ICE, DEATH = "melting_ice", "time_of_death"


def said(runner, problem_id, *edits):
    return "\n".join(grade(runner, problem_id, right_source(*edits)).feedback)


@pytest.mark.parametrize(
    ("problem_id", "old", "new", "message"),
    [
        (TANKER, "seconds / 60", "seconds", "is in seconds; the problem asks for minutes"),
        (FLOW, "return T_s +", "return 273 + T_s +", "is in kelvin; the problem asks for °C"),
        (ICE, '"T_final": T_final', '"T_final": (T_final - 32) / 1.8', "is in °C"),
        (TANKER, "seconds / 60", "-seconds / 60", "has the wrong sign"),
        (TANKER, "seconds = log(", "seconds = __import__('math').log10(", "factor of ln 10"),
        (TANKER, "volume = pi *", "volume =", "too small by a factor of π"),
        (TANKER, "seconds / 60", "seconds / 44", "1.364 times the right value every time"),
        (TUBES, '"L": L, "t_melt"', '"t_melt": L, "L"', "`L` and `t_melt` are swapped"),
        (TANKER, "wall / 100", "wall", "You used `wall` in cm where the formula needs m"),
        (TANKER, "wall / 100", "wall / 1000", "converted `wall` from cm with the wrong factor"),
        (TANKER, "c_p * 1000", "c_p", "`c_p` in kJ/(kg K) where the formula needs J/(kg K)"),
        (
            DEATH,
            "thickness / 12",
            "thickness",
            "`thickness` in inches where the formula needs feet",
        ),
        (DEATH, "thickness / 12 / 2", "thickness / 12", "full thickness"),
        (CORE, "D / 100 / 2", "D / 100", "`D` doubled"),
        (TANKER, "k * S /", "S /", "`k` left out"),
        (
            TANKER,
            "    delta =",
            "    T_0, T_end = T_end, T_0\n    delta =",
            "`T_0` and `T_end` swapped",
        ),
        (TANKER, "    delta =", "    D, L = L, D\n    delta =", "`D` and `L` swapped"),
        (TANKER, "rho * volume", "850 * volume", "ignores `rho`"),
        (
            TANKER,
            "volume = pi * D**2",
            "volume = pi * 1.5**2",
            "only where you work out `capacity`",
        ),
        (CORE, "freeze + warm", "warm", "`t_freeze` is missing from a sum"),
        (CORE, "(1 - porosity)", "1", "`porosity`"),
        (TUBES, "Pr**0.3", "Pr**0.4", "heating exponent"),
        (
            TANKER,
            "    volume =",
            "    S = pi * D * (L + D / 2) / delta\n    volume =",
            "good physics",
        ),
    ],
)
def test_the_slip_is_named(class_runner, problem_id, old, new, message):
    assert message in said(class_runner, problem_id, (old, new))


def test_equal_causes_are_all_given_until_a_returned_step_tells_them_apart(class_runner):
    doubled = ("rho * volume", "2 * rho * volume")
    bare = said(class_runner, TANKER, doubled, (', "S": S, "beta": beta', ""))
    assert "Several slips" in bare
    assert all(cause in bare for cause in ("`rho` doubled", "`k` halved", "`S` is too small"))
    shown = said(class_runner, TANKER, doubled)
    assert "`rho` doubled" in shown
    assert "`S` is too small" not in shown


def test_where_nothing_fits_only_facts_are_given(class_runner):
    result = grade(class_runner, TANKER, right_source(("(2 * delta)", "(2 * delta + 0.007)")))
    assert result.answers[0].causes == []
    assert (
        "times the right value. The first of your steps that differs is `S`" in result.feedback[0]
    )


@pytest.mark.parametrize("problem_id", ALL_IDS)
def test_every_known_mistake_is_recognised(problem_id):
    entry = problem(problem_id)
    cases = practice_cases(entry)
    key = build_key(entry, cases)
    for mistake in entry.solver.mistakes.values():
        wrong = [entry.from_si(entry.solver.with_mistake(case.solved, mistake)) for case in cases]
        calls = [Call({name: values[name] for name in key.task.answers}) for values in wrong]
        named = {slip.label for verdict in judge(key, calls) for slip in verdict.slips}
        assert mistake.label in named
