"""Read CSV as spreadsheets save it, change some cells and no other byte, and write new CSV."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from heatmark.encoding import detect_encoding
from heatmark.errors import InputError

MAX_BYTES = 20 * 1024 * 1024

_SEPARATORS = ",;\t|"
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# These codecs keep the byte-order mark as a character, so it is written back as it was.
_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_PREAMBLE = re.compile(r'\ufeff*(?:"?sep=(.)"?[,;\t]*(?:\r\n|\r|\n))?', re.IGNORECASE)
_LINE_END = re.compile(r"\r\n|\r|\n")
_UNDECODED = re.compile("[\ud800-\udfff]")
# A spreadsheet set to another separator starts a new cell at a semicolon or a tab.
_FORMULA_START = re.compile(r'(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])')


@dataclass(frozen=True)
class Row:
    """The cells of one row, trimmed. A cell past its end is empty."""

    line: int
    cells: tuple[str, ...]
    spans: tuple[tuple[int, int], ...]

    def __getitem__(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def __iter__(self) -> Iterator[str]:
        return iter(self.cells)


class Sheet:
    """A CSV file in any usual encoding and separator. `rows` leaves out the empty ones."""

    def __init__(self, data: bytes, *, filename: str) -> None:
        if len(data) > MAX_BYTES:
            raise InputError(f"{filename} is larger than {MAX_BYTES // 1024**2} MB.")
        if data.startswith(_WORKBOOKS):
            raise InputError(f"{filename} is a workbook or a zip. Save it as CSV.")
        self.filename = filename
        marked = (codec for mark, codec in _MARKED if data.startswith(mark))
        self._codec = next(marked, None) or detect_encoding(data)
        try:
            self._text = data.decode(self._codec, errors="surrogateescape")
        except UnicodeDecodeError as error:
            raise InputError(f"{filename} is cut short or damaged at byte {error.start}.") from None
        preamble = _PREAMBLE.match(self._text)
        assert preamble is not None
        self._start = preamble.end()
        self.separator = preamble[1] or max(_SEPARATORS, key=self._fit)
        self.rows = list(self._parse(self.separator, strict=True))
        if not self.rows:
            raise InputError(f"{filename} is empty.")

    def _fit(self, separator: str) -> int:
        """How many separators the first rows hold, among the rows of the commonest length."""
        widths = Counter(len(row.cells) for row in islice(self._parse(separator), 30))
        return max(((width - 1) * count for width, count in widths.items()), default=0)

    def _parse(self, separator: str, *, strict: bool = False) -> Iterator[Row]:
        # The csv module does not say where a cell lies, which `with_cells` needs.
        s = re.escape(separator)
        cell = re.compile(rf'(?: *"([^"]*(?:""[^"]*)*)")?([^{s}\r\n]*)({s}|\r\n|\r|\n|\Z)')
        line = 2 if _LINE_END.search(self._text, 0, self._start) else 1
        cells, spans = [], []
        for match in cell.finditer(self._text, self._start):
            quoted, bare, end = match.groups()
            if strict and (bare.lstrip().startswith('"') or (quoted and "\n" in quoted and bare)):
                raise InputError(f"{self.filename}, line {line}: a quotation mark is not closed.")
            cells.append(_UNDECODED.sub("\ufffd", (quoted or "").replace('""', '"') + bare).strip())
            spans.append((match.start(), match.end(2)))
            if end != separator:
                if any(cells):
                    yield Row(line, tuple(cells), tuple(spans))
                line += len(_LINE_END.findall(self._text, spans[0][0], match.end()))
                cells, spans = [], []

    def with_cells(self, column: int, values: Mapping[Row, str]) -> bytes:
        """The file with new values in one column, and every other byte as it was."""
        pieces, done = [], 0
        for row in sorted(values, key=lambda row: row.line):
            lacking = max(0, column + 1 - len(row.cells))
            start, end = (row.spans[-1][1],) * 2 if lacking else row.spans[column]
            value = as_text(values[row])
            if self._text.startswith('"', start, end) or set(value) & {self.separator, *'"\r\n'}:
                value = '"' + value.replace('"', '""') + '"'
            pieces += [self._text[done:start], self.separator * lacking, value]
            done = end
        return "".join([*pieces, self._text[done:]]).encode(self._codec, errors="surrogateescape")


def read_sheet(path: Path) -> Sheet:
    try:
        with path.open("rb") as file:
            return Sheet(file.read(MAX_BYTES + 1), filename=str(path))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}.") from error


def write_csv(rows: Iterable[Sequence[str | float | None]]) -> bytes:
    """New CSV in which text stays text and None is blank."""
    out = io.StringIO()
    csv.writer(out).writerows([_cell(value) for value in row] for row in rows)
    text = out.getvalue()
    # Excel reads accents only after a byte-order mark, which some scripts trip over.
    return text.encode("ascii" if text.isascii() else "utf-8-sig", errors="replace")


def _cell(value: str | float | None) -> str:
    return as_text(value) if isinstance(value, str) else points(value)


def as_text(value: str) -> str:
    """`value` with an apostrophe wherever a spreadsheet would start a formula."""
    return _FORMULA_START.sub(r"\1'", value)


def points(score: float | None) -> str:
    """A score to two decimals at most. No score gives no text, never a zero."""
    return "" if score is None else f"{score:.2f}".rstrip("0").rstrip(".")


def number(cell: str) -> float | None:
    """The number in a cell, with a decimal point or a decimal comma."""
    match = re.fullmatch(r"(-?\d{1,3}(?:([,. \xa0\u202f])\d{3})+)(?!\2)[.,](\d+)", cell)
    if match:
        return float(f"{match[1].replace(match[2], '')}.{match[3]}")
    return float(cell.replace(",", ".")) if re.fullmatch(r"-?\d+(?:[.,]\d+)?", cell) else None
