"""Each convection problem, solved again by `ht` or by integrating its equations."""

from math import hypot, log, log10, pi, sqrt

import ht
from pytest import approx
from scipy.integrate import solve_ivp
from scipy.optimize import brentq
from support.si_solutions import assert_agrees, solve_stated


def test_short_tube_by_marching_along_it():
    def solution(v):
        Re = v.mass_flow / (pi * v.diameter**2 / 4) * v.diameter / v.mu
        Nu = 1.63 + 0.08 * Re**0.7 * (v.cp * v.mu / v.k) ** 0.35
        rate = pi * Nu * v.k / (v.mass_flow * v.cp)
        march = solve_ivp(lambda _, T: rate * (v.T_wall - T), (0, v.length), [v.T_inlet], rtol=1e-9)
        return [march.y[0, -1]]

    assert_agrees("air_heated_in_short_tube", solution)


def test_short_tube_keeps_the_groups_of_the_source_units():
    solved = solve_stated("air_heated_in_short_tube")
    assert solved["Re"] == approx(4 * 1.1321e-8 * 12 / (pi * 1.17418e-10), rel=1e-4)
    assert solved["Pr"] == approx(1.002e8 * 1.17418e-10 / 0.017, rel=1e-4)


def test_duct_by_a_balance_on_the_wall():
    def solution(v):
        Re = 4 * v.mass_flow / (pi * v.diameter * v.mu)
        h = ht.turbulent_Dittus_Boelter(Re, v.Pr, heating=False) * v.k / v.diameter
        wall = (h * v.T_outlet + v.h_outside * v.T_ambient) / (h + v.h_outside)
        lost = v.mass_flow * v.cp * (v.T_inlet - v.T_outlet)
        return -lost, v.h_outside * (wall - v.T_ambient), wall

    assert_agrees("hot_air_duct_exit_wall", solution)


def test_water_pipe_in_the_stanton_form():
    def solution(v):
        Re = 4 * v.mass_flow / (pi * v.diameter * v.density * v.nu)
        shear = 1 / (sqrt(8) * (1.82 * log10(Re) - 1.64))
        St = shear / (1.07 / shear + 12.7 * (v.Pr ** (2 / 3) - 1))
        ratio = v.mu_bulk / v.mu_wall
        return St * Re * v.Pr * ratio**0.11 * v.k / v.diameter, 8 * shear**2 * (7 - ratio) / 6

    assert_agrees("turbulent_water_pipe_petukhov", solution)


def test_viscous_liquid_by_ht():
    def solution(v):
        Re = v.density * v.volume_flow / (pi * v.diameter**2 / 4) * v.diameter / v.mu
        Pr = v.cp * v.mu / v.k
        Nu = ht.laminar_entry_Seider_Tate(Re, Pr, v.length, v.diameter, v.mu, v.mu_wall)
        return [Nu * v.k / v.diameter]

    assert_agrees("viscous_liquid_sieder_tate", solution)


def test_plate_by_ht():
    def solution(v):
        Nu = ht.Nu_horizontal_plate_laminar_Baehr(v.velocity * v.length / v.nu, v.Pr)
        heat = Nu * v.k * v.width * (v.T_plate - v.T_air)
        return Nu * v.k / v.length, heat, 4.92 * 0.664 * v.length / Nu

    assert_agrees("laminar_flat_plate_air", solution)


def test_hot_wire_by_searching_for_the_speed():
    def solution(v):
        def surplus(speed):
            forced = 0.62 * sqrt(speed * v.diameter / v.nu) * v.Pr ** (1 / 3)
            Nu = 0.3 + forced / (1 + (0.4 / v.Pr) ** (2 / 3)) ** 0.25
            return v.power_per_length - pi * Nu * v.k * (v.T_wire - v.T_air)

        return [brentq(surplus, 0, 300)]

    assert_agrees("hot_wire_air_speed", solution)


def test_hot_wire_printed_value_follows_from_both_slips():
    with_short_pi = solve_stated("hot_wire_air_speed", power_per_length=17.8 * pi / 3.14)
    assert with_short_pi["velocity"] + 0.2 == approx(73.895, abs=5e-4)


def test_tube_bank_by_the_log_mean_and_the_narrowest_gap():
    def solution(v):
        S_T, S_L, D = v.pitch_transverse, v.pitch_longitudinal, v.diameter
        gap = min(S_T - D, 2 * (hypot(S_L, S_T / 2) - D))
        Re = v.velocity * S_T / gap * D / v.nu
        # ht takes nearly equal pitches for an in-line bank, so it is asked at a ratio of 1.5.
        deep = ht.Nu_Zukauskas_Bejan(Re, v.Pr, 20, 1, 1.5, v.Pr_surface)
        h = v.row_factor * deep * (S_T / S_L / 1.5) ** 0.2 * v.k / D
        capacity = v.density * v.velocity * v.tubes_per_row * S_T * v.cp

        def surplus(rise):
            mean = ht.LMTD(v.T_tube, v.T_tube, v.T_air, v.T_air + rise)
            return h * v.tubes * pi * D * mean - capacity * rise

        return h, capacity * brentq(surplus, 0.01, v.T_tube - v.T_air - 0.01)

    assert_agrees("staggered_tube_bank", solution)


# The next three go through Gr Pr. That is as fair as the statement's own form only while the
# cases keep nu, alpha and Pr consistent, so each gets a fifth of the tolerance.


def test_oil_line_by_ht():
    def solution(v):
        excess = v.T_line - v.T_air
        Gr = v.g_earth * excess / v.T_air * v.diameter**3 / v.nu**2
        numbers = [
            ht.Nu_horizontal_cylinder_Churchill_Chu(v.Pr, g * Gr) for g in (v.g_low, v.g_high)
        ]
        return [pi * Nu * v.k * excess for Nu in numbers]

    assert_agrees("oil_line_in_microgravity", solution, share=0.2)


def test_fire_screen_by_ht():
    def solution(v):
        excess = v.T_surface - v.T_air
        Gr = v.g * v.beta * excess * v.height**3 / v.nu**2
        return Gr * v.Pr, ht.Nu_vertical_plate_Churchill(v.Pr, Gr) * v.k * v.width * excess

    assert_agrees("fire_screen_vertical_plate", solution, share=0.2)


def test_annulus_by_the_form_based_on_the_gap():
    def solution(v):
        excess, gap = v.T_inner - v.T_outer, (v.d_outer - v.d_inner) / 2
        Ra_gap = v.g * v.beta * excess * gap**3 / v.nu**2 * v.Pr
        shape = log(v.d_outer / v.d_inner) ** 4 / (v.d_inner**-0.6 + v.d_outer**-0.6) ** 5 / gap**3
        k_eff = 0.386 * v.k * (v.Pr / (0.861 + v.Pr) * shape * Ra_gap) ** 0.25
        return [excess / ht.R_cylinder(v.d_inner, v.d_outer, k, 1) for k in (k_eff, v.k_fill)]

    assert_agrees("annular_air_gap", solution, share=0.2)
