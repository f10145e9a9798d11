"""Lumps, slabs, spheres and deep soil, each solved again numerically, in the stated units."""

from math import cos, exp, pi, sin, sqrt, tan

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq
from support.finite_volumes import GRID, HELD, at, mean, transient
from support.second_opinion import worst_miss


def wire_cooling_in_air(p):
    times = [p.t1, p.t2, p.t3]
    history = solve_ivp(
        lambda _, T: p.h * p.area * (p.T_air - T) / p.heat_capacity,
        (0, p.t3),
        [p.T_start],
        t_eval=times,
        rtol=1e-8,
    )
    return {f"T_at_t{n}": T for n, T in enumerate(history.y[0], 1)}


def billet_radiative_cooling(p):
    surface_per_volume = 4 / p.side + 2 / p.length

    def slope(_, T):
        flux = p.emissivity * p.sigma * (T**4 - p.T_surroundings**4)
        return -flux * surface_per_volume / (p.density * p.cp)

    return {"T_end": solve_ivp(slope, (0, p.time), [p.T_start], rtol=1e-8).y[0, -1]}


def thermocouple_bead_sizing(p):
    def lag(d):
        return p.density * p.cp * (4 / 3 * pi * (d / 2) ** 3) / (p.h * 4 * pi * (d / 2) ** 2)

    d = brentq(lambda d: lag(d) - p.time_constant, 1e-6, 1)
    return {"diameter": d, "time": quad(lambda T: lag(d) / (p.T_gas - T), p.T_start, p.T_target)[0]}


def _groups(p, k, length, hours):
    return p.h * length / k, k * hours / (p.density * p.cp * length**2)


def _wall(p, back, face, average):
    excess = p.T_start - p.T_gas
    return {
        "T_insulated": p.T_gas + excess * back,
        "T_heated": p.T_gas + excess * face,
        "heat_released": p.density * p.cp * p.thickness * excess * (1 - average),
    }


def wall_heated_by_hot_gas(p):
    left = transient(*_groups(p, p.k, p.thickness, p.time))
    inside = {f"T_x0{n}": p.T_gas + (p.T_start - p.T_gas) * at(left, n / 10) for n in (2, 4, 6, 8)}
    return _wall(p, left[0], left[-1], mean(left)) | inside


def sphere_chilled_in_air(p):
    left = transient(*_groups(p, p.k, p.radius / 12, p.time), power=2)
    return {"T_centre": p.T_air + (p.T_start - p.T_air) * left[0]}


def _bar(p, left):
    places = {"T_centre": (0, 0), "T_corner": (-1, -1), "T_x_face": (-1, 0), "T_y_face": (0, -1)}
    return {name: p.T_fluid + (p.T_start - p.T_fluid) * left[ij] for name, ij in places.items()}


def _bar_groups(p):
    hours = p.time / 3600
    return _groups(p, p.k_x, p.half_x / 12, hours), _groups(p, p.k_y, p.half_y / 12, hours)


def test_the_bar_agrees_with_a_grid_that_assumes_no_product():
    nodes = 41

    def diffusion(Bi, Fo):
        step = 1 / (nodes - 1)
        matrix = np.eye(nodes, k=1) - 2 * np.eye(nodes) + np.eye(nodes, k=-1)
        matrix[0, 1] = matrix[-1, -2] = 2
        matrix[-1, -1] -= 2 * Bi * step
        return Fo * matrix / step**2

    def marched(p):
        along_x, along_y = (diffusion(*groups) for groups in _bar_groups(p))
        steps = int(-2 * (along_x[-1, -1] + along_y[-1, -1]))
        left = np.ones((nodes, nodes))
        for _ in range(steps):
            left += (along_x @ left + left @ along_y.T) / steps
        return _bar(p, left)

    assert worst_miss("orthotropic_bar_quench", marched) < 0.05


def slab_with_sudden_heat_generation(p):
    Fo = p.k * p.time / 60 / (p.density * p.cp * p.half_thickness**2)
    source = p.q_gen * p.half_thickness**2 / p.k
    excess = transient(HELD, Fo, start=p.T_start - p.T_surface, source=source)
    names = ["T_near_face", *(f"T_depth_{n}_fifths" for n in (2, 3, 4)), "T_centre"]
    return {name: p.T_surface + at(excess, 1 - n / 5) for n, name in enumerate(names, 1)}


def _deep_soil(p, reach, h, T_cold):
    """Surface temperature and frost depth, in a slab six times as deep as the chill's reach."""
    deep = 6 * reach
    T = T_cold + (p.T_start - T_cold) * transient(h * deep / p.k, 1 / 36)[::-1]
    return T[0], deep * np.interp(p.T_freeze, T, GRID)


def water_main_burial_depth(p):
    reach = sqrt(p.k / (p.density * p.cp) * p.time * 86400)
    return {"depth": _deep_soil(p, reach, HELD / 10, p.T_surface)[1]}


def soil_in_a_cold_wave(p):
    T_surface, depth = _deep_soil(p, sqrt(p.alpha * p.time * 3600), p.h, p.T_air)
    return {"T_surface": T_surface, "frost_depth": depth}


@pytest.mark.parametrize(
    "solution",
    [
        wire_cooling_in_air,
        billet_radiative_cooling,
        thermocouple_bead_sizing,
        wall_heated_by_hot_gas,
        sphere_chilled_in_air,
        slab_with_sudden_heat_generation,
        water_main_burial_depth,
        soil_in_a_cold_wave,
    ],
)
def test_a_numerical_solution_gives_the_same_values(solution):
    assert worst_miss(solution.__name__, solution) < 0.02


def _slab_term(Bi, Fo, n):
    z = brentq(lambda z: z * tan(z) - Bi, n * pi, (n + 0.5) * pi - 1e-9)
    return z, 4 * sin(z) / (2 * z + sin(2 * z)) * exp(-z * z * Fo)


def wall_with_one_term(p):
    z, size = _slab_term(*_groups(p, p.k, p.thickness, p.time), 0)
    return _wall(p, size, size * cos(z), size * sin(z) / z)


def sphere_with_one_term(p):
    Bi, Fo = _groups(p, p.k, p.radius / 12, p.time)
    z = brentq(lambda z: 1 - z / tan(z) - Bi, 1e-3, pi - 1e-3)
    left = 4 * (sin(z) - z * cos(z)) / (2 * z - sin(2 * z)) * exp(-z * z * Fo)
    return {"T_centre": p.T_air + (p.T_start - p.T_air) * left}


def bar_with_four_terms(p):
    def centre_and_face(Bi, Fo):
        terms = [_slab_term(Bi, Fo, n) for n in range(4)]
        return [sum(size * cos(z * x) for z, size in terms) for x in (0, 1)]

    return _bar(p, np.outer(*(centre_and_face(*groups) for groups in _bar_groups(p))))


def heated_slab_with_four_terms(p):
    Fo = p.k * p.time / 60 / (p.density * p.cp * p.half_thickness**2)
    scale, z = p.q_gen * p.half_thickness**2 / p.k, (np.arange(4) + 0.5) * pi
    sizes = 2 * np.sin(z) / z * (p.T_start - p.T_surface - scale / z**2) * np.exp(-z * z * Fo)
    return {
        name: p.T_surface + scale * (1 - x * x) / 2 + sizes @ np.cos(z * x)
        for name, x in {"T_near_face": 0.8, "T_centre": 0}.items()
    }


@pytest.mark.parametrize(
    ("problem_id", "solution"),
    [
        ("wall_heated_by_hot_gas", wall_with_one_term),
        ("sphere_chilled_in_air", sphere_with_one_term),
        ("orthotropic_bar_quench", bar_with_four_terms),
        ("slab_with_sudden_heat_generation", heated_slab_with_four_terms),
    ],
)
def test_as_few_terms_as_the_statement_allows_earn_the_marks(problem_id, solution):
    assert worst_miss(problem_id, solution, count=60) < 1
