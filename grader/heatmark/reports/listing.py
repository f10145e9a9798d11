"""A student's files as text for the instructor to read."""

import json
from dataclasses import dataclass

from heatmark.encoding import decode
from heatmark.intake.filetypes import holds_code
from heatmark.intake.submission import Work

_MOST_CHARACTERS = 200_000


@dataclass(frozen=True)
class Block:
    """A script, or one cell of a notebook. Its lines are numbered from 1, as in error messages."""

    heading: str
    text: str

    @property
    def line_numbers(self) -> str:
        return "\n".join(map(str, range(1, self.text.count("\n") + 2)))


@dataclass(frozen=True)
class Listing:
    blocks: list[Block]
    not_shown: list[str]


def list_code(work: Work) -> Listing:
    """The code in a student's files, up to a length that a browser shows with ease."""
    blocks, not_shown, room = [], [], _MOST_CHARACTERS
    for path, data in work.files.items():
        if not holds_code(path, data):
            not_shown.append(path)
            continue
        text = decode(data)
        for block in _cells(path, text) or [Block(path, text)]:
            if len(block.text) > room:
                not_shown.append(f"the rest of {path}")
                blocks += [Block(block.heading, block.text[:room])] if room else []
                room = 0
                break
            blocks.append(Block(block.heading, block.text.rstrip()))
            room -= len(block.text) + 100
            room = max(room, 0)
    return Listing(blocks, not_shown)


def _cells(path: str, text: str) -> list[Block]:
    """A notebook's code cells. Anything else, a damaged notebook included, has none."""
    try:
        cells = json.loads(text)["cells"] if text.lstrip().startswith("{") else []
        return [
            Block(f"{path}, cell {number}", source.encode(errors="replace").decode())
            for number, cell in enumerate(cells, 1)
            if cell.get("cell_type") == "code" and (source := "".join(cell["source"])).strip()
        ]
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return []
