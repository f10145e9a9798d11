"""Read a zip as a tree. Nothing is ever extracted under a name that the zip chose."""

import posixpath
import re
import shutil
import stat
import struct
import threading
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import IO

from heatmark.intake import limits
from heatmark.intake.tree import Node, clean_name

_UTF8_FLAG = 0x800
_ENCRYPTED_FLAG = 0x1
_BYTES_PER_ENTRY = 250
_DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, ValueError)


class BadArchive(Exception):
    """A zip cannot be used. The message completes the sentence "It ..."."""


class Archive:
    """An open zip, whose files may be read from several threads."""

    def __init__(self, file: IO[bytes], *, max_entries: int) -> None:
        too_many = BadArchive(f"holds more than {max_entries:,} files")
        if _directory_bytes(file) > max_entries * _BYTES_PER_ENTRY:
            raise too_many
        try:
            self._zip = zipfile.ZipFile(file)
        except (*_DAMAGE, OSError, NotImplementedError) as error:
            raise BadArchive("is damaged or is not a zip") from error
        self.entries = len(self._zip.infolist())
        if self.entries > max_entries:
            raise too_many
        self._lock = threading.Lock()
        self._folders: dict[tuple[str, ...], list[Node]] = {(): []}
        for info in self._zip.infolist():
            self._add(info)
            if len(self._folders) > max_entries:  # One long path implies many folders.
                raise too_many
        self.root = Node("", "folder", list_all=self._folders[()].copy)

    def _add(self, info: zipfile.ZipInfo) -> None:
        name = _entry_name(info)
        parts = tuple(clean_name(part) for part in name.split("/") if part not in ("", "."))
        if name.startswith("/") or re.match(r"[A-Za-z]:/", name):
            self._folders[()].append(Node(clean_name(name), "outside"))
        elif ".." in parts:
            self._folder(parts[: parts.index("..")]).append(Node("/".join(parts), "outside"))
        elif name.endswith("/"):
            self._folder(parts)
        elif parts:
            is_link = stat.S_ISLNK(info.external_attr >> 16)
            copy_to = partial(self._copy, info)
            node = Node(parts[-1], "link" if is_link else "file", info.file_size, copy_to=copy_to)
            self._folder(parts[:-1]).append(node)

    def _folder(self, parts: tuple[str, ...]) -> list[Node]:
        # Nothing reads past the depth limit, so deeper levels need not be built.
        parts = parts[: limits.FOLDER_DEPTH + 5]
        if parts not in self._folders:
            nodes = self._folders[parts] = []
            self._folder(parts[:-1]).append(Node(parts[-1], "folder", list_all=nodes.copy))
        return self._folders[parts]

    def _copy(self, info: zipfile.ZipInfo, out: IO[bytes]) -> None:
        if info.flag_bits & _ENCRYPTED_FLAG:
            raise BadArchive("is protected by a password")
        # zipfile bounds the memory of these two methods only.
        if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise BadArchive("uses a compression method other than the usual Deflate")
        if info.header_offset < 0:
            raise BadArchive("is damaged")
        try:
            with self._lock, self._zip.open(info) as source:
                shutil.copyfileobj(source, out)
        except (*_DAMAGE, NotImplementedError, OverflowError) as error:
            raise BadArchive("is damaged") from error


def check_contents(root: Node) -> None:
    """Refuse one student's archive, from its listing, if it is unsafe or past the limits."""
    files = size = 0
    for path, node in _walk(root, ""):
        if node.kind == "outside":
            raise BadArchive(f"holds a path that leads outside it (`{node.name[:100]}`)")
        if node.kind == "link" and _leads_outside(path, node):
            raise BadArchive(f"holds a link that leads outside it (`{path[:100]}`)")
        if path.count("/") > limits.FOLDER_DEPTH:
            raise BadArchive(f"has folders nested more than {limits.FOLDER_DEPTH} deep")
        files += node.kind != "folder"
        size += node.size
        if files > limits.STUDENT_FILES:
            raise BadArchive(f"holds more than {limits.STUDENT_FILES:,} files")
        if size > limits.UNPACKED_BYTES:
            raise BadArchive(f"unpacks to more than {limits.UNPACKED_BYTES // limits.MEGABYTE} MB")


def _walk(folder: Node, prefix: str) -> Iterator[tuple[str, Node]]:
    for node in folder.children():
        yield prefix + node.name, node
        yield from _walk(node, f"{prefix}{node.name}/")


def _leads_outside(path: str, link: Node) -> bool:
    if link.size > 4096:
        return True
    target = link.read().decode("utf-8", errors="replace")
    return posixpath.normpath(posixpath.join(posixpath.dirname(path), target)).startswith(
        ("/", "..")
    )


def _entry_name(info: zipfile.ZipInfo) -> str:
    name = info.filename
    if not info.flag_bits & _UTF8_FLAG:
        # macOS and many servers write UTF-8 names without saying so.
        with suppress(UnicodeError):
            name = name.encode("cp437").decode("utf-8")
    return name.replace("\\", "/")


def _directory_bytes(file: IO[bytes]) -> int:
    """The size of the zip's index, which zipfile would parse whole before we could count it."""
    file.seek(max(0, file.seek(0, 2) - 66_000))
    tail = file.read()
    end = tail.rfind(b"PK\x05\x06")
    if end < 0:
        return 0
    end_64 = end - 76
    if end_64 >= 0 and tail.startswith(b"PK\x06\x06", end_64):
        return int.from_bytes(tail[end_64 + 40 : end_64 + 48], "little")
    return int.from_bytes(tail[end + 12 : end + 16], "little")
