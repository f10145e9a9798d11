"""Synthetic submission: right work, written from the statements alone."""

from math import cos, exp, log, pi, sqrt

from scipy.optimize import brentq


def evaporating_surface_temperature(T_air, density, molar_mass, latent_heat, cp, Le, R):
    h_over_hm = density * cp * Le ** (2 / 3)

    def imbalance(T):
        p = exp(56.97 - 6679 / T - 4.65 * log(T))
        vapour = p * molar_mass / (R * T)
        return h_over_hm * (T_air - T) - latent_heat * vapour

    return brentq(imbalance, 250, T_air)


def naphthalene_plate_sublimation(
    T, velocity, length, M_naphthalene, M_air, nu, D, density, pressure
):
    Re = velocity * length / nu
    Sc = nu / D
    h_m = 0.664 * sqrt(Re) * Sc ** (1 / 3) * D / length
    p = 133.32 * 10 ** (11.45 - 3729.3 / T)
    x = p / pressure
    w = x * M_naphthalene / (x * M_naphthalene + (1 - x) * M_air)
    return h_m * density * w


def stefan_tube_water(path, T, p_vapour, D, pressure, R):
    p = p_vapour * 133.32
    c = pressure / (R * T)
    return c * D / path * log(pressure / (pressure - p))


def urea_leaching_from_agar(c_start, thickness, D, time, depth):
    L = thickness / 2 / 1000
    x = L - depth / 1000
    Fo = D * time * 3600 / L**2
    centre = c_start * 4 / pi * exp(-(pi**2) / 4 * Fo)
    thin = c_start * 4 / pi * exp(-(pi**2) * Fo)
    return centre, centre * cos(pi / 2 * x / L), thin


def wood_slab_drying(half_thickness, D, c_start, c_surface, time):
    L = half_thickness / 12
    Fo = D * time / L**2
    left = 4 / pi * exp(-((pi / 2) ** 2) * Fo)
    return {"centre_moisture": c_surface + left * (c_start - c_surface), "Fo": Fo}
