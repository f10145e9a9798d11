"""Synthetic submission: right work, written from the statements alone."""

from math import pi

from scipy.optimize import fsolve


def concentric_grey_cylinders(r_inner, r_outer, eps_inner, eps_outer, T_inner, T_outer, sigma):
    ft2_per_inch = 2 * pi * r_inner / 144
    resistance = 1 / eps_inner + r_inner / r_outer * (1 / eps_outer - 1)
    return sigma * ft2_per_inch * (T_inner**4 - T_outer**4) / resistance


def lava_crust_thickness(T_interior, T_surface, T_surroundings, emissivity, area, k, sigma):
    flux = emissivity * sigma * ((T_surface + 273) ** 4 - (T_surroundings + 273) ** 4)
    metres = k * (T_interior - T_surface) / flux
    return {"net_heat_gain": -flux * area / 1000, "crust": metres * 100}


def nitrogen_line_radiation_shield(T_line, T_chamber, d_line, d_shield, emissivity, sigma):
    A_line = pi * d_line
    A_shield = pi * d_shield
    drive = sigma * (T_chamber**4 - T_line**4)
    bare = emissivity * A_line * drive
    R_in = (1 / emissivity + A_line / A_shield * (1 / emissivity - 1)) / A_line
    R_out = 1 / (emissivity * A_shield)
    shielded = drive / (R_in + R_out)
    T_shield = (T_chamber**4 - shielded * R_out / sigma) ** 0.25
    return bare, 100 * (bare - shielded) / bare, T_shield


def one_layer_greenhouse(solar_constant, albedo, emissivity, sigma):
    absorbed = solar_constant * (1 - albedo) / 4
    return (absorbed / (sigma * (1 - emissivity / 2))) ** 0.25


def thermocouple_radiation_error(h, emissivity, sigma, T_gas, T_wall):
    gas = T_gas + 460
    wall = T_wall + 460
    junction = fsolve(lambda T: h * (gas - T) - emissivity * sigma * (T**4 - wall**4), gas)
    return junction - 460
