"""How close a number must be to count as right."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Tolerance:
    """A fraction of the expected value, or an amount in the unit of the value."""

    amount: float
    relative: bool

    def width(self, expected: float) -> float:
        return self.amount * abs(expected) if self.relative else self.amount

    def allows(self, got: float, expected: float, *, times: float = 1.0) -> bool:
        # The slack keeps a value exactly on the limit from failing by float rounding.
        return abs(got - expected) <= times * self.width(expected) * (1 + 1e-9)

    def fits_a_constant(self, expected: list[float], *, times: float = 1.0) -> bool:
        """Whether one number would be allowed for all of `expected`."""
        highest_floor = max(value - times * self.width(value) for value in expected)
        return highest_floor <= min(value + times * self.width(value) for value in expected)
