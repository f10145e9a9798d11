"""Read what a function returned as finite numbers in the stated units."""

import sys
from collections.abc import Mapping
from dataclasses import is_dataclass
from decimal import Decimal
from math import isinf, isnan
from numbers import Complex, Real
from types import SimpleNamespace
from typing import Any

from heatmark.errors import near_match
from heatmark.runner.child.quantities import Refusal, convert, is_quantity

_ABSENT = object()
_COMPLEX = (
    "is a complex number. Look for a root or a fractional power of a negative number, "
    "and use `math` rather than `cmath`."
)


def read(
    result: object, answers: Mapping[str, str], steps: Mapping[str, str]
) -> tuple[dict[str, float], dict[str, str]]:
    """The usable answers and steps, and for each other answer the reason."""
    try:
        named = _by_name(result, list(answers), list(steps))
    except Refusal as refusal:
        return {}, dict.fromkeys(answers, f"The function {refusal}")
    values, refused = {}, {}
    for name, unit in answers.items():
        try:
            if name not in named:
                raise Refusal(_absence(name, named.keys() - answers.keys() - steps.keys()))
            values[name] = _in_unit(named[name], unit)
        except Refusal as refusal:
            refused[name] = f"`{name}` {refusal}"
    for name, unit in steps.items():
        if name in named and name not in answers:
            try:
                values[name] = _in_unit(named[name], unit)
            except Exception:  # A step is optional, so nothing about it may cost an answer.
                continue
    return values, refused


def _by_name(result: Any, answers: list[str], steps: list[str]) -> dict[str, Any]:
    if result is None:
        raise Refusal("returned None. End it with a `return` statement: printing is not returning.")
    if isinstance(result, Mapping) or _is_labelled_series(result):
        return {key: value for key, value in result.items() if isinstance(key, str)}
    if isinstance(result, tuple) and hasattr(result, "_fields"):
        return _attributes(result, [*result._fields, *answers, *steps])
    if isinstance(result, SimpleNamespace) or is_dataclass(result):
        fields = getattr(result, "__dataclass_fields__", None) or vars(result)
        return _attributes(result, [*fields, *answers, *steps])
    items = _items(result)
    if len(items) != len(answers):
        listed = ", ".join(f"`{name}`" for name in answers)
        wanted = f"{len(answers)}, in this order" if len(answers) > 1 else "one"
        raise Refusal(
            f"returned {len(items)} value{'s' * (len(items) != 1)}, but the problem asks for "
            f"{wanted}: {listed}. To return steps as well, use a dict by name."
        )
    return dict(zip(answers, items, strict=True))


def _attributes(result: object, names: list[str]) -> dict[str, Any]:
    found = {name: getattr(result, name, _ABSENT) for name in names}
    return {name: value for name, value in found.items() if value is not _ABSENT}


def _items(result: Any) -> list[Any]:
    if isinstance(result, tuple | list):
        return list(result)
    array = result.magnitude if is_quantity(result) else result
    if _is_a(array, "numpy", "ndarray") and array.ndim and 1 < len(array) == array.size <= 1000:
        return [result[index] for index in range(len(array))]
    return [result]


def _is_labelled_series(result: Any) -> bool:
    return _is_a(result, "pandas", "Series") and all(isinstance(key, str) for key in result.index)


def _absence(name: str, others: set[str]) -> str:
    if close := near_match(name, sorted(others)[:200]):
        return f"is not among the returned names, but `{close[:60]}` is. Did you mean `{name}`?"
    return "is not among the returned names. Return it under exactly that name."


def _in_unit(value: Any, unit: str) -> float:
    value = _lone(value)
    if is_quantity(value):
        return _finite(convert(_number(_lone(value.magnitude)), value, unit))
    return _number(value)


def _lone(value: Any) -> Any:
    """The value inside an array or a list of one."""
    for _ in range(4):
        if _is_a(value, "sympy", "MatrixBase"):
            value = list(value)
        if isinstance(value, list | tuple):
            size = len(value)
        elif _is_a(value, "numpy", "ndarray") or _is_a(value, "pandas", "Series"):
            if hasattr(value, "unit") or hasattr(value, "units"):
                raise Refusal("has units from a library other than pint. Use pint or a number.")
            if _is_a(value, "numpy.ma", "MaskedArray") and value.mask.any():
                raise Refusal("is a masked value, not a number.")
            size = value.size
        else:
            break
        if size != 1:
            raise Refusal(f"holds {size} values, but it should be one number.")
        value = value[0] if isinstance(value, list | tuple) else value.item()
    return value


def _number(value: Any) -> float:
    if type(value) is float:
        return _finite(value)
    if value is None:
        raise Refusal("is None, not a number. Check that each function returns its result.")
    if isinstance(value, bool) or _is_a(value, "numpy", "bool_"):
        raise Refusal(f"is {bool(value)}, not a number. Return the value, not a comparison.")
    if isinstance(value, str | bytes):
        raise Refusal("is text, not a number. Return the number itself, without formatting it.")
    if _is_a(value, "sympy", "Expr"):
        value = _evaluated(value)
    elif isinstance(value, Complex) and not isinstance(value, Real):
        raise Refusal(_COMPLEX)
    elif not isinstance(value, Real | Decimal):
        kind = type(value).__name__[:60]
        raise Refusal(f"is an object of type `{kind}`, not a number. Return a number.")
    try:
        return _finite(float(value))
    except OverflowError:
        raise Refusal("is too large to be a float. Check your exponents.") from None
    except (TypeError, ValueError):
        raise Refusal("cannot be read as a number. Return a float.") from None


def _evaluated(expression: Any) -> float:
    try:
        number = complex(expression)
    except (TypeError, ValueError):
        raise Refusal(
            "is a SymPy expression that still has symbols or units. Substitute numbers for them."
        ) from None
    if number.imag and not isnan(number.imag):
        raise Refusal(_COMPLEX)
    return number.real


def _finite(number: float) -> float:
    if isnan(number):
        raise Refusal(
            "is NaN (not a number). Look for 0/0, or a logarithm or root of a negative number."
        )
    if isinf(number):
        raise Refusal("is infinite. Look for a division by zero or an overflow.")
    return number


def _is_a(value: object, module: str, name: str) -> bool:
    """`isinstance`, without importing a library that the student has not."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))
