"""Look at another process, on any system, through psutil."""

import sys
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any


@dataclass(frozen=True)
class Usage:
    """What a process and its descendants use."""

    cpu_seconds: float
    resident_bytes: int
    threads: int
    idle: bool
    """Known to be asleep or dead. Only Linux tells that from waiting for a core."""


def measure(pid: int, *, descendants: bool) -> Usage | None:
    """None if it cannot be measured. On Windows a plain child has a descendant: its interpreter."""
    if (psutil := _psutil()) is None:
        return None
    try:
        first = psutil.Process(pid)
        family = [first, *first.children(recursive=True)] if descendants else [first]
        state = first.status()
        asleep = sys.platform == "linux" and state in (
            psutil.STATUS_SLEEPING,
            psutil.STATUS_STOPPED,
        )
        return Usage(
            cpu_seconds=sum(sum(process.cpu_times()[:4]) for process in family),
            resident_bytes=sum(process.memory_info().rss for process in family),
            threads=sum(process.num_threads() for process in family),
            idle=asleep or state == psutil.STATUS_ZOMBIE,
        )
    except psutil.Error:
        return None


def kill_descendants(pid: int) -> None:
    if psutil := _psutil():
        with suppress(psutil.Error):
            for descendant in psutil.Process(pid).children(recursive=True):
                with suppress(psutil.Error):
                    descendant.kill()


def is_gone(pid: int) -> bool:
    psutil = _psutil()
    return psutil is not None and not psutil.pid_exists(pid)


@cache
def _psutil() -> Any:
    """None where psutil does not load. The time limit then goes by the wall clock."""
    try:
        import psutil
    except (ImportError, NotImplementedError):
        return None
    return psutil
