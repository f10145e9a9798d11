"""Synthetic submission: right work, written from the statements alone."""

from math import exp, log, pi, sqrt


def hot_wire_air_speed(diameter, T_air, T_wire, power_per_length, k, Pr, nu):
    h = power_per_length / (pi * diameter * (T_wire - T_air))
    Nu = h * diameter / k
    bracket = (1 + (0.4 / Pr) ** (2 / 3)) ** 0.25
    Re = ((Nu - 0.3) * bracket / (0.62 * Pr ** (1 / 3))) ** 2
    return Re * nu / diameter


def laminar_flat_plate_air(T_air, T_plate, velocity, length, width, Pr, k, nu):
    Re = velocity * length / nu
    Nu = 0.664 * sqrt(Re) * Pr ** (1 / 3)
    h = Nu * k / length
    q = h * length * width * (T_plate - T_air)
    delta = 4.92 * length / sqrt(Re) / Pr ** (1 / 3)
    return {"h_mean": h, "heat_rate": q, "thermal_layer": delta * 1000, "Re": Re, "Nu": Nu}


def staggered_tube_bank(
    velocity, T_air, T_tube, diameter, pitch_transverse, pitch_longitudinal, density, cp, nu, k,
    Pr, Pr_surface, row_factor, tubes, tubes_per_row,
):  # fmt: skip
    fastest = velocity * pitch_transverse / (pitch_transverse - diameter)
    Re = fastest * diameter / nu
    C = 0.35 * (pitch_transverse / pitch_longitudinal) ** 0.2
    Nu = row_factor * C * Re**0.6 * Pr**0.36 * (Pr / Pr_surface) ** 0.25
    h = Nu * k / diameter
    flow = density * velocity * tubes_per_row * pitch_transverse
    surface = tubes * pi * diameter
    dT_in = T_tube - T_air
    dT_out = dT_in * exp(-h * surface / (flow * cp))
    log_mean = (dT_in - dT_out) / log(dT_in / dT_out)
    return h, h * surface * log_mean / 1000
