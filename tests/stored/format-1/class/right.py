"""Synthetic submission: right work."""


def wall_loss(L, A, k, h, T_in, T_air):
    return A * (T_in - T_air) / (L / 100 / k + 1 / h)
