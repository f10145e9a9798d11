import math

import pytest
from matplotlib import pyplot

from heatmark import InputError, plot
from heatmark.gallery.worksheet import Worksheet


@pytest.fixture
def sheet():
    pyplot.switch_backend("agg")
    sheet = Worksheet({"T": (20.0, "degC"), "rise": (9.0, "delta_degF"), "N": (2, "dimensionless")})
    sheet.step("degF", name="T_end")(lambda T, rise, N: T + N * rise)
    yield sheet
    pyplot.close("all")


def sweep(sheet, x, start, stop):
    sheet.sweep(x, start, stop, label=x, results={"T_end": "End"}, caption="")
    return pyplot.gca().lines


def test_a_step_works_in_si_and_prints_in_its_unit(sheet, capsys):
    sheet.step("degC", name="T_half")(lambda T, T_end: (T + T_end) / 2)
    assert capsys.readouterr().out == "T_half = 25 °C\n"
    assert sheet.solve(N=4)["T_half"] == pytest.approx(303.15)


def test_solve_refuses_a_name_that_it_would_ignore(sheet):
    with pytest.raises(InputError, match="`n` names no input"):
        sheet.solve(n=4)


def test_a_broken_condition_is_reported(sheet, capsys):
    @sheet.check
    def frozen(T):
        """It is below freezing."""
        return T < 273.15

    assert "It is below freezing." in capsys.readouterr().out


def test_a_sweep_stops_where_the_model_does_and_marks_the_problem(sheet):
    sheet.check(lambda T: T < 300)
    curve, mark = sweep(sheet, "T", 0, 60)
    assert max(x for x, y in curve.get_xydata() if math.isfinite(y)) == 26
    assert list(mark.get_xydata()[0]) == pytest.approx([20, 86])


def test_a_count_is_swept_in_whole_numbers(sheet):
    assert list(sweep(sheet, "N", 1, 4)[0].get_xdata()) == [1, 2, 3, 4]


def test_curves_are_drawn_in_the_axes_units_with_their_labels_as_text(sheet):
    @sheet.curves
    @plot(x=("Time", "min"), y=("Temperature", "degC"))
    def history(T, T_end):
        return {r"_at $\oops$": ([0, 120], [T, T_end])}

    assert list(pyplot.gca().lines[0].get_xydata().flat) == pytest.approx([0, 20, 2, 30])
    pyplot.gcf().canvas.draw()
    assert len(pyplot.gcf().legends[0].get_texts()) == 1
