"""Synthetic submission: right work, written from the statements alone."""

from math import exp, log10, pi, sqrt


def air_heated_in_short_tube(diameter, length, k, cp, mu, mass_flow, T_inlet, T_wall):
    D = diameter / 12
    L = length / 12
    Re = 4 * mass_flow / (pi * D * mu)
    Pr = cp * mu / k
    Nu = 1.63 + 0.08 * Re**0.7 * Pr**0.35
    h = Nu * k / D
    return T_wall - (T_wall - T_inlet) * exp(-h * pi * D * L / (mass_flow * cp))


def hot_air_duct_exit_wall(
    mass_flow, T_inlet, T_outlet, diameter, h_outside, T_ambient, cp, k, mu, Pr
):
    q = mass_flow * cp * (T_outlet - T_inlet)
    Re = 4 * mass_flow / (pi * diameter * mu)
    h = 0.023 * Re**0.8 * Pr**0.3 * k / diameter
    flux = (T_outlet - T_ambient) / (1 / h + 1 / h_outside)
    return {"heat_to_air": q, "exit_flux": flux, "T_wall_exit": T_outlet - flux / h}


def turbulent_water_pipe_petukhov(mass_flow, diameter, density, mu_wall, mu_bulk, Pr, nu, k):
    u = mass_flow / (density * pi * diameter**2 / 4)
    Re = u * diameter / nu
    f0 = 1 / (1.82 * log10(Re) - 1.64) ** 2
    Nu0 = f0 / 8 * Re * Pr / (1.07 + 12.7 * sqrt(f0 / 8) * (Pr ** (2 / 3) - 1))
    ratio = mu_bulk / mu_wall
    return Nu0 * ratio**0.11 * k / diameter, f0 * (7 - ratio) / 6


def viscous_liquid_sieder_tate(mu, mu_wall, density, cp, k, length, volume_flow, diameter):
    D = diameter / 1000
    rho = density * 1000
    u = volume_flow * 1e-6 / (pi * D**2 / 4)
    Re = rho * u * D / mu
    Pr = cp * 1000 * mu / k
    Nu = 1.86 * (Re * Pr * D / length) ** (1 / 3) * (mu / mu_wall) ** 0.14
    return {"h": Nu * k / D, "Re": Re, "Pr": Pr, "Nu": Nu}
