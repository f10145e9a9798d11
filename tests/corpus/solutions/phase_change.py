"""Synthetic submission: right work, written from the statements alone."""

from math import erf, exp, pi, sqrt

from scipy.integrate import quad
from scipy.optimize import brentq


def film_condensation_vertical_strip(
    T_sat, T_wall, height, Pr, latent_heat, cp, rho_liquid, rho_vapour, k, mu, g
):
    dT = T_sat - T_wall
    h_fg = latent_heat * 1000
    Ja = cp * dT / h_fg
    h_prime = h_fg * (1 + (0.683 - 0.228 / Pr) * Ja)
    buoyancy = rho_liquid * (rho_liquid - rho_vapour) * g
    delta = (4 * k * mu * dT * height / (buoyancy * h_prime)) ** 0.25
    h = 4 / 3 * k / delta
    q = h * height * dT
    return delta * 1000, q / 1000, q / h_prime


def ice_layer_on_brine_cooled_wall(
    T_brine, T_water, T_freeze, thickness, h_water, h_brine, latent_heat, density, k_ice
):
    q_water = h_water * (T_water - T_freeze)

    def seconds_per_metre(x):
        q_brine = (T_freeze - T_brine) / (1 / h_brine + x / k_ice)
        return density * latent_heat / (q_brine - q_water)

    return quad(seconds_per_metre, 0, thickness)[0]


def icebox_daily_melt(k, area, thickness, T_out, T_in, time, latent_heat):
    q = k * area * (T_out - T_in) / (thickness / 100)
    return {"heat_rate": q, "ice_melted": q * time * 86400 / latent_heat}


def meat_slab_plank_freezing(
    density, k_frozen, thickness, T_freeze, T_air, h, latent_heat_water, water_fraction
):
    L = water_fraction * latent_heat_water
    return density * L / (T_freeze - T_air) * (thickness / (2 * h) + thickness**2 / (8 * k_frozen))


def neumann_freezing_front(density, k, cp, latent_heat, T_melt, T_surface, time, x1, x2):
    alpha = k / (density * cp)
    dT = T_melt - T_surface
    Ste = cp * dT / latent_heat
    lam = brentq(lambda z: z * exp(z**2) * erf(z) - Ste / sqrt(pi), 0, 5)
    scale = 2 * sqrt(alpha * time)
    return [T_surface + dT * erf(x / scale) / erf(lam) for x in (x1, x2)]
