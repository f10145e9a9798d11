"""The shared convection correlations, against `ht` and against their own ranges."""

from math import log, pi

import ht
import pytest
from fluids.friction import Prandtl_von_Karman_Nikuradse
from pytest import approx

from heatmark.authoring import OutsideModel
from heatmark.physics import external_flow, internal_flow, natural_convection


@pytest.mark.parametrize("heating", [True, False])
@pytest.mark.parametrize(("Re", "Pr"), [(1e4, 0.7), (3e5, 120)])
def test_dittus_boelter(Re, Pr, heating):
    expected = ht.turbulent_Dittus_Boelter(Re, Pr, heating=heating)
    assert internal_flow.dittus_boelter(Re, Pr, heating=heating) == approx(expected)


def test_tube_reynolds_is_the_usual_one():
    density, speed, diameter, mu = 990, 1.5, 0.03, 6e-4
    mass_flow = density * speed * pi * diameter**2 / 4
    expected = density * speed * diameter / mu
    assert internal_flow.tube_reynolds(mass_flow, diameter, mu) == approx(expected)


@pytest.mark.parametrize("Re", [1e4, 1e5, 5e6])
def test_filonenko_is_close_to_the_smooth_pipe_law(Re):
    assert internal_flow.filonenko(Re) == approx(Prandtl_von_Karman_Nikuradse(Re), rel=0.02)


@pytest.mark.parametrize("Pr", [0.7, 2.5, 200])
def test_petukhov(Pr):
    # ht adds 900/Re - 0.63/(1 + 10 Pr) to the 1.07, and at this Reynolds number they cancel.
    Re = 900 * (1 + 10 * Pr) / 0.63
    expected = ht.turbulent_Petukhov_Kirillov_Popov(Re, Pr, 0.02)
    assert internal_flow.petukhov(Re, Pr, 0.02) == approx(expected)


@pytest.mark.parametrize(("Re", "Pr", "ratio"), [(26, 2600, 0.8), (1500, 5, 2)])
def test_sieder_tate(Re, Pr, ratio):
    expected = ht.laminar_entry_Seider_Tate(Re, Pr, L=1, Di=0.02, mu=ratio, mu_w=1)
    got = internal_flow.laminar_sieder_tate(Re, Pr, slenderness=50, mu_ratio=ratio)
    assert got == approx(expected)


@pytest.mark.parametrize(("Re", "Pr"), [(1e3, 0.6), (5e5, 7)])
def test_laminar_plate(Re, Pr):
    assert external_flow.laminar_plate(Re, Pr) == approx(
        ht.Nu_horizontal_plate_laminar_Baehr(Re, Pr)
    )


@pytest.mark.parametrize(("Re", "Pr"), [(1, 0.7), (460, 0.71), (3900, 6)])
def test_slow_crossflow_inverts_churchill_bernstein(Re, Pr):
    high_reynolds_factor = (1 + (Re / 282000) ** 0.625) ** 0.8
    Nu = 0.3 + (ht.Nu_cylinder_Churchill_Bernstein(Re, Pr) - 0.3) / high_reynolds_factor
    assert external_flow.slow_crossflow_reynolds(Nu, Pr) == approx(Re)


@pytest.mark.parametrize(("Re", "Pr", "ratio"), [(2e3, 0.71, 0.8), (1e5, 50, 1.6)])
def test_staggered_bank(Re, Pr, ratio):
    expected = ht.Nu_Zukauskas_Bejan(Re, Pr, 20, 1, ratio, Pr_wall=0.8 * Pr)
    got = external_flow.staggered_bank(Re, Pr, Pr_surface=0.8 * Pr, pitch_ratio=ratio)
    assert got == approx(expected)


@pytest.mark.parametrize("Pr", [0.02, 0.7, 100])
@pytest.mark.parametrize("Ra", [1, 1e6, 1e12])
def test_churchill_chu(Ra, Pr):
    plate = ht.Nu_vertical_plate_Churchill(Pr, Ra / Pr)
    cylinder = ht.Nu_horizontal_cylinder_Churchill_Chu(Pr, Ra / Pr)
    assert natural_convection.vertical_plate(Ra, Pr) == approx(plate)
    assert natural_convection.horizontal_cylinder(Ra, Pr) == approx(cylinder)


def test_annulus_length_matches_the_form_in_diameters():
    cubed = log(0.3 / 0.1) ** 4 / (0.1**-0.6 + 0.3**-0.6) ** 5
    assert natural_convection.annulus_length(0.05, 0.15) ** 3 == approx(cubed)


def test_a_narrow_annulus_only_conducts():
    assert natural_convection.horizontal_annulus(10, 0.7) == 1


OUTSIDE = [
    lambda: internal_flow.dittus_boelter(9000, 0.7, heating=True),
    lambda: internal_flow.dittus_boelter(2e4, 0.02, heating=True),
    lambda: internal_flow.filonenko(2000),
    lambda: internal_flow.petukhov(6e6, 1, 0.01),
    lambda: internal_flow.petukhov(1e5, 0.1, 0.02),
    lambda: internal_flow.laminar_sieder_tate(3000, 5, slenderness=50, mu_ratio=1),
    lambda: internal_flow.laminar_sieder_tate(100, 2e4, slenderness=50, mu_ratio=1),
    lambda: internal_flow.laminar_sieder_tate(1000, 5, slenderness=50, mu_ratio=10),
    lambda: internal_flow.laminar_sieder_tate(100, 5, slenderness=500, mu_ratio=1),
    lambda: internal_flow.stream_temperature(-1, 300, 350),
    lambda: external_flow.laminar_plate(6e5, 0.7),
    lambda: external_flow.laminar_thermal_layer(1e5, 0.02),
    lambda: external_flow.slow_crossflow_reynolds(-5, 0.7),
    lambda: external_flow.slow_crossflow_reynolds(60, 0.7),
    lambda: external_flow.staggered_bank(500, 0.7, Pr_surface=0.7, pitch_ratio=1),
    lambda: external_flow.staggered_bank(1e4, 600, Pr_surface=600, pitch_ratio=1),
    lambda: external_flow.staggered_bank(1e4, 0.7, Pr_surface=0.7, pitch_ratio=2.5),
    lambda: natural_convection.vertical_plate(1e13, 0.7),
    lambda: natural_convection.horizontal_cylinder(1e-7, 0.7),
    lambda: natural_convection.annulus_length(2, 1),
    lambda: natural_convection.horizontal_annulus(1e8, 0.7),
    lambda: natural_convection.horizontal_annulus(1e4, 0.02),
]


@pytest.mark.parametrize("call", OUTSIDE, ids=range(len(OUTSIDE)))
def test_a_correlation_refuses_a_point_outside_its_range(call):
    with pytest.raises(OutsideModel):
        call()
