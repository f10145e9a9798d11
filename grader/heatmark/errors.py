"""The one error that users are meant to see, and the hint that often goes with it."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(Exception):
    """A file or an option cannot be used. The message names the file, the place and the cause."""


def near_match(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` most likely misspells, ignoring letter case."""
    by_folded = {candidate.casefold(): candidate for candidate in known}
    matches = get_close_matches(name.casefold(), by_folded, n=1, cutoff=0.65)
    return by_folded[matches[0]] if matches else None


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A sentence to append to a message, or nothing when no name is close."""
    match = near_match(name, known)
    return f" Did you mean `{match}`?" if match else ""
