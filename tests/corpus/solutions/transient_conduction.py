"""Synthetic submission: right work, written from the statements alone."""

from math import cos, erfc, exp, pi, sin, sqrt, tan

from scipy.optimize import brentq
from scipy.special import erfinv


def slab_fraction(Bi, Fo, position):
    total = 0
    for n in range(4):
        z = brentq(lambda z: z * sin(z) - Bi * cos(z), n * pi, n * pi + pi / 2)
        C = 4 * sin(z) / (2 * z + sin(2 * z))
        total += C * exp(-(z**2) * Fo) * cos(z * position)
    return total


def orthotropic_bar_quench(half_x, half_y, k_x, k_y, density, cp, h, T_start, T_fluid, time):
    a = half_x / 12
    b = half_y / 12
    hours = time / 3600
    Bi_x = h * a / k_x
    Bi_y = h * b / k_y
    Fo_x = k_x * hours / (density * cp * a**2)
    Fo_y = k_y * hours / (density * cp * b**2)
    x_mid = slab_fraction(Bi_x, Fo_x, 0)
    x_face = slab_fraction(Bi_x, Fo_x, 1)
    y_mid = slab_fraction(Bi_y, Fo_y, 0)
    y_face = slab_fraction(Bi_y, Fo_y, 1)
    dT = T_start - T_fluid
    return {
        "T_centre": T_fluid + dT * x_mid * y_mid,
        "T_corner": T_fluid + dT * x_face * y_face,
        "T_x_face": T_fluid + dT * x_face * y_mid,
    }


def slab_with_sudden_heat_generation(
    half_thickness, k, density, cp, q_gen, T_start, T_surface, time
):
    Fo = k * time / 60 / (density * cp * half_thickness**2)
    G = q_gen * half_thickness**2 / k

    def temperature(position):
        T = T_surface + G / 2 * (1 - position**2)
        for n in range(4):
            lam = (n + 0.5) * pi
            A = 2 * (-1) ** n / lam * (T_start - T_surface - G / lam**2)
            T += A * exp(-(lam**2) * Fo) * cos(lam * position)
        return T

    return temperature(0.8), temperature(0)


def soil_in_a_cold_wave(T_start, T_air, h, alpha, k, time, T_freeze):
    reach = sqrt(alpha * time * 3600)
    beta = h * reach / k

    def temperature(x):
        eta = x / (2 * reach)
        change = erfc(eta) - exp(2 * eta * beta + beta**2) * erfc(eta + beta)
        return T_start + (T_air - T_start) * change

    return temperature(0), brentq(lambda x: temperature(x) - T_freeze, 0, 1)


def sphere_chilled_in_air(radius, k, density, cp, h, T_start, T_air, time):
    R = radius / 12
    Bi = h * R / k
    Fo = k * time / (density * cp * R**2)
    z = brentq(lambda z: 1 - z / tan(z) - Bi, 0.01, 3.14)
    C = 4 * (sin(z) - z * cos(z)) / (2 * z - sin(2 * z))
    theta = C * exp(-(z**2) * Fo)
    return {"T_centre": T_air + theta * (T_start - T_air), "Bi": Bi, "Fo": Fo}


def wall_heated_by_hot_gas(thickness, k, density, cp, h, T_start, T_gas, time):
    Bi = h * thickness / k
    Fo = k * time / (density * cp * thickness**2)
    z = brentq(lambda z: z * tan(z) - Bi, 0, 1.57)
    theta = 4 * sin(z) / (2 * z + sin(2 * z)) * exp(-(z**2) * Fo)
    dT = T_start - T_gas
    Q = density * cp * thickness * dT * (1 - theta * sin(z) / z)
    return T_gas + dT * theta, T_gas + dT * theta * cos(z), Q


def water_main_burial_depth(k, density, cp, T_start, T_surface, T_freeze, time):
    alpha = k / (density * cp)
    eta = erfinv((T_freeze - T_surface) / (T_start - T_surface))
    return 2 * eta * sqrt(alpha * time * 86400)
