"""The shared conduction relations, against ht, numerical solutions and their own limits."""

from math import exp, inf, pi, sqrt

import ht
import pytest
from pytest import approx
from scipy.integrate import solve_ivp
from support.finite_volumes import HELD, at, mean, transient

from heatmark.authoring import OutsideModel
from heatmark.physics import convective_series as series
from heatmark.physics import fins, semi_infinite
from heatmark.physics.curves import trace
from heatmark.physics.fixed_surface import fourier_number_at, generation_rise, slab_fraction
from heatmark.physics.lumped import lumped_temperature, lumped_time
from heatmark.physics.radiating_lump import radiating_temperature
from heatmark.physics.resistances import cylinder_resistance, film_resistance, plane_resistance

POSITIONS = (0, 0.4, 0.9, 1)


def test_resistances_agree_with_ht():
    assert plane_resistance(0.02, 0.8, 3) == approx(ht.k_to_R(0.8, 0.02, 3))
    assert cylinder_resistance(0.9, 1.3, 20, 10) == approx(ht.R_cylinder(0.9, 1.3, 20, 10))


def test_a_tube_with_two_films_agrees_with_ht():
    tube = ht.cylindrical_heat_transfer(Ti=400, To=300, hi=50, ho=8, Di=0.1, ts=[0.02], ks=[0.3])
    films = film_resistance(50, pi * 0.1) + film_resistance(8, pi * 0.14)
    assert 100 / (films + cylinder_resistance(0.1, 0.14, 0.3)) == approx(tube["Q"])


@pytest.mark.parametrize(("r_tip", "k"), [(0.015, 200), (0.03, 200), (0.06, 15)])
def test_a_disc_fin_with_an_insulated_rim_agrees_with_ht(r_tip, k):
    r_base, t, h = 0.0125, 4e-4, 58
    m = fins.fin_parameter(h, k, 2, t)
    drawn = fins.annular_fin_heat(m * r_base, fins.annular_fin_mix(m * r_tip))
    efficiency = k * 2 * pi * r_base * t * m * drawn / (h * 2 * pi * (r_tip**2 - r_base**2))
    assert efficiency == approx(ht.fin_efficiency_Kern_Kraus(2 * r_base, 2 * r_tip, t, k, h))


def test_a_fin_whose_tip_takes_what_an_endless_one_would_is_endless():
    assert fins.uniform_fin_excess(1.3, 0.6, tip_loss=1) == approx(exp(-1.3 * 0.6))
    assert fins.uniform_fin_heat(1.3, tip_loss=1) == approx(1)


@pytest.mark.parametrize("Fo", [0.005, 0.15, 1.5])
@pytest.mark.parametrize("Bi", [0.02, 1, 30])
def test_convective_series_agree_with_finite_volumes(Bi, Fo):
    slab, sphere = transient(Bi, Fo), transient(Bi, Fo, power=2)
    assert series.cooled_slab_mean(Bi, Fo) == approx(mean(slab), abs=2e-4)
    for x in POSITIONS:
        assert series.cooled_slab_fraction(Bi, Fo, x) == approx(at(slab, x), abs=2e-4)
        assert series.cooled_sphere_fraction(Bi, Fo, x) == approx(at(sphere, x), abs=2e-4)


@pytest.mark.parametrize("Fo", [1e-4, 1e-3])
def test_an_early_slab_is_semi_infinite(Fo):
    for x in POSITIONS:
        change = semi_infinite.convective_change((1 - x) / (2 * sqrt(Fo)), 20 * sqrt(Fo))
        assert series.cooled_slab_fraction(20, Fo, x) == approx(1 - change, abs=1e-10)


@pytest.mark.parametrize("Fo", [0.005, 0.049, 0.051, 0.7])
def test_fixed_surface_solutions_agree_with_finite_volumes(Fo):
    chilled, heated = transient(HELD, Fo), transient(HELD, Fo, start=0, source=1)
    for x in POSITIONS:
        assert slab_fraction(Fo, x) == approx(at(chilled, x), abs=2e-4)
        assert generation_rise(Fo, x) == approx(at(heated, x), abs=1e-5)


@pytest.mark.parametrize("share", [0.01, 0.5, 0.99])
def test_inverses_undo_their_functions(share):
    assert slab_fraction(fourier_number_at(share)) == approx(share)
    eta = semi_infinite.fixed_surface_eta(share)
    assert semi_infinite.fixed_surface_change(eta) == approx(share)
    assert semi_infinite.convective_eta(share, inf) == approx(eta)
    eta = semi_infinite.convective_eta(share, 100)
    assert semi_infinite.convective_change(eta, 100) == approx(share)


@pytest.mark.parametrize("T_start", [280, 400])
def test_a_lump_agrees_with_integration(T_start):
    end = solve_ivp(lambda _, T: 0.02 * (300 - T), (0, 70), [T_start], rtol=1e-10).y[0, -1]
    assert lumped_temperature(0.02, 70, T_start, 300) == approx(end)
    assert lumped_time(0.02, T_start, end, 300) == approx(70, rel=1e-5)


@pytest.mark.parametrize("T_surroundings", [3, 300, 1100])
@pytest.mark.parametrize("time", [0, 100, 1e5])
def test_a_radiating_lump_agrees_with_integration(time, T_surroundings):
    history = solve_ivp(
        lambda _, T: 1e-12 * (T_surroundings**4 - T**4), (0, time), [1200], rtol=1e-9
    )
    assert radiating_temperature(1e-12, time, 1200, T_surroundings) == approx(history.y[0, -1])


def test_a_trace_ends_exactly_at_its_limits():
    xs, ys = trace(sqrt, 0.1, 10, log=True)
    assert (xs[0], xs[-1], ys[-1]) == (0.1, 10, sqrt(10))
    assert xs[len(xs) // 2] == approx(1)


@pytest.mark.parametrize(
    ("relation", "arguments"),
    [
        (plane_resistance, (-0.1, 1)),
        (cylinder_resistance, (2, 1, 1)),
        (film_resistance, (0,)),
        (fins.fin_parameter, (500, 1, 2, 0.01)),
        (fins.uniform_fin_excess, (1, 1.1)),
        (fins.triangular_fin_excess, (1, -0.1)),
        (fins.annular_fin_excess, (2, 1, 0)),
        (series.cooled_slab_fraction, (1, 1e-5, 0)),
        (series.cooled_slab_fraction, (0, 1, 0)),
        (series.cooled_sphere_fraction, (1, 1, 1.1)),
        (slab_fraction, (-1,)),
        (generation_rise, (0.001,)),
        (fourier_number_at, (1.2,)),
        (semi_infinite.fixed_surface_eta, (1.2,)),
        (semi_infinite.convective_eta, (0.9, 0.5)),
        (lumped_time, (1, 400, 290, 300)),
        (radiating_temperature, (1e-12, 1, 300, 400)),
    ],
)
def test_a_relation_refuses_what_is_outside_its_range(relation, arguments):
    with pytest.raises(OutsideModel):
        relation(*arguments)
