"""Text in both markups at once: reStructuredText for the page, Markdown for the notebook.

Every function but `from_rst` takes plain text, in which only `backticks` mean anything.
"""

import re
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

_WIDTH = 88
_NAME = re.compile(r"`([^`\s](?:[^`]*[^`\s])?)`")
_RST_INLINE = re.compile(r"[\\*`|@]|_(?![^\W_])|:(?=\S)|(?<=:):")
_RST_BLOCK_START = re.compile(r"(?!``|\\)[\W_]|\w+[.)](\s|$)")
_MARKDOWN_INLINE = re.compile(r"[\\*`|_\[\]~#]|^[-+=]|(?<=\d)[.)](?=\s)")


@dataclass(frozen=True)
class Prose:
    rst: str
    markdown: str


@dataclass(frozen=True)
class Link:
    """A table cell that leads to another page."""

    text: str
    document: str


def join(*parts: Prose) -> Prose:
    return Prose(
        "\n\n".join(part.rst for part in parts if part.rst),
        "\n\n".join(part.markdown for part in parts if part.markdown),
    )


def one_line(text: str) -> str:
    return " ".join(text.replace("\0", "").split())


def rst_inline(text: str) -> str:
    pieces = _NAME.split(one_line(text))
    escaped = [_RST_INLINE.sub(r"\\\g<0>", piece) for piece in pieces]
    for index in range(1, len(pieces), 2):
        before, after = pieces[index - 1], pieces[index + 1]
        # A literal must stand apart from its neighbours. An escaped space prints as nothing.
        lead = "" if before.endswith(" ") or (index == 1 and not before) else "\\ "
        tail = "" if not after or after[0] in " .,;)" else "\\ "
        escaped[index] = f"{lead}``{pieces[index]}``{tail}"
    line = "".join(escaped)
    return f"\\ {line}" if _RST_BLOCK_START.match(line) or _is_rule(line) else line


def _is_rule(line: str) -> bool:
    return bool(re.fullmatch(r"([\W_])\1*", line))


def _markdown_inline(text: str) -> str:
    pieces = _NAME.split(one_line(text))
    return "".join(
        f"`{piece}`" if index % 2 else _markdown_text(piece) for index, piece in enumerate(pieces)
    )


def _markdown_text(text: str) -> str:
    text = _MARKDOWN_INLINE.sub(r"\\\g<0>", text).replace("&", "&amp;")
    return text.replace("<", "&lt;").replace(">", "&gt;").replace("$", "<span>$</span>")


def _folded(rst: str) -> str:
    lines = textwrap.wrap(rst, _WIDTH, break_long_words=False, break_on_hyphens=False)
    # A line of punctuation alone would make a heading of the line above it.
    return rst if any(map(_is_rule, lines)) or "\\" in lines[:1] else "\n".join(lines)


def heading(text: str, level: int) -> Prose:
    title = rst_inline(text) or "Untitled"
    width = sum(1 if character.isascii() else 2 for character in title)
    underline = "=-~"[level - 1] * max(width, 4)
    return Prose(f"{title}\n{underline}", f"{'#' * level} {_markdown_inline(text)}")


def rubric(text: str) -> Prose:
    """A small heading that stays out of the table of contents."""
    return Prose(f".. rubric:: {rst_inline(text)}", f"**{_markdown_inline(text)}**")


def paragraph(text: str) -> Prose:
    return Prose(_folded(rst_inline(text)), _markdown_inline(text))


def paragraphs(text: str) -> Prose:
    """Paragraphs between blank lines, and formulas on lines that are indented by four spaces."""
    parts = []
    for block in re.split(r"\n\s*\n", text.replace("\0", "").expandtabs(4)):
        lines = [line for line in block.splitlines() if line.strip()]
        for is_formula, group in groupby(lines, lambda line: line.startswith("    ")):
            run = "\n".join(group)
            parts.append(listing(textwrap.dedent(run), "text") if is_formula else paragraph(run))
    return join(*parts)


def listing(code: str, language: str) -> Prose:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", code))])
    return Prose(
        f".. code-block:: {language}\n\n{textwrap.indent(code, '   ')}",
        f"{fence}{language}\n{code}\n{fence}",
    )


def bullets(items: Sequence[str]) -> Prose:
    return Prose(
        "\n".join("- " + _folded(rst_inline(item)).replace("\n", "\n  ") for item in items),
        "\n".join(f"- {_markdown_inline(item)}" for item in items),
    )


def table(header: Sequence[str], rows: Sequence[Sequence[str | Link]], *, style: str) -> Prose:
    """`style` is a class in the style sheet."""
    rst = [".. list-table::", "   :header-rows: 1", f"   :class: {style}", ""]
    markdown = []
    for row in (header, *rows):
        for column, cell in enumerate(row):
            text = link(cell) if isinstance(cell, Link) else rst_inline(cell)
            rst.append(f"   {' ' if column else '*'} - {text}".rstrip())
        texts = (cell.text if isinstance(cell, Link) else cell for cell in row)
        markdown.append(f"| {' | '.join(map(_markdown_inline, texts))} |")
    markdown.insert(1, "|" + " --- |" * len(header))
    return Prose("\n".join(rst), "\n".join(markdown))


def link(target: Link) -> str:
    text = re.sub(r"[\\`<]", r"\\\g<0>", one_line(_NAME.sub(r"\1", target.text)))
    return f":doc:`{text} <{target.document}>`"


def box(style: str, *parts: Prose) -> Prose:
    inside = join(*parts)
    return Prose(f".. container:: {style}\n\n{textwrap.indent(inside.rst, '   ')}", inside.markdown)


def from_rst(rst: str) -> Prose:
    """A step's docstring. Its Markdown keeps the math and the literals."""
    markdown = re.sub(
        r"^\.\. math::(.*(?:\n+[ \t]+.*)*)",
        lambda math: f"$$\n{one_line(math[1])}\n$$",
        rst,
        flags=re.MULTILINE,
    )
    markdown = re.sub(r":math:`([^`]+)`", lambda math: f"${one_line(math[1])}$", markdown)
    return Prose(rst, re.sub(r"``([^`]+)``", r"`\1`", markdown))
