"""Carry the modules that a solver imports from its own bank into a script that stands alone."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

from heatmark.gallery.source_file import SourceFile
from heatmark.tomlfile import read_text

_RELATIVE_IMPORT = re.compile(r"^([ \t]*from\s+)(\.+)\s*([\w.]*?)\s*\bimport\b", re.MULTILINE)


def sibling_sources(files: list[SourceFile], reference: Path) -> dict[str, str]:
    """The source of each module that `files` reach by relative imports, by path in `reference`."""
    found: dict[str, str] = {}
    waiting = list(files)
    while waiting:
        for path in _imported(waiting.pop()):
            if path.is_file() and path.is_relative_to(reference):
                name = path.relative_to(reference).as_posix()
                if name not in found:
                    found[name] = read_text(path)
                    waiting.append(SourceFile(path))
    return found


def _imported(file: SourceFile) -> Iterator[Path]:
    for node in ast.walk(file.tree):
        if not isinstance(node, ast.ImportFrom) or not 0 < node.level <= len(file.path.parents):
            continue
        for alias in node.names:
            place = file.path.parents[node.level - 1]
            for part in filter(None, [*(node.module or "").split("."), alias.name]):
                place /= part
                yield from (place.with_name(f"{part}.py"), place / "__init__.py")


def with_absolute_imports(source: str, package: str) -> str:
    """`source` of a module in `package`, changed to run as part of a script."""

    def absolute(match: re.Match[str]) -> str:
        parent = package.rsplit(".", len(match[2]) - 1)[0]
        return f"{match[1]}{parent}.{match[3]}".rstrip(".") + " import"

    return _RELATIVE_IMPORT.sub(absolute, source)
