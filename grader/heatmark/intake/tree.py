"""Files and folders, listed and read on demand, alike on a disk and in a zip."""

import io
import os
import shutil
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO, Literal

from heatmark.encoding import decode

_CLUTTER = {
    "__macosx",
    "__pycache__",
    "desktop.ini",
    "node_modules",
    "site-packages",
    "thumbs.db",
}
_ENVIRONMENT_MARKS = {"pyvenv.cfg", "conda-meta"}


@dataclass(frozen=True)
class Node:
    """A file, a folder, a link (never followed), or a zip entry whose path leads `outside`."""

    name: str
    kind: Literal["file", "folder", "link", "outside"]
    size: int = 0
    list_all: Callable[[], list["Node"]] = list
    copy_to: Callable[[IO[bytes]], object] = lambda _: None

    def children(self) -> list["Node"]:
        """What a person put in this folder, by name: no environments, caches or system files."""
        nodes = self.list_all()
        kept = [node for node in nodes if not _is_clutter(node)]
        if any(node.name in _ENVIRONMENT_MARKS for node in nodes):
            # `python -m venv .` leaves the student's own files beside the environment's folders.
            kept = [n for n in kept if n.kind == "file" and n.name not in _ENVIRONMENT_MARKS]
        return sorted(kept, key=lambda node: (node.name.casefold(), node.name))

    def read(self) -> bytes:
        buffer = io.BytesIO()
        self.copy_to(buffer)
        return buffer.getvalue()


def _is_clutter(node: Node) -> bool:
    name = node.name.casefold()
    if node.kind == "outside":
        return False
    hidden = name.startswith(".") and not (node.kind == "file" and name.endswith((".py", ".ipynb")))
    return hidden or name in _CLUTTER or name.startswith(("._", ".#", "~$"))


def clean_name(name: str) -> str:
    """A file name as valid, composed Unicode with no control characters or separators."""
    try:
        name.encode("utf-8")
    except UnicodeEncodeError:
        name = decode(name.encode("utf-8", errors="surrogateescape"))
    name = unicodedata.normalize("NFC", name)
    return "".join("_" if c in "/\\" or unicodedata.category(c) == "Cc" else c for c in name)


def from_bytes(name: str, data: bytes) -> Node:
    return Node(clean_name(name), "file", len(data), copy_to=lambda out: out.write(data))


def from_disk(path: Path) -> Node:
    """The file or folder that a user named, which may itself be a link."""
    name = clean_name(path.name or path.resolve().name)
    if path.is_dir():
        return Node(name, "folder", list_all=partial(_list_folder, path))
    return Node(name, "file", path.stat().st_size, copy_to=partial(_copy_file, path))


def _list_folder(folder: Path) -> list[Node]:
    nodes = []
    with os.scandir(folder) as entries:
        for entry in entries:
            name, path = clean_name(entry.name), Path(entry.path)
            if entry.is_dir(follow_symlinks=False):
                nodes.append(Node(name, "folder", list_all=partial(_list_folder, path)))
            elif entry.is_file(follow_symlinks=False):
                size = entry.stat().st_size
                nodes.append(Node(name, "file", size, copy_to=partial(_copy_file, path)))
            else:  # Pipes and devices too: reading one could block for ever.
                nodes.append(Node(name, "link"))
    return nodes


def _copy_file(path: Path, out: IO[bytes]) -> None:
    with path.open("rb") as source:
        shutil.copyfileobj(source, out)
