"""Numbers and labels as a book prints them."""

import re

from heatmark.notation import show_number, show_unit

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def number(value: float, figures: int = 4) -> str:
    """`1.2e-5` as `1.2 × 10⁻⁵`."""
    digits, _, power = show_number(value, figures).partition("e")
    digits = digits.replace("-", "−")
    return f"{digits} × 10{power.translate(_SUPERSCRIPTS)}" if power else digits


def quantity(value: float, unit: str, figures: int = 4) -> str:
    return f"{number(value, figures)} {show_unit(unit)}".rstrip()


def capitalised(text: str) -> str:
    """`text` as the start of a sentence. A leading symbol, such as `x` or `pH`, keeps its case."""
    return text[0].upper() + text[1:] if re.match(r"[a-z]{2}|a ", text) else text


def axis_label(name: str, unit: str) -> str:
    shown = show_unit(unit).replace(" ", "\N{NO-BREAK SPACE}")
    if not shown:
        return name
    return f"{name}, {shown}" if "(" in shown or name.endswith(")") else f"{name} ({shown})"
