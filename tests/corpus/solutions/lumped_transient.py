"""Synthetic submission: right work, written from the statements alone."""

from math import exp, log

from scipy.integrate import solve_ivp


def billet_radiative_cooling(
    side, length, density, cp, emissivity, sigma, T_start, T_surroundings, time
):
    A = 4 * side * length + 2 * side**2
    mass = density * side**2 * length

    def dTdt(t, T):
        return -emissivity * sigma * A * (T**4 - T_surroundings**4) / (mass * cp)

    return solve_ivp(dTdt, (0, time), [T_start]).y[0, -1]


def thermocouple_bead_sizing(h, cp, density, time_constant, T_start, T_gas, T_target):
    D = 6 * h * time_constant / (density * cp)
    t = time_constant * log((T_start - T_gas) / (T_target - T_gas))
    return {"diameter": D, "time": t}


def wire_cooling_in_air(heat_capacity, area, h, T_start, T_air, t1, t2, t3):
    tau = heat_capacity / (h * area)
    return [T_air + (T_start - T_air) * exp(-t / tau) for t in (t1, t2, t3)]
