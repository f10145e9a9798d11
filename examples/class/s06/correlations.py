"""Synthetic submission: a helper that homework.py imports."""

from math import pi


def air_in_a_tube(m_dot, D, mu, k, Pr):
    return 0.023 * (4 * m_dot / (pi * D * mu)) ** 0.8 * Pr**0.3 * k / D
