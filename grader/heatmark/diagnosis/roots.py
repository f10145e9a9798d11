"""Ridders' method. Importing SciPy's would add half a second to a class or a self-check."""

import math
from collections.abc import Callable

Point = tuple[float, float]
"""An argument, and the function's value there."""

_CLOSE = 1e-9
_MOST_ROUNDS = 30


def root_between(function: Callable[[float], float], a: Point, b: Point) -> float | None:
    """`a` and `b` have values of opposite signs. None if no root is found."""
    last = math.nan
    for _ in range(_MOST_ROUNDS):
        middle = (a[0] + b[0]) / 2
        at_middle = function(middle)
        spread = math.hypot(at_middle, math.sqrt(abs(a[1])) * math.sqrt(abs(b[1])))
        if not 0 < spread < math.inf:
            return None
        guess = middle + (middle - a[0]) * math.copysign(1, a[1]) * at_middle / spread
        at_guess = function(guess)
        if at_guess == 0 or math.isclose(guess, last, rel_tol=_CLOSE):
            return guess
        last = guess
        other = next((p for p in ((middle, at_middle), a, b) if p[1] * at_guess < 0), None)
        if other is None:
            return None
        a, b = other, (guess, at_guess)
    return None
