"""One student's work, wherever it came from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Work:
    """The files that a student handed in, by relative POSIX path, with archives unpacked."""

    files: Mapping[str, bytes] = field(default_factory=dict)
    for_student: tuple[str, ...] = ()
    """What was left out and why: a PDF, a refused archive."""
    for_instructor: tuple[str, ...] = ()
    status_if_empty: str = "missing"
    """The status of each problem when there are no files: `missing`, `error` or `ungradable`."""


@dataclass(frozen=True)
class Submission:
    """A student and a way to read their work, so that a class is never in memory at once."""

    id: str
    """Unique in the class."""
    read: Callable[[], Work]
    """Never raises for a fault in the student's files."""
    name: str = ""
    late: bool = False
    platform: str = ""
    platform_id: str = ""
