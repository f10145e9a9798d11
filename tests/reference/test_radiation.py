"""The radiation relations and problems, against `ht`, radiosities and direct balances."""

from math import pi

import ht
import numpy as np
import pytest
from pytest import approx
from scipy.constants import Stefan_Boltzmann
from scipy.optimize import brentq
from support.si_solutions import assert_agrees, solve_stated

from heatmark.authoring import OutsideModel
from heatmark.physics import radiation


def inner_flux(eps, emitted, area_ratio):
    """Net flux from an enclosed surface, by solving for the two radiosities."""
    views = np.array([[0, 1], [area_ratio, 1 - area_ratio]])
    eps = np.array(eps)
    radiosity = np.linalg.solve(np.eye(2) - (1 - eps)[:, None] * views, eps * emitted)
    return radiosity[0] - radiosity[1]


def test_black_flux_and_its_inverse():
    assert radiation.black_flux(700, 300, Stefan_Boltzmann) == approx(ht.q_rad(1, 700, 300), 1e-5)
    assert radiation.black_temperature(ht.q_rad(1, 700), Stefan_Boltzmann) == approx(700, 1e-5)


@pytest.mark.parametrize("area_ratio", [0, 0.4, 1])
def test_exchange_factor_matches_the_radiosities(area_ratio):
    expected = inner_flux([0.7, 0.2], [1, 0], area_ratio)
    assert radiation.exchange_factor(0.7, 0.2, area_ratio) == approx(expected)


@pytest.mark.parametrize(
    ("relation", "arguments"),
    [
        (radiation.black_flux, (300, -20, 5.67e-8)),
        (radiation.black_temperature, (-1, 5.67e-8)),
        (radiation.exchange_factor, (1.2, 0.5, 0.5)),
        (radiation.exchange_factor, (0.5, 0.5, 2)),
    ],
)
def test_a_relation_refuses_impossible_surfaces(relation, arguments):
    with pytest.raises(OutsideModel):
        relation(*arguments)


def test_thermocouple_by_the_roots_of_its_quartic():
    def solution(v):
        grey = v.emissivity * v.sigma
        roots = np.roots([grey, 0, 0, v.h, -v.h * v.T_gas - grey * v.T_wall**4])
        return [roots[abs(roots.imag) < 1e-6].real.max()]

    assert_agrees("thermocouple_radiation_error", solution)


def test_thermocouple_reads_higher_with_the_modern_constant():
    assert solve_stated("thermocouple_radiation_error")["T_reading"] == approx(1003, abs=0.5)


def test_cylinders_by_radiosities():
    def solution(v):
        emitted = [v.sigma * v.T_inner**4, v.sigma * v.T_outer**4]
        flux = inner_flux([v.eps_inner, v.eps_outer], emitted, v.r_inner / v.r_outer)
        return [2 * pi * v.r_inner * flux]

    assert_agrees("concentric_grey_cylinders", solution)


def test_shield_by_balancing_its_two_faces():
    def solution(v):
        def gain(d_inner, T_inner, T_outer, area_ratio):
            emitted = [v.sigma * T_inner**4, v.sigma * T_outer**4]
            return -pi * d_inner * inner_flux([v.emissivity] * 2, emitted, area_ratio)

        def passed_on(T):
            return gain(v.d_line, v.T_line, T, v.d_line / v.d_shield)

        def surplus(T):
            return gain(v.d_shield, T, v.T_chamber, 0) - passed_on(T)

        bare = gain(v.d_line, v.T_line, v.T_chamber, 0)
        shield = brentq(surplus, v.T_line, v.T_chamber)
        return bare, 1 - passed_on(shield) / bare, shield

    assert_agrees("nitrogen_line_radiation_shield", solution)


def test_lava_by_ht():
    def solution(v):
        loss = v.area * ht.q_rad(v.emissivity, v.T_surface, v.T_surroundings)
        return -loss, v.k * v.area * (v.T_interior - v.T_surface) / loss

    assert_agrees("lava_crust_thickness", solution)


def test_greenhouse_by_balances_on_the_layer_and_on_the_whole_planet():
    def solution(v):
        eps, sunlight = v.emissivity, v.solar_constant * (1 - v.albedo) / 4
        ground, _ = np.linalg.solve([[eps, -2 * eps], [1 - eps, eps]], [0, sunlight])
        return [(ground / v.sigma) ** 0.25]

    assert_agrees("one_layer_greenhouse", solution)
