"""Synthetic submission: right work, written from the statements alone."""

from math import log, pi, sqrt


def double_glazing(area, L_pane, L_gap, k_glass, k_air, T_in, T_out):
    R_panes = 2 * L_pane / 100 / (k_glass * area)
    R_air = L_gap / 100 / (k_air * area)
    dT = T_in - T_out
    return dT / (R_panes + R_air), dT / R_panes


def furnace_wall_three_layers(
    T_gas, T_air, h_in, h_out, L_brick, k_brick, L_fibre, k_fibre, L_steel, k_steel
):
    R_brick = L_brick / 100 / k_brick
    R_fibre = L_fibre / 100 / k_fibre
    R_steel = L_steel / 100 / k_steel
    R_total = 1 / h_in + R_brick + R_fibre + R_steel + 1 / h_out
    q = (T_gas - T_air) / R_total
    return {
        "heat_flux": q,
        "T_brick_fibre": T_gas - q * (1 / h_in + R_brick),
        "T_outer": T_air + q / h_out,
        "R_total": R_total,
    }


def glass_tube_wall_doubled(r_in, r_out, T_in, T_out, k):
    r_new = r_in + 2 * (r_out - r_in)
    drive = 2 * pi * k * (T_in - T_out)
    return drive / log(r_out / r_in), drive / log(r_new / r_in)


def heated_annulus_variable_conductivity(r_in, r_out, k_wall, k_slope, q_gen, T_wall):
    a = r_in / 12
    b = r_out / 12

    def temperature(n):
        r = a + n / 9 * (b - a)
        U = q_gen / 4 * (a**2 - r**2 + (b**2 - a**2) * log(r / a) / log(b / a))
        return T_wall + (sqrt(k_wall**2 + 2 * k_slope * U) - k_wall) / k_slope

    return temperature(1), temperature(4), temperature(8)


def sheathed_wire_current_limit(d_wire, sheath_thickness, k_sheath, h, T_air, T_limit, resistivity):
    r1 = d_wire / 2 / 1000
    r2 = r1 + sheath_thickness / 1000
    R_thermal = log(r2 / r1) / (2 * pi * k_sheath) + 1 / (2 * pi * r2 * h)
    q = (T_limit - T_air) / R_thermal
    ohms_per_metre = resistivity / (pi * r1**2)
    return sqrt(q / ohms_per_metre)


def steel_pipe_wall_conduction(length, d_in, d_out, T_in, T_out, k):
    return 2 * pi * k * length * (T_in - T_out) / log(d_out / d_in)
