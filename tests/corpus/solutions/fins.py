"""Synthetic submission: right work, written from the statements alone."""

from math import cosh, pi, sinh, sqrt, tanh

import numpy as np
from scipy.special import i0, i1, k0, k1


def annular_fin(r_base, r_tip, thickness, k, h, T_base, T_fluid):
    m = sqrt(2 * h / (k * thickness))
    a = m * r_base
    b = m * r_tip
    at_base = [i0(a), k0(a)]
    at_rim = [k * m * i1(b) + h * i0(b), h * k0(b) - k * m * k1(b)]
    A, B = np.linalg.solve([at_base, at_rim], [T_base - T_fluid, 0])
    slope = m * (A * i1(a) - B * k1(a))
    q = -k * 2 * pi * r_base * thickness * slope
    return {"T_tip": T_fluid + A * i0(b) + B * k0(b), "heat_rate": q}


def square_spine_insulated_tip(side, length, k, h, T_base, T_air):
    a = side / 12
    L = length / 12
    P = 4 * a
    A = a**2
    m = sqrt(h * P / (k * A))
    excess = T_base - T_air
    return T_air + excess / cosh(m * L), sqrt(h * P * k * A) * excess * tanh(m * L)


def straight_fin_convecting_tip(thickness, length, width, k, h, T_base, T_fluid):
    L = length / 12
    A = width * thickness / 12
    P = 2 * width
    m = sqrt(h * P / (k * A))
    B = h / (m * k)
    excess = T_base - T_fluid
    bottom = cosh(m * L) + B * sinh(m * L)
    T_mid = T_fluid + excess * (cosh(m * L / 2) + B * sinh(m * L / 2)) / bottom
    T_tip = T_fluid + excess / bottom
    q = k * A * m * excess * (sinh(m * L) + B * cosh(m * L)) / bottom
    return {"T_mid": T_mid, "T_tip": T_tip, "heat_rate": q, "m": m}


def triangular_fin(base_thickness, length, width, k, h, T_base, T_fluid):
    t = base_thickness / 12
    L = length / 12
    m = sqrt(2 * h / (k * t))
    C = (T_base - T_fluid) / i0(2 * m * L)
    T_mid = T_fluid + C * i0(2 * m * sqrt(L * L / 2))
    q = k * width * t * C * m * i1(2 * m * L)
    return T_mid, T_fluid + C, q
