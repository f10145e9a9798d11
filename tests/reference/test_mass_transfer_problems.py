"""Diffusion and evaporation, each solved again by another method, in the stated units."""

from math import cos, exp, log, pi

import ht
import pytest
from scipy.integrate import quad
from support.finite_volumes import HELD, at, transient
from support.second_opinion import worst_miss

PASCALS_PER_MMHG = 101325 / 760


def numerical(Fo, position):
    return at(transient(HELD, Fo), position)


def one_term(Fo, position):
    return 4 / pi * exp(-(pi**2) * Fo / 4) * cos(pi * position / 2)


def wood_slab_drying(p, left=numerical):
    Fo = p.D * p.time / (p.half_thickness / 12) ** 2
    return {"centre_moisture": p.c_surface + (p.c_start - p.c_surface) * left(Fo, 0)}


def urea_leaching_from_agar(p, left=numerical):
    def concentration(thickness, depth):
        half = thickness / 2
        return p.c_start * left(p.D * p.time * 3600 / (half / 1000) ** 2, (half - depth) / half)

    return {
        "c_centre": concentration(p.thickness, p.thickness / 2),
        "c_at_depth": concentration(p.thickness, p.depth),
        "c_centre_half_thickness": concentration(p.thickness / 2, p.thickness / 4),
    }


def evaporating_surface_temperature(p):
    """Let a film of water cool until its heat balance closes."""
    h_m, T = 1 / (p.density * p.cp * p.Le ** (2 / 3)), p.T_air
    for _ in range(200):
        vapour = exp(56.97 - 6679 / T - 4.65 * log(T)) * p.molar_mass / (p.R * T)
        T += 0.05 * (p.T_air - T - h_m * vapour * p.latent_heat)
    return {"T_surface": T}


def stefan_tube_water(p):
    """Integrate Fick's law with its bulk flow over the partial pressure."""
    span = quad(lambda p_A: p.pressure / (p.pressure - p_A), 0, p.p_vapour * PASCALS_PER_MMHG)[0]
    return {"molar_flux": p.D * span / (p.R * p.T * p.path)}


def naphthalene_plate_sublimation(p):
    """Take the vapour's density from the ideal gas law, and the plate relation from ht."""
    Sh = ht.Nu_horizontal_plate_laminar_Baehr(p.velocity * p.length / p.nu, p.nu / p.D)
    p_sat = PASCALS_PER_MMHG * 10 ** (11.45 - 3729.3 / p.T)
    return {"mass_flux": Sh * p.D / p.length * p_sat * p.M_naphthalene / (8314.46 * p.T)}


@pytest.mark.parametrize(
    "solution",
    [wood_slab_drying, urea_leaching_from_agar, evaporating_surface_temperature, stefan_tube_water],
)
def test_another_method_gives_the_same_values(solution):
    assert worst_miss(solution.__name__, solution) < 0.02


@pytest.mark.parametrize("solution", [wood_slab_drying, urea_leaching_from_agar])
def test_one_term_earns_the_marks(solution):
    assert worst_miss(solution.__name__, lambda p: solution(p, one_term), count=100) < 1


def test_the_ideal_gas_law_earns_the_marks_for_naphthalene():
    assert (
        worst_miss("naphthalene_plate_sublimation", naphthalene_plate_sublimation, count=60) < 0.5
    )
