"""Forced convection over plates, cylinders and banks of tubes."""

from heatmark import require


def laminar_plate(Re: float, Pr: float) -> float:
    r"""Mean Nusselt number of an isothermal flat plate with a laminar boundary layer.

    .. math:: \overline{Nu} = 0.664\,Re^{1/2} Pr^{1/3}

    Both numbers are based on the plate's length. Holds for :math:`Re \le 5 \times 10^5` and
    :math:`Pr \ge 0.6`. With the Schmidt number for :math:`Pr` it gives the Sherwood number.
    """
    require(0 < Re <= 5e5, "The boundary layer stays laminar, Re ≤ 500 000.")
    require(Pr >= 0.6, "The laminar plate relation needs a Prandtl or Schmidt number ≥ 0.6.")
    return float(0.664 * Re**0.5 * Pr ** (1 / 3))
