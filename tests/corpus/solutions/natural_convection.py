"""Synthetic submission: right work, written from the statements alone."""

from math import log, pi


def annular_air_gap(T_inner, T_outer, d_inner, d_outer, k, nu, alpha, beta, Pr, k_fill, g):
    r_i = d_inner / 2
    r_o = d_outer / 2
    dT = T_inner - T_outer
    L_c = 2 * log(r_o / r_i) ** (4 / 3) / (r_i**-0.6 + r_o**-0.6) ** (5 / 3)
    Ra = g * beta * dT * L_c**3 / (nu * alpha)
    k_eff = k * 0.386 * (Pr / (0.861 + Pr)) ** 0.25 * Ra**0.25
    S = 2 * pi / log(r_o / r_i)
    return {"loss_air": S * k_eff * dT, "loss_filled": S * k_fill * dT}


def fire_screen_vertical_plate(T_surface, T_air, height, width, k, nu, alpha, beta, Pr, g):
    dT = T_surface - T_air
    Ra = g * beta * dT * height**3 / (nu * alpha)
    Nu = (0.825 + 0.387 * Ra ** (1 / 6) / (1 + (0.492 / Pr) ** (9 / 16)) ** (8 / 27)) ** 2
    h = Nu * k / height
    return {"Ra": Ra, "heat_rate": h * height * width * dT, "Nu": Nu, "h": h}


def oil_line_in_microgravity(T_line, T_air, diameter, nu, alpha, Pr, k, g_low, g_high, g_earth):
    dT = T_line - T_air

    def loss(fraction):
        Ra = fraction * g_earth / T_air * dT * diameter**3 / (nu * alpha)
        Nu = (0.6 + 0.387 * Ra ** (1 / 6) / (1 + (0.559 / Pr) ** (9 / 16)) ** (8 / 27)) ** 2
        h = Nu * k / diameter
        return h * pi * diameter * dT

    return loss(g_low), loss(g_high)
