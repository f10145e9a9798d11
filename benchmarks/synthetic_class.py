"""A synthetic class on one problem: every submission differs, and every third is wrong."""

from pathlib import Path

PROBLEM = "tanker_cooling"

_SOURCE = """\
import numpy as np
import pint
from scipy.optimize import brentq

ureg = pint.UnitRegistry()
STUDENT = {number}


def tanker_cooling(D, L, wall, n, k, rho, c_p, T_0, T_air, T_end):
    delta_{number} = (wall * ureg.cm).to(ureg.m).magnitude
    S = ((3 * np.pi * D**2 / (2 * delta_{number})) ** n + (7.476 * D) ** n) ** (1 / n)
    beta = k * S / (rho * np.pi * D**2 / 4 * L * c_p * 1000)
    t = brentq(lambda t: T_air + (T_0 - T_air) * np.exp(-beta * t) - T_end, 0, 1e8 + STUDENT)
    return {{"t_cool": t / 60, "S": S, "beta": beta}}
"""
_SLIPS = [
    ("t / 60", "t"),
    ("c_p * 1000", "c_p"),
    ("D**2 / 4", "D**2"),
    ("rho * np.pi", "850 * np.pi"),
    ("7.476 * D", "0"),
    ("(2 * delta", "(0.01 + 2 * delta"),
]


def is_wrong(number: int) -> bool:
    return number % 3 == 2


def source(number: int) -> str:
    text = _SOURCE.format(number=number)
    return text.replace(*_SLIPS[number // 3 % len(_SLIPS)]) if is_wrong(number) else text


def write_class(folder: Path, students: int) -> list[Path]:
    folder.mkdir()
    paths = [folder / f"s{number:05}.py" for number in range(students)]
    for number, path in enumerate(paths):
        path.write_text(source(number), encoding="utf-8")
    return paths
