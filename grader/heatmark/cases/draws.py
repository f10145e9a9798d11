"""Seeded inputs. Only SHA-256 and decimal arithmetic are used, so every machine draws alike."""

import hashlib
from collections.abc import Callable, Iterator
from decimal import Context, Decimal, localcontext
from itertools import count

from heatmark.bank.record import Input, Record

Pick = Callable[[str, int], int]
"""Chooses a whole number below the given bound, for the named input."""


def draws(problem_id: str, record: Record, seed: str) -> Iterator[dict[str, float]]:
    """An endless run of inputs within the record's ranges, in the stated units."""
    for number in count():
        yield choose_inputs(record, _hashed(f"{seed}\0{problem_id}\0{number}"))


def choose_inputs(record: Record, pick: Pick) -> dict[str, float]:
    row = record.rows[pick("[row]", len(record.rows))] if record.rows else {}
    with localcontext(Context(prec=28)):
        chosen = {
            name: Decimal(repr(row[name])) if name in row else _within_range(name, entry, pick)
            for name, entry in record.inputs.items()
        }
        return {
            name: int(chosen[name])
            if entry.count
            else float(chosen[name] * (chosen[entry.times] if entry.times else 1))
            for name, entry in record.inputs.items()
        }


def _hashed(prefix: str) -> Pick:
    def pick(name: str, bound: int) -> int:
        digest = hashlib.sha256(f"{prefix}\0{name}".encode()).digest()
        return int.from_bytes(digest, "big") % bound

    return pick


def _within_range(name: str, entry: Input, pick: Pick) -> Decimal:
    if entry.range is None:
        return Decimal(repr(entry.value))
    low, high = (Decimal(repr(end)) for end in entry.range)
    # Between 100 and 1000 levels: short enough to type into a calculator.
    level = Decimal(1) if entry.count else Decimal(10) ** ((high - low).adjusted() - 2)
    return low + level * pick(name, int((high - low) / level) + 1)
