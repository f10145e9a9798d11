"""Walls, tubes and fins, each solved again by another method, in the stated units."""

from math import cosh, pi, sqrt, tanh

import ht
import numpy as np
import pytest
from scipy.integrate import quad, solve_bvp
from support.finite_volumes import at, fin
from support.second_opinion import worst_miss


def furnace_wall_three_layers(p):
    layers = [p.k_brick / p.L_brick, p.k_fibre / p.L_fibre, p.k_steel / p.L_steel]
    links = np.array([p.h_in, *(100 * layer for layer in layers), p.h_out])
    balances = np.diag(links[1:] + links[:-1]) - np.diag(links[1:-1], 1) - np.diag(links[1:-1], -1)
    T = np.linalg.solve(balances, [p.h_in * p.T_gas, 0, 0, p.h_out * p.T_air])
    flux = p.h_in * (p.T_gas - T[0])
    return {"heat_flux": flux, "T_inner": T[0], "T_brick_fibre": T[1], "T_outer": T[3]}


def sheathed_wire_current_limit(p):
    d, sheath = p.d_wire / 1000, p.sheath_thickness / 1000
    tube = ht.cylindrical_heat_transfer(p.T_limit, p.T_air, 1e12, p.h, d, [sheath], [p.k_sheath])
    return {"current": sqrt(tube["Q"] * pi * (d / 2) ** 2 / p.resistivity)}


def _through_shells(p, inner, outer):
    return (p.T_in - p.T_out) / quad(lambda r: 1 / (2 * pi * r * p.k), inner, outer)[0]


def glass_tube_wall_doubled(p):
    return {
        "loss": _through_shells(p, p.r_in, p.r_out),
        "loss_doubled_wall": _through_shells(p, p.r_in, p.r_out + (p.r_out - p.r_in)),
    }


def steel_pipe_wall_conduction(p):
    return {"heat_rate": p.length * _through_shells(p, p.d_in / 2, p.d_out / 2)}


def heated_annulus_variable_conductivity(p):
    def slopes(r, state):
        rise, flow = state
        return np.array([-flow / (r * (p.k_wall + p.k_slope * rise)), p.q_gen * r])

    radii = np.linspace(p.r_in, p.r_out, 10) / 12
    found = solve_bvp(slopes, lambda a, b: [a[0], b[0]], radii, np.zeros((2, 10)), tol=1e-5)
    return {f"T_{n}_ninths": p.T_wall + found.sol(radii[n])[0] for n in range(1, 9)}


def double_glazing(p):
    pane = ht.k_to_R(p.k_glass, p.L_pane / 100, p.area)
    gap = ht.k_to_R(p.k_air, p.L_gap / 100, p.area)
    drop = p.T_in - p.T_out
    return {"loss_double": drop / (pane + gap + pane), "loss_solid": drop / (pane + pane)}


def _fin_answers(p, T_fluid, length, **shape):
    excess, heat = fin(length, p.k, p.h, **shape)
    base = p.T_base - T_fluid
    return T_fluid + base * at(excess, 0.5), {
        "T_tip": T_fluid + base * excess[-1],
        "heat_rate": base * heat,
    }


def square_spine_insulated_tip(p):
    side = p.side / 12
    shape = {"section": lambda _: side**2, "perimeter": lambda _: 4 * side, "tip_area": 0}
    return _fin_answers(p, p.T_air, p.length / 12, **shape)[1]


def _straight_fin(p, thickness):
    length = p.length / 12
    T_mid, answers = _fin_answers(
        p,
        p.T_fluid,
        length,
        section=lambda x: p.width * thickness(x / length) / 12,
        perimeter=lambda _: 2 * p.width,
        tip_area=p.width * thickness(1) / 12,
    )
    return {"T_mid": T_mid, **answers}


def straight_fin_convecting_tip(p):
    return _straight_fin(p, lambda _: p.thickness)


def triangular_fin(p):
    return _straight_fin(p, lambda share: p.base_thickness * (1 - share))


def _disc(p):
    return {
        "section": lambda x: 2 * pi * (p.r_base + x) * p.thickness,
        "perimeter": lambda x: 4 * pi * (p.r_base + x),
    }


def annular_fin(p):
    rim = 2 * pi * p.r_tip * p.thickness
    return _fin_answers(p, p.T_fluid, p.r_tip - p.r_base, **_disc(p), tip_area=rim)[1]


@pytest.mark.parametrize(
    "solution",
    [
        furnace_wall_three_layers,
        sheathed_wire_current_limit,
        glass_tube_wall_doubled,
        steel_pipe_wall_conduction,
        heated_annulus_variable_conductivity,
        double_glazing,
        square_spine_insulated_tip,
        straight_fin_convecting_tip,
        triangular_fin,
        annular_fin,
    ],
)
def test_another_method_gives_the_same_values(solution):
    assert worst_miss(solution.__name__, solution) < 0.01


def test_a_corrected_length_earns_the_marks():
    def corrected(p):
        t, length, base = p.thickness / 12, p.length / 12, p.T_base - p.T_fluid
        m, longer = sqrt(2 * p.h / (p.k * t)), length + t / 2
        return {
            "T_mid": p.T_fluid + base * cosh(m * (longer - length / 2)) / cosh(m * longer),
            "T_tip": p.T_fluid + base * cosh(m * (longer - length)) / cosh(m * longer),
            "heat_rate": p.k * p.width * t * m * base * tanh(m * longer),
        }

    assert worst_miss("straight_fin_convecting_tip", corrected, count=100) < 1


def test_a_corrected_radius_earns_the_marks():
    def corrected(p):
        length = p.r_tip + p.thickness / 2 - p.r_base
        excess, heat = fin(length, p.k, p.h, **_disc(p), tip_area=0)
        base = p.T_base - p.T_fluid
        rim = at(excess, (p.r_tip - p.r_base) / length)
        return {"T_tip": p.T_fluid + base * rim, "heat_rate": base * heat}

    assert worst_miss("annular_fin", corrected, count=60) < 1


def test_a_thin_pipe_wall_with_its_mean_area_earns_the_marks():
    def thin(p):
        area, wall = pi * (p.d_in + p.d_out) / 2 * p.length, (p.d_out - p.d_in) / 2
        return {"heat_rate": p.k * area * (p.T_in - p.T_out) / wall}

    assert worst_miss("steel_pipe_wall_conduction", thin, count=100) < 1
