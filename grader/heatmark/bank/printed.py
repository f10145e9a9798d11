"""Read a number as a source prints it, keeping the place of its last digit."""

import re
from decimal import Decimal

_PLAIN = str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789")
_NUMBER = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+))(?:(?:[eE]|[x×·*]10\^?|\(10\^?)([-+]?\d+)\)?)?")


def read_printed(text: str) -> tuple[float, float]:
    """The value of `text` and the size of one unit in its last digit."""
    compact = re.sub(r"\s|,(?=\d{3}(?!\d))", "", text.translate(_PLAIN))
    match = _NUMBER.fullmatch(compact)
    if not match:
        raise ValueError(f"`{text}` cannot be read as a number")
    number = Decimal(f"{match[1]}e{match[2] or 0}")
    return float(number), 10.0 ** int(number.as_tuple().exponent)
