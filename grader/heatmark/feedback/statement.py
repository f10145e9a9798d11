"""A problem as a student reads it: in Markdown, which also reads well as plain text."""

import textwrap
from collections.abc import Mapping

from heatmark.bank.record import Record
from heatmark.notation import show_number, show_unit

WIDTH = 92


def wrap(text: str, width: int = WIDTH) -> str:
    """Fold the paragraphs of a record's text, and leave its indented formulas alone."""
    return "\n\n".join(
        block if block.startswith("    ") else textwrap.fill(block, width, break_on_hyphens=False)
        for block in text.strip("\n").split("\n\n")
    )


def statement(problem_id: str, record: Record, tolerances: Mapping[str, str] | None = None) -> str:
    """The statement and the tables of inputs, answers and steps. It gives no answer away."""
    inputs = [
        [
            f"`{name}`",
            entry.meaning,
            show_number(entry.value, 7),
            show_unit(entry.unit),
            _range(record, name),
        ]
        for name, entry in record.inputs.items()
    ]
    answers = [
        [
            f"`{name}`",
            entry.meaning,
            show_unit(entry.unit),
            show_unit((tolerances or {}).get(name, entry.tolerance)),
        ]
        for name, entry in record.answers.items()
    ]
    parts = [
        f"## {record.title} (`{problem_id}`)",
        wrap(record.statement),
        _table(["Input", "Meaning", "Value", "Unit", "Varies"], inputs),
        _table(["Answer", "Meaning", "Unit", "Tolerance"], answers),
    ]
    if record.assumptions:
        bullets = (
            textwrap.fill(f"- {line}", WIDTH, subsequent_indent="  ") for line in record.assumptions
        )
        parts.append("Assume:\n\n" + "\n".join(bullets))
    return "\n\n".join(parts) + "\n"


def _range(record: Record, name: str) -> str:
    entry = record.inputs[name]
    if entry.range:
        text = " to ".join(show_number(end, 7) for end in entry.range)
    elif name in record.varied:
        text = ", ".join(dict.fromkeys(show_number(row[name], 7) for row in record.rows))
    else:
        return "no"
    return f"{text} × `{entry.times}`" if entry.times else text


def _table(header: list[str], rows: list[list[str]]) -> str:
    cells = [
        [" ".join(cell.replace("|", r"\|").split()) for cell in row] for row in (header, *rows)
    ]
    widths = [max(len(row[column]) for row in cells) for column in range(len(header))]
    cells.insert(1, ["-" * width for width in widths])
    return "\n".join(
        "| " + " | ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)) + " |"
        for row in cells
    )
