"""Each function is a step. Its parameters name inputs or other steps.

Steps take and return SI floats, with temperatures in kelvin, so they convert nothing. Shared
relations are in `heatmark.physics`. Start a helper's name with an underscore.
"""

from heatmark import condition, mistake


def R_wall(L: float, k: float, A: float) -> float:
    r"""Resistance of the wall.

    The temperature falls in a straight line through a plane wall.

    .. math:: R_{wall} = \frac{L}{k A}
    """
    return L / (k * A)


def R_film(h: float, A: float) -> float:
    r"""Resistance of the air film.

    .. math:: R_{film} = \frac{1}{h A}
    """
    return 1 / (h * A)


def q(T_in: float, T_air: float, R_wall: float, R_film: float) -> float:
    r"""Rate of heat loss.

    The same heat crosses the wall and then the film, so their resistances add.

    .. math:: q = \frac{T_{in} - T_{air}}{R_{wall} + R_{film}}
    """
    return (T_in - T_air) / (R_wall + R_film)


@condition
def heat_flows_out(T_in: float, T_air: float) -> bool:
    """The wall is warmer than the air."""
    return T_in > T_air


@mistake(replaces="R_film", hint="Add the film's resistance to the wall's.")
def film_left_out() -> float:
    """Left out the air film.

    The outer face is warmer than the air, because the film resists the heat too.
    """
    return 0.0
