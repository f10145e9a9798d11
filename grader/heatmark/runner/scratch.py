"""Measure and remove folders that student code has written in."""

import os
import stat
from contextlib import suppress
from itertools import count
from pathlib import Path


def exceeds(folder: Path, *, size: int, entries: int) -> bool:
    """Whether `folder` holds more than this, or has been made impossible to measure."""
    pending = [str(folder)]
    while pending:
        try:
            with os.scandir(pending.pop()) as listing:
                for entry in listing:
                    entries -= 1
                    with suppress(FileNotFoundError):
                        if entry.is_dir(follow_symlinks=False):
                            pending.append(entry.path)
                        else:
                            size -= entry.stat(follow_symlinks=False).st_size
                    if size < 0 or entries < 0:
                        return True
        except (FileNotFoundError, NotADirectoryError):
            continue
        except OSError:
            return True
    return False


def unlinked_bytes(pid: int) -> int:
    """On Linux, the size of the files that a process has deleted but keeps open."""
    total = 0
    with suppress(OSError):
        for descriptor in Path(f"/proc/{pid}/fd").iterdir():
            with suppress(OSError):
                status = descriptor.stat()
                total += 0 if status.st_nlink else status.st_size
    return total


def remove(folder: Path) -> None:
    if empty(folder):
        with suppress(OSError):
            folder.rmdir()


def empty(folder: Path) -> bool:
    """Empty a folder, whatever its depth and modes, without following links. False on failure.

    `shutil.rmtree` recurses and stops at a closed folder. Here each sub-folder is moved to the
    top before it is emptied, so that no path grows long.
    """
    names = (folder / f".removing-{os.urandom(4).hex()}-{number}" for number in count())
    pending = [folder]
    try:
        if folder.is_symlink():
            return False
        folder.chmod(stat.S_IRWXU)
        while pending:
            current = pending.pop()
            with os.scandir(current) as listing:
                entries = list(listing)
            for entry in entries:
                path = Path(entry.path)
                if entry.is_dir(follow_symlinks=False) and not _is_junction(entry):
                    path.chmod(stat.S_IRWXU)
                    pending.append(path.rename(next(names)))
                else:
                    path.unlink()
            if current != folder:
                current.rmdir()
    except OSError:
        return False
    return True


def _is_junction(entry: os.DirEntry[str]) -> bool:
    return bool(getattr(entry.stat(follow_symlinks=False), "st_reparse_tag", 0))
