"""A slip that a student might make, and the numbers that it would give."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

Kind = Literal["known", "unit", "answer", "copy", "input", "step"]


@dataclass(frozen=True)
class Slip:
    kind: Kind
    label: str
    """A few words, the same for every student who makes this slip."""
    explanation: str
    hint: str
    subject: str = ""
    """The answer, input or step that the slip is in."""
    within: str = ""
    """The one step that has the input wrong, where the other steps have it right."""
    frequency: Literal["common", "usual", "rare"] = "usual"
    """How often people make it, as we judge. It settles what is listed when many slips fit."""


@dataclass(frozen=True)
class Suspect:
    slip: Slip
    predict: Callable[[int], Mapping[str, float]]
    """The answers and steps on the case with this index, in the stated units."""
