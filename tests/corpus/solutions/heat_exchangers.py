"""Synthetic submission: right work, written from the statements alone."""

from math import exp, log, pi


def double_pipe_oil_cooler_length(
    T_oil_in, T_oil_out, T_water_in, oil_flow, water_flow, d_outer, d_inner, cp_oil, k_oil,
    cp_water, k_water, mu_water, Pr_water, Nu_annulus,
):  # fmt: skip
    q = oil_flow * cp_oil * (T_oil_in - T_oil_out)
    T_water_out = T_water_in + q / (water_flow * cp_water)
    dT1 = T_oil_in - T_water_out
    dT2 = T_oil_out - T_water_in
    dT_lm = (dT1 - dT2) / log(dT1 / dT2)
    Re = 4 * water_flow / (pi * d_inner * mu_water)
    h_i = 0.023 * Re**0.8 * Pr_water**0.4 * k_water / d_inner
    h_o = Nu_annulus * k_oil / (d_outer - d_inner)
    U = 1 / (1 / h_i + 1 / h_o)
    return {"Re_water": Re, "length": q / (U * pi * d_inner * dT_lm), "U": U, "LMTD": dT_lm}


def parallel_flow_rating(T_cold_in, T_hot_in, C_cold, C_hot, area, U):
    C_min = min(C_cold, C_hot)
    C_r = C_min / max(C_cold, C_hot)
    NTU = U * area / C_min
    eps = (1 - exp(-NTU * (1 + C_r))) / (1 + C_r)
    q = eps * C_min * (T_hot_in - T_cold_in)
    return q / 1000, T_hot_in - q / C_hot, T_cold_in + q / C_cold


def two_shell_oil_cooler_area(oil_flow, cp_oil, T_oil_in, T_oil_out, T_water_in, T_water_out, U, F):
    q = oil_flow * cp_oil * (T_oil_in - T_oil_out)
    dT1 = T_oil_in - T_water_out
    dT2 = T_oil_out - T_water_in
    dT_lm = (dT1 - dT2) / log(dT1 / dT2)
    return q / (U * F * dT_lm)
