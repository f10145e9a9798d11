"""Slips that no suspect covers are worked back from the numbers, and noise gets no cause."""

import random

import pytest
from support.problems import ALL_IDS, grade, heatmark, problem, right_source, scheme

from heatmark.cases.selection import practice_cases
from heatmark.diagnosis.parts import Anatomy
from heatmark.marking.build_key import build_key
from heatmark.marking.verdicts import judge
from heatmark.runner.jobs import Call
from heatmark.selfcheck.practice_file import dump_practice, load_practice

TANKER, TUBES, FLOW = "tanker_cooling", "ice_bath_tubes", "ice_bath_flow"
FLOW_H = "h = 0.023 * Re**0.8 * Pr**0.3 * k / D"


@pytest.mark.parametrize(
    ("problem_id", "old", "new", "cause"),
    [
        (TUBES, "Re**0.8", "Re**0.7", "In `Nu`, the power on `Re` is wrong"),
        (TUBES, "h = Nu * k / D", "h = Re * k / D", "In `h`, `Re` is used in place of `Nu`"),
        (FLOW, FLOW_H, FLOW_H.replace("0.023", "0.027"), "`NTU` is 1.174 times the right value"),
        (FLOW, "return T_s +", "return", "In `T_out`, `T_s` is left out"),
        (FLOW, "(T_in - T_s) * exp", "(T_in + T_s) * exp", "In `T_out`, `T_s` has the wrong sign"),
        (FLOW, "return T_s +", "return T_s + 0 *", "`T_out` equals `T_s`"),
        (TANKER, "seconds = log(", "seconds = (", "In `t_cool`, log() is not applied to `theta`"),
    ],
)
def test_the_slip_is_found(class_runner, problem_id, old, new, cause):
    result = grade(class_runner, problem_id, right_source((old, new)))
    assert result.answers[0].causes == [cause]


@pytest.mark.parametrize("problem_id", ALL_IDS)
def test_numbers_off_at_random_get_no_cause(problem_id):
    entry, chance = problem(problem_id), random.Random(problem_id)
    cases = practice_cases(entry)
    key = build_key(entry, cases)
    calls = [
        Call(
            {
                name: right + chance.uniform(2, 4) * key.tolerances[name].width(right)
                for name, right in case.expected.items()
                if name in key.task.answers
            }
        )
        for case in cases
    ]
    verdicts = judge(key, calls)
    assert [(v.right, v.slips) for v in verdicts] == [(False, [])] * len(key.task.answers)


@pytest.mark.parametrize("problem_id", ALL_IDS)
def test_a_part_scaled_by_one_changes_nothing(problem_id):
    cases = practice_cases(problem(problem_id))[:3]
    anatomy = Anatomy(problem(problem_id), cases)
    for part in anatomy.parts:
        assert anatomy.scaled(part, 2, 1) == pytest.approx(cases[2].expected, rel=1e-6)


def test_a_kit_finds_what_grading_finds(class_runner, tmp_path):
    source = right_source(("Re**0.8", "Re**0.7"))
    (tmp_path / "hw.toml").write_text(
        f'title = "T"\nseed = "s"\n[[problems]]\nid = "{TUBES}"\npoints = 1\n', encoding="utf-8"
    )
    assert heatmark("kit", "hw.toml", "--out", "kit", cwd=tmp_path).returncode == 0
    key = load_practice(tmp_path / "kit" / "practice.json").keys[TUBES]
    namespace = {}
    exec(source, namespace)
    calls = [Call(namespace[TUBES](**inputs)) for inputs in key.inputs]
    found = [slip.label for slip in judge(key, calls)[0].slips]
    assert found == grade(class_runner, TUBES, source).answers[0].causes != []


def test_a_kit_uses_no_solver_whose_numbers_differ(tmp_path):
    graded = scheme(TANKER)
    entry = graded.rubrics[TANKER].terms.problem
    key = build_key(entry, practice_cases(entry))
    key.expected[3]["S"] *= 1.01
    path = tmp_path / "practice.json"
    path.write_bytes(dump_practice("T", graded.assignment.limits, [key]))
    assert load_practice(path).keys[TANKER].search() is None
