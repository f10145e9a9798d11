"""A one-problem assignment and synthetic work for it."""

ASSIGNMENT = """\
title = "Homework 4"
seed = "the secret seed"

[[problems]]
id = "mirror_fog"
points = 10
"""

RIGHT = """\
def mirror_fog(rho_water, film, D_AB, C_sat, Y_max, gap):
    B = D_AB * C_sat * gap / (rho_water * film)
    return Y_max**2 / (2 * B) / 86400
"""
IN_SECONDS = RIGHT.replace(" / 86400", "")
