"""The units that students mix up with one another."""

import math
from functools import cache

from heatmark.bank.units import Unit, parse_unit
from heatmark.notation import show_unit

_METRIC = {"[length]": "m", "[mass]": "kg", "[time]": "s", "[substance]": "mol", "[current]": "A"}
# Within a dimension, the units that formulas are usually worked in come first.
_SI = "m m^2 m^3 kg s K J W Pa J/kg J/(kg*K) J/K J/m^2 W/m W/m^2 W/m^3 W/(m*K) W/(m^2*K)"
_ENGLISH = "ft ft^2 ft^3 lb hr degR lb/ft^3 Btu Btu/hr Btu/(hr*ft) Btu/(hr*ft^2)"
_OTHER = "cm mm in L gal g min day degC degF kJ kW kW/m kW/m^2 percent kmol/m^3 km/hr ft/s"
_ENGLISH_WORDS = ("ft", "Btu", "lb", "gal", "degF", "degR")
_UNIT_WORDS = {
    "s": "seconds",
    "min": "minutes",
    "h": "hours",
    "day": "days",
    "m": "metres",
    "in": "inches",
    "ft": "feet",
    "K": "kelvin",
    "%": "per cent",
    "": "a plain fraction",
}


def in_words(unit: Unit) -> str:
    """A unit as it reads in a sentence, where `in` or `s` alone would not."""
    symbol = show_unit(unit.text)
    return _UNIT_WORDS.get(symbol, symbol)


@cache
def _units(texts: str) -> list[Unit]:
    return [parse_unit(text) for text in texts.split()]


def _others(unit: Unit, candidates: list[Unit]) -> list[Unit]:
    """The candidates of the same dimension that differ from `unit` and from one another."""
    kept = [unit]
    for other in candidates:
        if other.dimensions == unit.dimensions and not any(
            math.isclose(other.scale, k.scale) and math.isclose(other.offset, k.offset)
            for k in kept
        ):
            kept.append(other)
    return kept[1:]


def _si_unit(unit: Unit) -> Unit:
    for named in _units(_SI):
        if named.dimensions == unit.dimensions:
            return named
    above, below = (
        "*".join(
            _METRIC.get(base, "K") + (f"^{abs(power):g}" if abs(power) != 1 else "")
            for base, power in unit.dimensions.items()
            if power * sign > 0
        )
        for sign in (1, -1)
    )
    below = f"({below})" if "*" in below else below
    text = f"{above or 1}/{below}" if below else above or "dimensionless"
    return Unit(text, 1.0, 0.0, unit.dimensions)


def working_units(unit: Unit) -> list[Unit]:
    """What a formula may take a number in `unit` to be in, if nobody converts it."""
    english = unit.text == "in" or any(word in unit.text for word in _ENGLISH_WORDS)
    if unit.is_temperature:
        return _others(unit, _units("degR" if english else "K")) if unit.offset else []
    timed = unit.dimensions == {"[time]": 1}
    return _others(unit, [*(_units(_ENGLISH) if english or timed else []), _si_unit(unit)])


def answer_units(unit: Unit) -> list[Unit]:
    """The other units that an answer asked for in `unit` may come back in."""
    return _others(unit, [_si_unit(unit), *_units(_ENGLISH), *_units(_OTHER)])
