"""Synthetic submission: one typical slip in each problem."""

from math import exp, log, pi


def melting_ice(V, rho_liquid, c_p, T_0, T_melt, m_ice, x_0, U, h_sf, rho_ice):
    water = V * rho_liquid
    T_final = T_melt + (water * c_p * (T_0 - T_melt) - m_ice * h_sf) / ((water + m_ice) * c_p)
    return 60 * rho_ice * h_sf * (x_0 / 12) / (2 * U * (T_0 - T_melt)), T_final


def ice_bath_tubes(N, D, m_dot, T_in, T_out, T_s, V, f_ice, c_p, mu, k, Pr, rho_ice, h_sf):
    Re = 4 * m_dot / (pi * D * mu)
    Nu = 0.023 * Re**0.8 * Pr**0.4
    L = m_dot * c_p * log((T_in - T_s) / (T_out - T_s)) / (pi * Nu * k)
    days = f_ice * V * rho_ice * h_sf / (N * m_dot * c_p * (T_in - T_out) * 86400)
    return {"L": L, "t_melt": days, "Re": Re, "Nu": Nu}


def ice_bath_flow(D, L, m_dot, T_in, T_s, c_p, mu, k, Pr):
    Nu = 0.023 * (4 * m_dot / (pi * D * mu)) ** 0.8 * Pr**0.3
    return T_s + (T_in - T_s) * exp(-Nu * k * pi * 1.56 / (m_dot * c_p))


def mirror_fog(rho_water, film, D_AB, C_sat, Y_max, gap):
    return rho_water * film * Y_max**2 / (D_AB * C_sat * gap) / 86400


def time_of_death(T_body, T_core, T_air, thickness, k, rho, c_p, cooling_rate):
    Fo = 4 / pi**2 * log(4 / pi * (T_body - T_air) / (T_core - T_air))
    return Fo * (thickness / 2) ** 2 * rho * c_p / k, (T_body - T_core) / cooling_rate


def time_of_death_2d(T_body, T_core, T_air, thickness, width, k, rho, c_p):
    decay = pi**2 * k / (rho * c_p) * ((12 / thickness) ** 2 + 1 / width**2)
    return log(16 / pi**2 * (T_body - T_air) / (T_core - T_air)) / decay


def tanker_cooling(D, L, wall, n, k, rho, c_p, T_0, T_air, T_end):
    S = ((3 * pi * D**2 / (0.02 * wall)) ** n + (7.476 * D) ** n) ** (1 / n)
    return rho * c_p * 1000 * pi * D**2 * L / (4 * k * S) * log((T_0 - T_air) / (T_end - T_air))


def core_freeze_thaw(D, L, porosity, T_0, T_frozen, T_end, T_melt, t_transport, **p):
    V, A = pi * D**2 * L / 4e6, pi * D * L / 1e4
    m_water, m_solid = porosity * V * p["rho_water"], (1 - porosity) * V * p["rho_solid"]
    capacity, latent = m_water * p["c_water"] + m_solid * p["c_solid"], m_water * p["h_sf"]
    cold, mild = p["T_chiller"], p["T_fridge"]
    down = capacity * log((T_0 - cold) / (T_frozen - cold)) + latent / (T_melt - cold)
    up = capacity * log((mild - T_frozen) / (mild - T_end)) + latent / (mild - T_melt)
    hours = (down / p["h_chiller"] + up / p["h_fridge"]) / A / 3.6 + t_transport
    return {"t_total": hours, "V": V, "A": A, "capacity": capacity, "latent": latent}
