"""The exchanger relations and the three exchanger problems, against `ht`."""

from math import pi

import ht
import pytest
from pytest import approx
from scipy.integrate import quad
from support.si_solutions import assert_agrees

from heatmark.authoring import OutsideModel
from heatmark.bank.catalog import Catalog
from heatmark.physics import exchangers


@pytest.mark.parametrize("NTU", [0, 0.3, 5])
@pytest.mark.parametrize("ratio", [0, 0.5, 1])
def test_effectiveness(NTU, ratio):
    parallel = ht.effectiveness_from_NTU(NTU, ratio, "parallel")
    counter = ht.effectiveness_from_NTU(NTU, ratio, "counterflow")
    assert exchangers.parallel_effectiveness(NTU, ratio) == approx(parallel)
    assert exchangers.counterflow_effectiveness(NTU, ratio) == approx(counter)


def test_nearly_balanced_streams_lose_no_digits():
    assert exchangers.counterflow_effectiveness(2, 1 - 1e-14) == approx(2 / 3, rel=1e-12)
    assert exchangers.log_mean(30, 30 + 1e-12) == approx(30, rel=1e-12)


@pytest.mark.parametrize(("first", "last"), [(132, 6), (10, 45), (20, 20)])
def test_log_mean_and_duty_share_integrate_the_local_difference(first, last):
    def passed(share):
        return quad(lambda a: first * (last / first) ** a, 0, share)[0]

    assert exchangers.log_mean(first, last) == approx(passed(1))
    assert exchangers.duty_share(0.3, first, last) == approx(passed(0.3) / passed(1))


@pytest.mark.parametrize(
    ("relation", "arguments"),
    [
        (exchangers.log_mean, (10, -2)),
        (exchangers.duty_share, (1.5, 10, 5)),
        (exchangers.parallel_effectiveness, (1, 2)),
        (exchangers.counterflow_effectiveness, (-1, 0.5)),
    ],
)
def test_a_relation_refuses_an_impossible_exchanger(relation, arguments):
    with pytest.raises(OutsideModel):
        relation(*arguments)


@pytest.mark.parametrize(("closed_form", "share"), [(False, 0.01), (True, 0.8)])
def test_two_shell_cooler_with_the_given_factor_or_the_closed_form(closed_form, share):
    def solution(v):
        ends = v.T_oil_in, v.T_oil_out, v.T_water_in, v.T_water_out
        F = ht.F_LMTD_Fakheri(*ends, shells=2) if closed_form else v.F
        return [v.oil_flow * v.cp_oil * (v.T_oil_in - v.T_oil_out) / (v.U * F * ht.LMTD(*ends))]

    assert_agrees("two_shell_oil_cooler_area", solution, share=share)


def test_every_two_shell_factor_fits_its_temperatures():
    rows = Catalog().load("two_shell_oil_cooler_area").record.rows
    names = "T_oil_in", "T_oil_out", "T_water_in", "T_water_out"
    exact = [ht.F_LMTD_Fakheri(*(row[name] for name in names), shells=2) for row in rows]
    assert [row["F"] for row in rows] == approx(exact, abs=5e-4)


def test_parallel_flow_by_ht():
    def solution(v):
        rated = ht.effectiveness_NTU_method(
            v.C_hot, v.C_cold, 1, 1, "parallel", Thi=v.T_hot_in, Tci=v.T_cold_in, UA=v.U * v.area
        )
        return rated["Q"], rated["Tho"], rated["Tco"]

    assert_agrees("parallel_flow_rating", solution)


def test_double_pipe_by_the_effectiveness_method():
    def solution(v):
        Re = 4 * v.water_flow / (pi * v.d_inner * v.mu_water)
        water = v.d_inner / (ht.turbulent_Dittus_Boelter(Re, v.Pr_water) * v.k_water)
        oil = (v.d_outer - v.d_inner) / (v.Nu_annulus * v.k_oil)
        ends = {"Thi": v.T_oil_in, "Tho": v.T_oil_out, "Tci": v.T_water_in}
        sized = ht.effectiveness_NTU_method(v.oil_flow, v.water_flow, v.cp_oil, v.cp_water, **ends)
        return Re, sized["UA"] * (water + oil) / (pi * v.d_inner)

    assert_agrees("double_pipe_oil_cooler_length", solution)


def test_every_annulus_nusselt_number_fits_its_diameters():
    rows = Catalog().load("double_pipe_oil_cooler_length").record.rows
    fitted = [3.66 + 1.2 * (row["d_outer"] / row["d_inner"]) ** 0.8 for row in rows]
    assert [row["Nu_annulus"] for row in rows] == approx(fitted, rel=0.01)
