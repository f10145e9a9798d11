"""Synthetic submission: the thickness is not converted."""


def wall_loss(L, A, k, h, T_in, T_air):
    R_wall, R_film = L / (k * A), 1 / (h * A)
    return {"q": (T_in - T_air) / (R_wall + R_film), "R_wall": R_wall, "R_film": R_film}
