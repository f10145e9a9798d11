"""Synthetic submission: right work in plain Python."""

from math import atan, exp, log, pi, sqrt


def melting_ice(V, rho_liquid, c_p, T_0, T_melt, m_ice, x_0, U, h_sf, rho_ice):
    W_liquid = V * rho_liquid
    W_total = W_liquid + m_ice
    H_total = W_liquid * c_p * (T_0 - T_melt) - m_ice * h_sf
    x = x_0 / 12
    N = m_ice / (rho_ice * x**3)
    alpha = 2 * U / (rho_ice * c_p)
    beta = (H_total / (h_sf * rho_ice * N)) ** (1 / 3)
    a = W_total / (rho_ice * N) / beta**3
    y_0 = x / beta
    logarithm = log((1 + y_0) ** 2 / (1 - y_0 + y_0**2)) / 2
    angle = sqrt(3) * atan(sqrt(3) * y_0 / (2 - y_0))
    hours = ((a + 1) / 3 * (logarithm + angle) - y_0) * beta / alpha
    T_final = T_melt + H_total / (W_total * c_p)
    return {"t_melt": hours * 60, "T_final": T_final, "H_total": H_total, "y_0": y_0}


def ice_bath_tubes(N, D, m_dot, T_in, T_out, T_s, V, f_ice, c_p, mu, k, Pr, rho_ice, h_sf):
    Re = 4 * m_dot / (pi * D * mu)
    Nu = 0.023 * Re**0.8 * Pr**0.3
    h = Nu * k / D
    L = m_dot * c_p / (pi * D * h) * log((T_in - T_s) / (T_out - T_s))
    q = N * m_dot * c_p * (T_in - T_out)
    seconds = f_ice * V * rho_ice * h_sf / q
    return {"L": L, "t_melt": seconds / 86400, "Re": Re, "Nu": Nu, "h": h, "q": q}


def ice_bath_flow(D, L, m_dot, T_in, T_s, c_p, mu, k, Pr):
    Re = 4 * m_dot / (pi * D * mu)
    h = 0.023 * Re**0.8 * Pr**0.3 * k / D
    return T_s + (T_in - T_s) * exp(-h * pi * D * L / (m_dot * c_p))


def mirror_fog(rho_water, film, D_AB, C_sat, Y_max, gap):
    B = D_AB * C_sat * gap / (rho_water * film)
    return Y_max**2 / (2 * B) / 86400


def time_of_death(T_body, T_core, T_air, thickness, k, rho, c_p, cooling_rate):
    Y = (T_core - T_air) / (T_body - T_air)
    Fo = 4 / pi**2 * log(4 / (pi * Y))
    alpha = k / (rho * c_p)
    half = thickness / 12 / 2
    return Fo * half**2 / alpha, (T_body - T_core) / cooling_rate


def centre(Fo):
    terms = ((-1) ** n / (2 * n + 1) * exp(-(((n + 0.5) * pi) ** 2) * Fo) for n in range(30))
    return 4 / pi * sum(terms)


def time_of_death_2d(T_body, T_core, T_air, thickness, width, k, rho, c_p):
    Y = (T_core - T_air) / (T_body - T_air)
    alpha = k / (rho * c_p)
    half_x = thickness / 12 / 2
    half_y = width / 2
    early, late = 0.0, 1000.0
    for _ in range(40):
        t = (early + late) / 2
        if centre(alpha * t / half_x**2) * centre(alpha * t / half_y**2) > Y:
            early = t
        else:
            late = t
    return t


def tanker_cooling(D, L, wall, n, k, rho, c_p, T_0, T_air, T_end):
    delta = wall / 100
    S = ((3 * pi * D**2 / (2 * delta)) ** n + (7.476 * D) ** n) ** (1 / n)
    volume = pi * D**2 / 4 * L
    beta = k * S / (rho * volume * c_p * 1000)
    seconds = log((T_0 - T_air) / (T_end - T_air)) / beta
    return {"t_cool": seconds / 60, "S": S, "beta": beta}


def core_freeze_thaw(
    D, L, porosity, T_0, T_frozen, T_end, T_melt, T_chiller, T_fridge, t_transport,
    h_chiller, h_fridge, rho_water, rho_solid, c_water, c_solid, h_sf,
):  # fmt: skip
    radius = D / 100 / 2
    length = L / 100
    V = pi * radius**2 * length
    A = 2 * pi * radius * length + 2 * pi * radius**2
    m_water = porosity * V * rho_water
    m_solid = (1 - porosity) * V * rho_solid
    C = (m_water * c_water + m_solid * c_solid) * 1000
    Q = m_water * h_sf * 1000
    cool = C / (h_chiller * A) * log((T_0 - T_chiller) / (T_frozen - T_chiller))
    freeze = Q / (h_chiller * A * (T_melt - T_chiller))
    warm = C / (h_fridge * A) * log((T_fridge - T_frozen) / (T_fridge - T_end))
    thaw = Q / (h_fridge * A * (T_fridge - T_melt))
    return (cool + freeze + warm + thaw) / 3600 + t_transport
