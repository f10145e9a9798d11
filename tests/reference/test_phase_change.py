"""Freezing, melting and condensation, against `ht` and numerical solutions."""

from math import sqrt

import ht
import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq
from support.si_solutions import assert_agrees, solve_stated

from heatmark.authoring import OutsideModel
from heatmark.physics import phase_change


def enthalpy_method(v, cells=60):
    """Depths and temperatures from an explicit scheme that knows nothing of the front."""
    # No front outruns the one whose solid stores no heat.
    dx = sqrt(2 * v.k * (v.T_melt - v.T_surface) * v.time / (v.density * v.latent_heat)) / cells
    steps = int(4 * v.k * v.time / (v.density * v.cp * dx**2))
    gain = v.k * v.time / steps / (v.density * dx**2)
    enthalpy = np.full(cells, float(v.latent_heat))
    T = np.full(cells + 2, v.T_melt)
    T[0] = v.T_surface
    for _ in range(steps):
        enthalpy += gain * (T[2:] - 2 * T[1:-1] + T[:-2])
        T[1:-1] = v.T_melt + np.minimum(enthalpy, 0) / v.cp
    return dx * np.arange(cells + 2), T


def test_neumann_by_the_enthalpy_method():
    def solution(v):
        return np.interp([v.x1, v.x2], *enthalpy_method(v))

    # The scheme's front moves a cell at a time, which ripples the temperatures behind it.
    assert_agrees("neumann_freezing_front", solution, share=1, count=2)


@pytest.mark.parametrize("Ste", [1e-4, 0.5, 100])
def test_neumann_root_conserves_energy(Ste):
    root = phase_change.neumann_root(Ste)

    def shape(eta):
        return quad(lambda s: np.exp(-(s**2)), 0, eta)[0]

    sensible = quad(lambda eta: 1 - shape(eta) / shape(root), 0, root)[0]
    through_the_face = 1 / (2 * shape(root))
    assert sensible + root / Ste == approx(through_the_face)


def test_meat_by_integrating_the_front():
    def solution(v):
        latent = v.density * v.water_fraction * v.latent_heat_water

        def slowness(x):
            return latent * (1 / v.h + x / v.k_frozen) / (v.T_freeze - v.T_air)

        return [quad(slowness, 0, v.thickness / 2)[0]]

    assert_agrees("meat_slab_plank_freezing", solution)


def test_ice_layer_by_marching_in_time():
    def solution(v):
        def growth(_, layer):
            drawn = (v.T_freeze - v.T_brine) / (1 / v.h_brine + layer / v.k_ice)
            return (drawn - v.h_water * (v.T_water - v.T_freeze)) / (v.density * v.latent_heat)

        def done(_, layer):
            return layer[0] - v.thickness

        done.terminal = True
        return solve_ivp(growth, (0, 1e5), [0], events=done, rtol=1e-8, atol=1e-12).t_events[0]

    assert_agrees("ice_layer_on_brine_cooled_wall", solution)


def test_the_printed_ice_time_beats_water_that_brings_no_heat():
    unopposed = solve_stated("ice_layer_on_brine_cooled_wall", T_water=1e-3)["time"]
    assert unopposed == approx(159.7, abs=0.05)


def test_condensation_by_ht():
    def solution(v):
        drop = v.T_sat - v.T_wall
        latent = v.latent_heat + (0.683 - 0.228 / v.Pr) * v.cp * drop
        fluid = v.rho_vapour, v.rho_liquid, v.k, v.mu, latent
        heat = ht.Nusselt_laminar(v.T_sat, v.T_wall, *fluid, v.height) * v.height * drop
        # The film is as thick as it must be to drain all of the condensate.
        weight = v.rho_liquid * (v.rho_liquid - v.rho_vapour) * v.g
        return (3 * v.mu * heat / latent / weight) ** (1 / 3), heat, heat / latent

    assert_agrees("film_condensation_vertical_strip", solution)


def test_icebox_by_ht():
    def solution(v):
        leak = (v.T_out - v.T_in) / ht.k_to_R(v.k, v.thickness, v.area)
        return leak, leak * v.time / v.latent_heat

    assert_agrees("icebox_daily_melt", solution)


@pytest.mark.parametrize(
    "call",
    [
        lambda: phase_change.neumann_root(-0.1),
        lambda: phase_change.plank_time(0.01, latent=3e8, difference=-5, h=20, k=1),
        lambda: phase_change.nusselt_film(1, difference=-5, latent=2e6, k=0.7, mu=3e-4, weight=9e6),
        lambda: phase_change.nusselt_film(9, difference=40, latent=2e6, k=0.7, mu=3e-4, weight=9e6),
    ],
    ids=["face too warm", "coolant too warm", "wall too warm", "turbulent film"],
)
def test_a_relation_refuses_a_case_outside_its_model(call):
    with pytest.raises(OutsideModel):
        call()


def test_iron_and_ice_by_conserving_enthalpy():
    def solution(v):
        def gained(T):
            water = v.m_ice * (v.latent_heat + v.c_water * (T - v.T_ice))
            return water + v.m_iron * v.c_iron * (T - v.T_iron)

        return [brentq(gained, v.T_ice, v.T_iron)]

    assert_agrees("hot_iron_into_ice", solution)


def test_steam_and_ice_by_the_quality_of_the_mixture():
    def solution(v):
        # Enthalpies count from liquid at the boiling point.
        ice = v.c_water * (v.T_melt - v.T_boil) - v.L_fusion + v.c_ice * (v.T_ice - v.T_melt)
        steam = v.L_vaporisation + v.c_steam * (v.T_steam - v.T_boil)
        vapour = (v.m_ice * ice + v.m_steam * steam) / v.L_vaporisation
        return v.m_steam - vapour, v.m_ice + v.m_steam - vapour

    assert_agrees("steam_mixed_with_ice", solution)


def test_oil_fire_by_integrating_the_specific_heat():
    def solution(v):
        def specific_heat(T):
            return v.c_water if v.T_boil > T else v.cp_steam

        sensible = quad(specific_heat, v.T_water, v.T_steam, points=[v.T_boil])[0]
        return [v.heat / (sensible + v.L_vaporisation) / v.density]

    assert_agrees("water_to_absorb_oil_fire", solution)


def test_oil_fire_matches_the_other_openstax_book():
    assert solve_stated("water_to_absorb_oil_fire")["water_volume"] == approx(9.35, abs=0.005)
