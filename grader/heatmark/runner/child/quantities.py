"""pint quantities going in and coming out. pint is imported only if the student's code uses it."""

import re
import sys
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Annotated, Any, ForwardRef, get_args, get_origin

_NAMES_A_QUANTITY = re.compile(r"\b(\w*Quantity|Q_?|Qty)\b")


class Refusal(Exception):
    """A value is not a usable number. The text completes a sentence that starts with its name."""


def is_quantity(value: object) -> bool:
    pint = sys.modules.get("pint")
    return pint is not None and isinstance(value, pint.facets.plain.PlainQuantity)


def quantity_class(annotation: Any, namespace: dict[str, Any], depth: int = 0) -> Any:
    """The kind of quantity that an annotation asks for, or None."""
    if annotation is float or depth > 8:
        return None
    if isinstance(annotation, ForwardRef):
        annotation = annotation.__forward_arg__
    if isinstance(annotation, str):
        try:
            inner = [eval(annotation, namespace)]
        except Exception:
            # The name may be imported for type checkers alone.
            return _import_pint().Quantity if _NAMES_A_QUANTITY.search(annotation) else None
    elif get_origin(annotation) is Annotated:
        inner = [get_args(annotation)[0]]
    elif origin := get_origin(annotation):
        inner = [origin, *get_args(annotation)]
    elif isinstance(annotation, type):
        pint = sys.modules.get("pint")
        is_kind = pint and issubclass(annotation, pint.facets.plain.PlainQuantity)
        return annotation if is_kind else None
    elif type(annotation).__name__ in ("TypeAliasType", "NewType"):
        inner = [getattr(annotation, "__value__", None) or annotation.__supertype__]
    else:
        return None
    return next(filter(None, (quantity_class(part, namespace, depth + 1) for part in inner)), None)


def registry_for(kind: Any, namespaces: Iterable[Mapping[str, Any]]) -> Any:
    """The registry of the annotation, else the first in the student's files, else pint's own."""
    pint = _import_pint()
    if (registry := getattr(kind, "_REGISTRY", None)) is not None:
        return registry
    for namespace in namespaces:
        values = list(namespace.values())
        for value in values:
            if issubclass(type(value), pint.facets.plain.GenericPlainRegistry):
                return value
        for value in values:
            made_by_one = is_quantity(value) or (
                isinstance(value, type) and issubclass(value, pint.facets.plain.PlainQuantity)
            )
            if made_by_one and (registry := getattr(value, "_REGISTRY", None)) is not None:
                return registry
    return pint.get_application_registry().get()


@cache
def parse_unit(registry: Any, unit: str) -> Any:
    """A stated unit. Inside a compound unit, a degree is a difference."""
    return registry.parse_units(unit, as_delta=True)


def convert(number: float, quantity: Any, unit: str) -> float:
    """`number`, which is in the units of `quantity`, in the stated `unit`."""
    pint = _import_pint()
    registry = quantity._REGISTRY
    try:
        if registry.non_int_type is not float:
            number = registry.non_int_type(repr(number))
        given = quantity._units
        if len(given) > 1 and any(name.startswith("degree_") for name in given):
            given = parse_unit(registry, format(quantity.units, "D"))._units
        return float(registry.convert(number, given, parse_unit(registry, unit)._units))
    except pint.UndefinedUnitError:
        raise Refusal(f"comes from a unit registry that does not know {unit}.") from None
    except pint.PintError:
        raise Refusal(_mismatch(quantity, unit)) from None
    except (ArithmeticError, ValueError):
        raise Refusal(f"cannot be converted to {unit}. Check its size and its units.") from None


def _mismatch(quantity: Any, unit: str) -> str:
    wanted = parse_unit(quantity._REGISTRY, unit)
    given = format(quantity.units, "D")
    if quantity.dimensionality != wanted.dimensionality:
        goal = "a number without units" if wanted.dimensionless else unit
        return (
            f"has the wrong dimension: it is in {given}, which cannot be converted to {goal}. "
            "Check the units of each term in your formula."
        )
    if "delta_" in given:
        return (
            f"is a temperature difference ({given}), but a temperature in {unit} is wanted. "
            "Add the difference to the temperature that it starts from."
        )
    return (
        f"is in {given}, a reading on a temperature scale, but {unit} needs a difference. "
        "Subtract two temperatures, or use kelvin, delta_degC or delta_degF."
    )


def _import_pint() -> Any:
    import pint

    return pint
