"""Keep the start of what a student prints, and drop the rest."""

import io
import sys
from typing import Any

from heatmark.runner.requests import LONGEST_PRINTOUT


class Printout(io.RawIOBase):
    """Stands behind `sys.stdout` and `sys.stderr` from the moment that it is made."""

    def __init__(self) -> None:
        self._kept = b""
        stream: Any = self
        sys.stdout = sys.stderr = io.TextIOWrapper(
            stream, encoding="utf-8", errors="replace", newline="\n", write_through=True
        )

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        if (room := LONGEST_PRINTOUT - len(self._kept)) > 0:
            self._kept += bytes(data[:room])
        return len(data)

    def close(self) -> None:
        """Stay open: a wrapper that is thrown away closes what it wraps."""

    def text(self) -> str:
        return self._kept.decode("utf-8", errors="replace")
