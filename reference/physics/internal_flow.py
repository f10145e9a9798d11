"""Forced convection inside tubes."""

from heatmark import require


def dittus_boelter(Re: float, Pr: float, *, heating: bool) -> float:
    r"""Nusselt number of fully developed turbulent flow in a smooth tube.

    .. math:: Nu = 0.023\,Re^{0.8} Pr^{n}

    :math:`n` is 0.4 where the wall heats the fluid and 0.3 where it cools it. Holds for
    :math:`Re \ge 10^4` and :math:`0.6 \le Pr \le 160`.
    """
    require(Re >= 1e4, "Dittus-Boelter needs turbulent flow, Re ≥ 10 000.")
    require(0.6 <= Pr <= 160, "Dittus-Boelter needs 0.6 ≤ Pr ≤ 160.")
    return float(0.023 * Re**0.8 * Pr ** (0.4 if heating else 0.3))
