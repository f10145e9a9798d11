"""Read a student's latest work from a platform's download, which may hold earlier work too."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from heatmark.intake.filetypes import function_names
from heatmark.intake.platforms import Part
from heatmark.intake.renames import original_name
from heatmark.intake.submission import Work
from heatmark.intake.tree import Node
from heatmark.intake.work import work_from_nodes


def read_latest(parts: Sequence[Part]) -> Work:
    """The work of one student's latest attempt, with notes on what was passed over."""
    attempts = list(dict.fromkeys(part.attempt for part in parts))
    times = [attempt for attempt in attempts if isinstance(attempt, tuple)]
    if len(attempts) > 1 and len(times) < len(attempts):
        return Work(
            for_student=("Your instructor has to choose which of your attempts to grade.",),
            for_instructor=(
                f"The dates of {len(attempts)} attempts could not be read, so none was graded. "
                "Delete all but the latest from the download and grade again.",
            ),
            status_if_empty="ungradable",
        )
    latest = max(times) if times else attempts[0]
    current, for_instructor = _without_replaced([p for p in parts if p.attempt == latest])
    work = _read(current)
    for_student = list(for_instructor)
    if len(attempts) > 1:
        for_student.append(f"The latest of your {len(attempts)} attempts was graded.")
        earlier = _read([part for part in parts if part.attempt != latest])
        if lost := sorted(_functions(earlier) - _functions(work)):
            names = ", ".join(f"`{name}`" for name in lost[:5])
            for_instructor.append(f"The latest attempt was graded. An earlier one has {names}.")
    return replace(
        work,
        for_student=(*work.for_student, *for_student),
        for_instructor=(*work.for_instructor, *for_instructor),
    )


def _without_replaced(parts: Sequence[Part]) -> tuple[list[Part], list[str]]:
    """Drop a file when a later upload of the same name defines all of its functions again."""
    copies = defaultdict(list)
    for part in sorted(parts, key=lambda part: part.upload):
        copies[original_name(part.file or "").casefold()].append(part)
    kept, notes = [], []
    for *earlier, last in copies.values():
        for part in earlier:
            old = _functions(_read([part])) if part.upload < last.upload else set()
            if old and old <= _functions(_read([last])):
                notes.append(f"`{part.file}` was left out for the later upload `{last.file}`.")
            else:
                kept.append(part)
        kept.append(last)
    return kept, notes


def _functions(work: Work) -> set[str]:
    return {name for data in work.files.values() for name in function_names(data)}


def _read(parts: Sequence[Part]) -> Work:
    return work_from_nodes(node for part in parts for node in _nodes(part))


def _nodes(part: Part) -> list[Node]:
    if part.file is None:
        return []
    if part.node.kind == "folder" and not part.file:
        return part.node.children()
    return [replace(part.node, name=part.file or part.node.name)]
