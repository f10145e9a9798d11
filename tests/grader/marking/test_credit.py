import itertools

import pytest
from support.problems import grade, right_source

TANKER_RETURN = '{"t_cool": seconds / 60, "S": S, "beta": beta}'
SLIP_IN_S = ("(2 * delta)", "(3 * delta)")
SLIP_AT_THE_END = ("log((T_0 - T_air) / (T_end - T_air))", "log(T_0 / T_end)")


def tanker(runner, returned, *edits, **options):
    source = right_source((TANKER_RETURN, returned), *edits)
    return grade(runner, "tanker_cooling", source, **options)


def test_an_error_carried_forward_is_charged_once(class_runner):
    result = tanker(class_runner, TANKER_RETURN, SLIP_IN_S)
    # Of seven steps, S and its two parts are unsound.
    assert result.score == pytest.approx(10 * 0.75 * 4 / 7, abs=1e-4)
    assert (
        "follow correctly from your own `S`, so that slip is charged only once"
        in result.feedback[-1]
    )


def test_right_steps_earn_part_of_a_wrong_answer(class_runner):
    result = tanker(class_runner, TANKER_RETURN, SLIP_AT_THE_END)
    assert result.score == pytest.approx(10 * 0.75 * 5 / 7, abs=1e-4)
    assert "`S` and `beta` are right" in result.feedback[-1]


def test_two_slips_cost_more_than_one(class_runner):
    result = tanker(class_runner, TANKER_RETURN, SLIP_IN_S, SLIP_AT_THE_END)
    assert result.score == pytest.approx(10 * 0.75 * 2 / 7, abs=1e-4)


@pytest.mark.parametrize("edits", [(), (SLIP_IN_S,), (SLIP_AT_THE_END,)])
def test_returning_a_step_never_lowers_a_score(class_runner, edits):
    steps = ['"S": S', '"beta": beta * 60', '"theta": None', '"capacity": D * k']
    scores = {
        frozenset(chosen): tanker(
            class_runner, f'{{"t_cool": seconds / 60, {", ".join(chosen)}}}', *edits
        ).score
        for size in range(5)
        for chosen in itertools.combinations(steps, size)
    }
    assert all(scores[few] <= scores[more] for few in scores for more in scores if few < more)
    assert scores[frozenset()] == (0 if edits else 10)


@pytest.mark.parametrize(
    "made_up", ["716.4711", "716.4711 + 1e-9 * D", "500 + hash((k, rho)) % 400", "T_0 * c_p"]
)
def test_nothing_follows_from_a_made_up_step(class_runner, made_up):
    edit = ("    volume =", f"    S = {made_up}\n    volume =")
    assert tanker(class_runner, TANKER_RETURN, edit).score == 0


@pytest.mark.parametrize(
    "returned", ['{"t_cool": 0, "S": 0, "beta": 0}', '{"t_cool": D, "my_step": S, "aspect": L / D}']
)
def test_zeros_and_steps_that_lead_nowhere_earn_nothing(class_runner, returned):
    assert tanker(class_runner, returned).score == 0


@pytest.mark.parametrize(("share", "score"), [(False, 0), (0.35, 2), (1, 40 / 7)])
def test_the_assignment_tunes_it(class_runner, share, score):
    result = tanker(class_runner, TANKER_RETURN, SLIP_IN_S, partial_credit=share)
    assert result.score == pytest.approx(score, abs=1e-4)
