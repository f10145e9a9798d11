"""Check a file that may have no kit: find its problems, and the neighbours that it needs."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from difflib import SequenceMatcher
from pathlib import Path

from heatmark.bank.catalog import Catalog
from heatmark.cases.selection import practice_cases
from heatmark.encoding import decode
from heatmark.errors import InputError, near_match
from heatmark.intake.work import work_from_path
from heatmark.marking.build_key import build_key
from heatmark.marking.key import AnswerKey
from heatmark.runner.jobs import Limits
from heatmark.selfcheck import practice_file
from heatmark.selfcheck.practice_file import Practice
from heatmark.selfcheck.run import SelfCheck, check_work

# Beside a rightly named function, a name less alike than this is taken for a helper's.
_TYPO_LIKENESS = 0.9


def check_file(path: Path, bank: Path | None = None) -> tuple[SelfCheck, Mapping[str, AnswerKey]]:
    work = work_from_path(path)
    if not work.files:
        raise InputError(f"{path}: {' '.join(work.for_student)}")
    only_file = next(iter(work.files)) if path.is_file() and path.suffix.lower() != ".zip" else None
    if only_file:
        work = replace(work, files={**_neighbours(path, work.files), **work.files})
    kit, catalog = _kit_beside(path), Catalog(bank)
    known = list(dict.fromkeys([*kit.keys, *catalog.ids]))
    own = {name: data for name, data in work.files.items() if name != practice_file.NAME}
    defined = set(re.findall(r"""(?:^|[\s"])def\s+(\w+)""", _text(own, only_file)))
    meant, maybe = _resembled(defined, known, _TYPO_LIKENESS), _resembled(defined, known, 0)
    # An imported or assigned function has no `def`, so any mention is worth a look.
    mentioned = maybe.union(re.findall(r"\w+", _text(own)))
    keys = {name: kit.keys.get(name) or _key(catalog, name) for name in known if name in mentioned}
    result = check_work(work, list(keys.values()), kit.limits, only_file=only_file)
    checks = result.problems.items()
    found = {name: check for name, check in checks if name in meant or check.status != "missing"}
    found = found or {name: check for name, check in checks if name in maybe}
    if not found:
        raise InputError(
            f"{path}: no function in it is named after a problem. `heatmark list` shows the names."
            + "".join(f"\n{note}" for note in result.notes)
        )
    return replace(result, problems=found), keys


def _text(files: Mapping[str, bytes], only_file: str | None = None) -> str:
    """The files as one text. A notebook's escaped line ends must not join two words."""
    texts = (decode(data) for name, data in files.items() if only_file in (None, name))
    return "\n".join(texts).replace("\\n", "\n").replace("\\t", " ")


def _resembled(defined: set[str], known: Collection[str], likeness: float) -> set[str]:
    """The problems that a function is named after, rightly spelt or nearly so."""
    return {
        match
        for name in defined
        if (match := name if name in known else near_match(name, known))
        and SequenceMatcher(None, name.lower(), match.lower()).ratio() >= likeness
    }


def _neighbours(path: Path, files: Mapping[str, bytes]) -> dict[str, bytes]:
    """The modules and data files beside `path` that it names, directly or through one another."""
    candidates = [
        other for other in sorted(path.resolve().parent.iterdir()) if other.name != path.name
    ]
    found: dict[str, bytes] = {}
    while text := _text(files):
        imported = set(re.findall(r"\w+", " ".join(re.findall(r"(?:import|from) [\w., ]+", text))))
        named = [other for other in candidates if _is_named(other, imported, text)]
        candidates = [other for other in candidates if other not in named]
        files = {
            f"{other.name}/{name}" if other.is_dir() else name: data
            for other in named
            for name, data in _read(other).items()
        }
        found |= files
    return found


def _is_named(other: Path, imported: set[str], text: str) -> bool:
    if other.is_dir():
        return other.name in imported or f"{other.name}/" in text
    if other.suffix.lower() == ".py":
        return other.stem in imported
    return bool(other.suffix) and other.name in text


def _read(other: Path) -> Mapping[str, bytes]:
    # A lone data file or an empty module is not "work", but the code may still open it.
    try:
        return work_from_path(other).files if other.is_dir() else {other.name: other.read_bytes()}
    except (OSError, InputError):
        return {}


def _kit_beside(path: Path) -> Practice:
    """A kit has the assignment's own tolerances and limits, and its private problems."""
    folder = path if path.is_dir() else path.parent
    if (folder / practice_file.NAME).is_file() and (folder / "test_solution.py").is_file():
        return practice_file.load_practice(folder / practice_file.NAME)
    return Practice(Limits(), {})


def _key(catalog: Catalog, problem_id: str) -> AnswerKey:
    problem = catalog.load(problem_id)
    return build_key(problem, practice_cases(problem))
