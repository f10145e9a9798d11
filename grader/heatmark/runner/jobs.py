"""What goes to a child process and what comes back. No expected value belongs here."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

Status = Literal["graded", "missing", "error", "timeout", "memory", "ungradable"]

Inputs = Mapping[str, float]
"""One case, by input name, in the stated units. Counts are ints."""


@dataclass(frozen=True)
class Task:
    """One problem's function to call. `inputs`, `answers` and `steps` map names to unit text."""

    problem: str
    inputs: Mapping[str, str]
    answers: Mapping[str, str]
    steps: Mapping[str, str]
    practice: tuple[Inputs, ...]
    secret: tuple[Inputs, ...] = ()


@dataclass(frozen=True)
class Limits:
    """What one problem may use."""

    seconds: float = 10.0
    megabytes: int = 1024


@dataclass(frozen=True)
class Job:
    """One student's files, by relative POSIX path, and the functions to call in them."""

    files: Mapping[str, bytes]
    tasks: tuple[Task, ...]
    limits: Limits = Limits()
    only_file: str | None = None
    """Look for functions in this file alone. The others are there to be imported."""


@dataclass(frozen=True)
class Call:
    """The result of calling a function on one case. Messages are sentences for a beginner."""

    values: Mapping[str, float] = field(default_factory=dict)
    """The finite answers and steps that were returned, in their stated units."""
    refused: Mapping[str, str] = field(default_factory=dict)
    """For every answer that is not in `values`, why not, unless there is an `error`."""
    error: str | None = None
    """What the call raised, with the student's own file, line number and line."""


@dataclass(frozen=True)
class TaskOutcome:
    """What happened to one task.

    With status `graded` there is one call per case, and some may hold an error. With any other
    status `message` says why, and the calls are those of the phases that finished.
    """

    status: Status
    practice: tuple[Call, ...] = ()
    secret: tuple[Call, ...] = ()
    message: str = ""
    """Safe to show the student: nothing in it comes from code that has seen a secret case."""
    printed: str = ""
    """The start of what the function printed on the practice cases."""
    file: str | None = None
    """The file whose function was called."""


@dataclass(frozen=True)
class Outcome:
    """What happened to a job. There is a task outcome for every task, by problem id."""

    tasks: Mapping[str, TaskOutcome]
    for_student: tuple[str, ...] = ()
    """Skipped statements and cells, unreadable files. As safe to show as `TaskOutcome.message`."""
    for_instructor: tuple[str, ...] = ()
    """What needs a human look: a missing package, two files that define one problem."""
