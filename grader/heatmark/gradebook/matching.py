"""Pair students with a gradebook's rows. A pair that is not certain is not made."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from heatmark.errors import InputError, did_you_mean
from heatmark.gradebook.layouts import Entry, Layout, fold


class Student(Protocol):
    """A submission before grading, or a result after it."""

    @property
    def id(self) -> str: ...
    @property
    def name(self) -> str: ...
    @property
    def platform(self) -> str: ...
    @property
    def platform_id(self) -> str: ...


@dataclass(frozen=True)
class Matching:
    rows: dict[str, Entry]
    """By student id."""
    unmatched: list[str]
    ambiguous: list[str]
    absent: list[str]


def label(student: Student) -> str:
    return f"{student.name} ({student.id})" if student.name else student.id


def match_students(
    students: Sequence[Student], layout: Layout, settled: Mapping[str, str]
) -> Matching:
    """Give each student the one row that is theirs alone. `settled` names rows by student id."""
    index = _Index(layout)
    rows = _settled_rows(students, index, settled)
    taken = set(rows.values())
    open_students = [student for student in students if student.id not in rows]
    fitting = {s.id: [e for e in index.rows_of(s) if e not in taken] for s in open_students}
    claims = defaultdict(list)
    for student in open_students:
        for entry in fitting[student.id]:
            claims[entry].append(student)
    unmatched, ambiguous = [], []
    for student in open_students:
        entries = fitting[student.id]
        if not entries:
            unmatched.append(label(student))
        elif len(entries) > 1:
            ambiguous.append(f"{label(student)} fits {' and '.join(e.label for e in entries[:5])}")
        elif len(claims[entries[0]]) > 1:
            ambiguous.append(f"{label(student)} is not the only one to fit {entries[0].label}")
        else:
            rows[student.id] = entries[0]
    absent = [e.label for e in layout.entries if e not in taken and e not in claims]
    return Matching(rows, unmatched, ambiguous, absent)


class _Index:
    """A gradebook's rows by each thing that identifies them."""

    def __init__(self, layout: Layout) -> None:
        def by(keys: Callable[[Entry], Iterable[str]]) -> dict[str, list[Entry]]:
            index = defaultdict(list)
            for entry in layout.entries:
                for key in set(keys(entry)) - {""}:
                    index[key].append(entry)
            return dict(index)

        self._platform = layout.platform
        self._platform_ids = by(lambda entry: [_unpadded(entry.platform_id)])
        self._identifiers = by(lambda entry: map(_unpadded, entry.identifiers))
        self._names = by(lambda entry: [_words(entry.name)])

    def identified_by(self, identifier: str) -> list[Entry]:
        entries = self._identifiers.get(_unpadded(identifier.lstrip("#")), [])
        return _narrowed(entries, identifier)

    def rows_of(self, student: Student) -> list[Entry]:
        if student.platform == self._platform and self._platform_ids:
            entries = self._platform_ids.get(_unpadded(student.platform_id), [])
            return _narrowed(entries, student.platform_id)
        if student.platform in ("moodle", "brightspace"):
            # The ids in these downloads are in no other export, so only the full name is left.
            return _narrowed(self._names.get(_words(student.name), []), student.platform_id)
        if student.platform == "canvas":
            return []  # Its user id may be somebody else's student number.
        return self.identified_by(student.id)


def _settled_rows(
    students: Sequence[Student], index: _Index, settled: Mapping[str, str]
) -> dict[str, Entry]:
    ids = {student.id for student in students}
    rows: dict[str, Entry] = {}
    for student, identifier in settled.items():
        where = f"--match {student}={identifier}"
        if student not in ids:
            raise InputError(f"{where}: no submission has this id.{did_you_mean(student, ids)}")
        entries = index.identified_by(identifier)
        if len(entries) != 1:
            raise InputError(f"{where}: {len(entries)} rows have the identifier `{identifier}`.")
        if entries[0] in rows.values():
            raise InputError(f"{where}: another --match names the same row.")
        rows[student] = entries[0]
    return rows


def _narrowed(entries: list[Entry], identifier: str) -> list[Entry]:
    """Those of several rows that have exactly this identifier, if any has."""
    wanted = fold(identifier.lstrip("#"))
    return [entry for entry in entries if wanted in map(fold, entry.identifiers)] or entries


def _unpadded(identifier: str) -> str:
    """Spreadsheets drop the leading zeros of a number."""
    return re.sub(r"^0+(?=\d+$)", "", fold(identifier))


def _words(name: str) -> str:
    """The same for `Sam Kim` and `Kim, Sam`."""
    return " ".join(sorted(fold(name.replace(",", " ")).split()))
