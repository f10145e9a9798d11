"""Synthetic submission: right work with pint quantities."""

from collections import namedtuple
from dataclasses import dataclass

import numpy as np
import pint
from scipy.integrate import quad
from scipy.optimize import brentq

ureg = pint.UnitRegistry()
Q = ureg.Quantity
Quench = namedtuple("Quench", ["T_final", "t_melt"])


@dataclass
class Design:
    L: Q
    t_melt: Q


def melting_ice(
    V: Q, rho_liquid: Q, c_p: Q, T_0: Q, T_melt: Q, m_ice: Q, x_0: Q, U: Q, h_sf: Q, rho_ice: Q
):
    liquid = V * rho_liquid
    heat = (liquid * c_p * (T_0 - T_melt) / (m_ice * h_sf)).m_as("")
    ratio = (liquid / m_ice).m_as("")

    def excess(size):
        melted = 1 - size**3
        return (heat - melted) / (ratio + melted)

    slowness = quad(lambda size: 1 / excess(size), 0, 1)[0]
    T_final = T_melt.to("K") + (excess(0) * h_sf / c_p).to("K")
    return Quench(T_final, slowness * rho_ice * c_p * x_0 / (2 * U))


def film(m_dot, D, mu, k, Pr):
    Re = (4 * m_dot / (np.pi * D * mu)).to("")
    return 0.023 * Re**0.8 * Pr**0.3 * k / D


def ice_bath_tubes(
    N, D: Q, m_dot: Q, T_in: Q, T_out: Q, T_s: Q, V: Q, f_ice,
    c_p: Q, mu: Q, k: Q, Pr, rho_ice: Q, h_sf: Q,
):  # fmt: skip
    log_mean = (T_in - T_out) / np.log((T_in - T_s) / (T_out - T_s))
    heat = m_dot * c_p * (T_in - T_out)
    L = heat / (film(m_dot, D, mu, k, Pr) * np.pi * D * log_mean)
    return Design(L, f_ice * V * rho_ice * h_sf / (N * heat))


def ice_bath_flow(D: Q, L: Q, m_dot: Q, T_in: Q, T_s: Q, c_p: Q, mu: Q, k: Q, Pr):
    NTU = film(m_dot, D, mu, k, Pr) * np.pi * D * L / (m_dot * c_p)
    return T_s + (T_in - T_s) * np.exp(-NTU)


def mirror_fog(rho_water: Q, film: Q, D_AB: Q, C_sat: Q, Y_max: Q, gap: Q):
    return rho_water * film * Y_max**2 / (2 * D_AB * C_sat * gap)


def slab(Fo):
    odd = np.arange(1, 200, 2)
    return np.sum(
        4 / (np.pi * odd) * np.sin(odd * np.pi / 2) * np.exp(-((odd * np.pi / 2) ** 2) * Fo)
    )


def time_of_death(
    T_body: Q, T_core: Q, T_air: Q, thickness: Q, k: Q, rho: Q, c_p: Q, cooling_rate: Q
):
    Y = ((T_core - T_air) / (T_body - T_air)).m_as("")
    Fo = brentq(lambda Fo: slab(Fo) - Y, 0.01, 5)
    return [Fo * (thickness / 2) ** 2 * rho * c_p / k, (T_body - T_core) / cooling_rate]


def time_of_death_2d(T_body: Q, T_core: Q, T_air: Q, thickness: Q, width: Q, k: Q, rho: Q, c_p: Q):
    Y = ((T_core - T_air) / (T_body - T_air)).m_as("")
    shape = (thickness / width).m_as("") ** 2
    Fo = brentq(lambda Fo: slab(Fo) * slab(shape * Fo) - Y, 0.01, 5)
    return Fo * (thickness / 2) ** 2 * rho * c_p / k


def tanker_cooling(D: Q, L: Q, wall: Q, n, k: Q, rho: Q, c_p: Q, T_0: Q, T_air: Q, T_end: Q):
    S = D * ((1.5 * np.pi * D / wall).m_as("") ** n + 7.476**n) ** (1 / n)
    tau = rho * c_p * np.pi * D**2 * L / (4 * k * S)
    return {"t_cool": tau * np.log((T_0 - T_air) / (T_end - T_air)), "S": S}


def core_freeze_thaw(D: Q, L: Q, t_transport: Q, h_sf: Q, **given):
    depth = D * L / (4 * L + 2 * D)
    water = given["porosity"] * Q(given["rho_water"], "kg/m^3")
    rock = (1 - given["porosity"]) * Q(given["rho_solid"], "kg/m^3")
    capacity = (water * given["c_water"] + rock * given["c_solid"]) * Q(1, "kJ/(kg*K)")
    total = t_transport
    for place, start, end in [("chiller", "T_0", "T_frozen"), ("fridge", "T_frozen", "T_end")]:
        air = given[f"T_{place}"]
        sensible = capacity * np.log((given[start] - air) / (given[end] - air))
        latent = water * h_sf / Q(abs(given["T_melt"] - air), "K")
        total = total + (sensible + latent) * depth / Q(given[f"h_{place}"], "W/(m^2*K)")
    return total
