"""Free convection from a thin hot line at small fractions of the Earth's gravity."""

from math import pi

from heatmark.physics.curves import Curves, marker, trace
from heatmark.physics.natural_convection import horizontal_cylinder, rayleigh

from heatmark import mistake, plot


def beta(T_air: float) -> float:
    r"""Expansion coefficient of the air.

    An ideal gas at constant pressure expands in proportion to its absolute temperature.

    .. math:: \beta = 1 / T_{air}
    """
    return 1 / T_air


def Ra_earth(
    T_line: float,
    T_air: float,
    diameter: float,
    g_earth: float,
    beta: float,
    nu: float,
    alpha: float,
) -> float:
    r"""Rayleigh number that the line would have on the Earth.

    Gravity enters only here, and in proportion, so each fraction simply scales this number.

    .. math:: Ra_e = \frac{g_e \beta (T_{line} - T_{air}) D^3}{\nu \alpha}
    """
    return rayleigh(T_line - T_air, diameter, g=g_earth, beta=beta, nu=nu, alpha=alpha)


def loss_per_Nu(k: float, T_line: float, T_air: float) -> float:
    r"""Heat loss per unit length for each unit of the Nusselt number.

    The coefficient is :math:`Nu\,k/D` and the perimeter is :math:`\pi D`, so the diameter cancels.

    .. math:: q'_0 = \pi k (T_{line} - T_{air})
    """
    return pi * k * (T_line - T_air)


def loss_g1(g1: float, Ra_earth: float, Pr: float, loss_per_Nu: float) -> float:
    r"""Heat loss at the lowest gravity.

    The air hardly moves, and the constant 0.60 dominates the correlation.

    .. math:: q'_1 = q'_0\,Nu(g_1 Ra_e), \quad Nu(Ra) =
              \left(0.60 + \frac{0.387\,Ra^{1/6}}{[1 + (0.559/Pr)^{9/16}]^{8/27}}\right)^2
    """
    return loss_per_Nu * horizontal_cylinder(g1 * Ra_earth, Pr)


def loss_g2(g2: float, Ra_earth: float, Pr: float, loss_per_Nu: float) -> float:
    r"""Heat loss at the second gravity.

    Ten times the gravity raises the buoyant term by less than half.

    .. math:: q'_2 = q'_0\,Nu(g_2 Ra_e)
    """
    return loss_per_Nu * horizontal_cylinder(g2 * Ra_earth, Pr)


def loss_g3(g3: float, Ra_earth: float, Pr: float, loss_per_Nu: float) -> float:
    r"""Heat loss at the third gravity.

    The Nusselt number is still near 1 or below, so the warm air is much wider than the line.

    .. math:: q'_3 = q'_0\,Nu(g_3 Ra_e)
    """
    return loss_per_Nu * horizontal_cylinder(g3 * Ra_earth, Pr)


def loss_g4(g4: float, Ra_earth: float, Pr: float, loss_per_Nu: float) -> float:
    r"""Heat loss at the highest gravity.

    Only now is the buoyant term comparable with the constant.

    .. math:: q'_4 = q'_0\,Nu(g_4 Ra_e)
    """
    return loss_per_Nu * horizontal_cylinder(g4 * Ra_earth, Pr)


@mistake(replaces="beta", hint="This problem takes β = 1 / `T_air`.")
def film_expansion(T_line: float, T_air: float) -> float:
    """Took β at the film temperature.

    Some books do, but this problem takes it at the temperature of the surrounding air.
    """
    return 2 / (T_line + T_air)


@mistake(replaces="Ra_earth", hint="Multiply each fraction by `g_earth`.")
def fraction_as_gravity(Ra_earth: float, g_earth: float) -> float:
    """Used the fraction of gravity as the acceleration itself.

    The fractions have no unit. The acceleration is a fraction times the Earth's gravity.
    """
    return Ra_earth / g_earth


@mistake(replaces="Ra_earth", hint="Cube the diameter, not the radius.")
def radius_cubed(Ra_earth: float) -> float:
    """Based the Rayleigh number on the radius.

    The correlation was fitted with the diameter, so the number comes out 8 times too small.
    """
    return Ra_earth / 8


@plot(x=("Fraction of the Earth's gravity", "dimensionless"), y=("Heat loss", "W/m"), log="x")
def against_gravity(g1: float, g4: float, Ra_earth: float, Pr: float, loss_per_Nu: float) -> Curves:
    """The loss levels off as gravity fades, because conduction through the air remains."""

    def loss(fraction: float) -> float:
        return loss_per_Nu * horizontal_cylinder(fraction * Ra_earth, Pr)

    return {
        "Churchill-Chu": trace(loss, g1 / 2, 1, log=True),
        "Lowest gravity": marker(g1, loss(g1)),
        "Highest gravity": marker(g4, loss(g4)),
    }
