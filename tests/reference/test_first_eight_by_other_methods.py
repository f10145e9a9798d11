"""Each solver against the differential equation or balance that it claims to solve, in SI."""

from math import pi
from types import SimpleNamespace

import numpy as np
import pytest
from ht import turbulent_Dittus_Boelter
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq
from scipy.sparse import diags, kronsum
from scipy.sparse.linalg import splu
from support.problems import problem

from heatmark.cases.selection import practice_cases, solve_case


def cases(problem_id, count=10):
    return [SimpleNamespace(**case.solved) for case in practice_cases(problem(problem_id))[:count]]


def time_until(rate, start, reached, horizon):
    """Integrate until `reached(state)` crosses zero. Returns the time and the state then."""

    def event(t, state):
        return reached(state)

    event.terminal = True
    run = solve_ivp(lambda t, y: rate(y), (0, horizon), start, events=event, rtol=1e-9, atol=1e-12)
    return run.t_events[0][0], run.y_events[0][0]


def melt_by_integration(v):
    count = v.m_ice / (v.rho_ice * v.x_0**3)

    def rate(state):
        side, T = state
        heat = v.U * 6 * count * side**2 * (T - v.T_melt)
        liquid = v.V * v.rho_liquid + v.m_ice - count * v.rho_ice * side**3
        warming_meltwater = heat / v.h_sf * v.c_p * (T - v.T_melt)
        shrinking = 2 * v.U * (T - v.T_melt) / (v.rho_ice * v.h_sf)
        return [-shrinking, -(heat + warming_meltwater) / (liquid * v.c_p)]

    time, (_, T) = time_until(rate, [v.x_0, v.T_0], lambda state: state[0], 1e5)
    return time, T


def test_melting_ice_against_the_heat_and_mass_balances():
    for v in cases("melting_ice"):
        assert melt_by_integration(v) == pytest.approx((v.t_melt, v.T_final), rel=1e-6)


def test_melting_ice_on_both_branches_of_the_arctangent():
    entry = problem("melting_ice")
    sizes = []
    for m_ice in (200, 1000, 3000, 3490, 3500, 3700, 3900):
        v = SimpleNamespace(**solve_case(entry, {**entry.inputs_of(), "m_ice": m_ice}).solved)
        assert melt_by_integration(v) == pytest.approx((v.t_melt, v.T_final), rel=1e-5)
        sizes.append(v.y_0)
    assert sizes[3] < 2 < sizes[4]


def march_along_tube(v):
    """The outlet temperature and the heat through the wall of one tube."""
    Re = (v.m_dot / (pi * v.D**2 / 4)) * v.D / v.mu
    h = turbulent_Dittus_Boelter(Re, v.Pr, heating=False) * v.k / v.D

    def rate(x, state):
        flux = h * pi * v.D * (state[0] - v.T_s)
        return [-flux / (v.m_dot * v.c_p), flux]

    return solve_ivp(rate, (0, v.L), [v.T_in, 0], rtol=1e-10, atol=1e-10).y[:, -1]


def test_tube_length_and_ice_life_against_a_march_along_the_tube():
    for v in cases("ice_bath_tubes"):
        T_out, heat = march_along_tube(v)
        assert T_out == pytest.approx(v.T_out, abs=1e-6)
        assert v.N * heat * v.t_melt == pytest.approx(v.f_ice * v.V * v.rho_ice * v.h_sf)


def test_outlet_temperature_against_a_march_along_the_tube():
    for v in cases("ice_bath_flow"):
        assert march_along_tube(v)[0] == pytest.approx(v.T_out, abs=1e-6)


def test_mirror_against_the_exact_moving_boundary_solution():
    """With no quasi-steady assumption the front is at 2λ√(Dt), as in Stefan's problem."""
    for v in cases("mirror_fog"):
        stefan = v.C_sat * v.gap / (v.rho_water * v.film)

        def balance(root, stefan=stefan):
            return 2 * root * quad(lambda s: np.exp(root**2 - s**2), 0, root)[0] - stefan

        exact = v.Y_max**2 / (4 * brentq(balance, 0, 1) ** 2 * v.D_AB)
        assert v.t_clear == pytest.approx(exact, rel=stefan / 2)


def centre_by_finite_differences(v, sizes, nodes=41, steps=100):
    """The centre temperature after `t_death`, by second-order backward differences in time."""
    operators = [
        diags([1.0, -2.0, 1.0], [-1, 0, 1], shape=(nodes, nodes)) * ((nodes + 1) / size) ** 2
        for size in sizes
    ]
    laplacian = operators[0] if len(sizes) == 1 else kronsum(*operators)
    step = v.k / (v.rho * v.c_p) * v.t_death / steps * laplacian
    identity = diags(np.ones(step.shape[0]))
    before = np.ones(step.shape[0])
    now = splu((identity - step).tocsc()).solve(before)
    advance = splu((1.5 * identity - step).tocsc()).solve
    for _ in range(steps - 1):
        before, now = now, advance(2 * now - before / 2)
    return v.T_air + (v.T_body - v.T_air) * now[now.size // 2]


def test_slab_against_finite_differences():
    for v in cases("time_of_death"):
        assert centre_by_finite_differences(v, [v.thickness]) == pytest.approx(v.T_core, abs=0.02)
        assert v.T_body - v.cooling_rate * v.t_rule == pytest.approx(v.T_core)


def test_bar_against_finite_differences():
    for v in cases("time_of_death_2d", 5):
        centre = centre_by_finite_differences(v, [v.thickness, v.width])
        assert centre == pytest.approx(v.T_core, abs=0.02)


def test_tanker_against_its_energy_balance():
    for v in cases("tanker_cooling"):
        S = np.linalg.norm([3 * pi * v.D**2 / (2 * v.wall), 7.476 * v.D], ord=v.n)
        mass = v.rho * pi * (v.D / 2) ** 2 * v.L
        time, _ = time_until(
            lambda T, v=v, S=S, mass=mass: -v.k * S * (T - v.T_air) / (mass * v.c_p),
            [v.T_0],
            lambda T, v=v: T[0] - v.T_end,
            1e6,
        )
        assert time == pytest.approx(v.t_cool, rel=1e-6)


def core_by_enthalpy(v):
    """One equation for the enthalpy per unit volume, with no stages."""
    water = v.porosity * v.rho_water
    capacity = water * v.c_water + (1 - v.porosity) * v.rho_solid * v.c_solid
    latent = water * v.h_sf
    area = 4 / v.D + 2 / v.L

    def temperature(H):
        return v.T_melt + (min(H, 0) + max(H - latent, 0)) / capacity

    def leg(H, h, air, target):
        return time_until(
            lambda H: [h * area * (air - temperature(H[0]))],
            H,
            lambda H: temperature(H[0]) - target,
            1e7,
        )

    start = [latent + capacity * (v.T_0 - v.T_melt)]
    down, frozen = leg(start, v.h_chiller, v.T_chiller, v.T_frozen)
    return down + v.t_transport + leg(frozen, v.h_fridge, v.T_fridge, v.T_end)[0]


def test_core_against_the_enthalpy_method():
    for v in cases("core_freeze_thaw"):
        assert core_by_enthalpy(v) == pytest.approx(v.t_total, rel=1e-5)
