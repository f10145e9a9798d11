"""Constant factors in words."""

import math

from heatmark.notation import show_number

_WHOLE = (*range(2, 11), 12, 24, 60, 100, 144, 1000, 3600, 10_000, 86_400, 1_000_000)
_NAMED = {**{str(n): n for n in _WHOLE}, "π": math.pi, "2π": math.tau, "ln 10": math.log(10)}


def off_by(ratio: float) -> str:
    """What to say of a value that is `ratio` times the right one."""
    if math.isclose(ratio, -1, rel_tol=2e-3):
        return "has the wrong sign"
    for text, factor in _NAMED.items():
        if math.isclose(ratio, factor, rel_tol=2e-3):
            return f"is too large by a factor of {text}"
        if math.isclose(ratio, 1 / factor, rel_tol=2e-3):
            return f"is too small by a factor of {text}"
    return f"is {show_number(ratio)} times the right value"
