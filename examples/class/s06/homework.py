"""Synthetic submission: two files, with a crash, a misspelt name and unfinished work."""

from math import exp, log, pi

from correlations import air_in_a_tube

name = input("Your name: ")


def ice_bath_flow(D, L, m_dot, T_in, T_s, c_p, mu, k, Pr):
    conductance = air_in_a_tube(m_dot, D, mu, k, Pr) * pi * D * L
    return T_s + (T_in - T_s) * exp(-conductance / (m_dot * c_p))


def ice_bath_tubes(D, m_dot, T_in, T_out, T_s, c_p, mu, k, Pr):
    h = air_in_a_tube(m_dot, D, mu, k, Pr)
    return {"L": m_dot * c_p * log((T_in - T_s) / (T_out - T_s)) / (h * pi * D)}


def miror_fog(rho_water, film, D_AB, C_sat, Y_max, gap):
    return rho_water * film * Y_max**2 / (2 * D_AB * C_sat * gap) / 86400


def tanker_cooling(T_0, T_air, T_end):
    return log((T_air - T_end) / (T_0 - T_air))
