"""`heatmark list` and `heatmark show`."""

from typing import Annotated

import typer

from heatmark.cli.options import BankOption
from heatmark.cli.terminal import console, table
from heatmark.errors import InputError, did_you_mean
from heatmark.notation import show_unit

_PROVENANCE = {
    "primary": "the author's own printed values",
    "quoted": "a third party's figures that cite a book, not the book's own",
    "companion": "the output of a public notebook that follows a book, not the book's own answer",
    "original": "written for this bank",
}


def list_problems(
    words: Annotated[
        list[str] | None, typer.Argument(help="Only problems whose text has all these words.")
    ] = None,
    topic: Annotated[str | None, typer.Option(help="Only topics that contain this.")] = None,
    level: Annotated[str | None, typer.Option(help="introductory or engineering.")] = None,
    bank: BankOption = None,
) -> None:
    """List the problems."""
    from heatmark.bank.catalog import Catalog

    catalog = Catalog(bank)
    records = {problem_id: catalog.record(problem_id) for problem_id in catalog.ids}
    topics = _matching("topic", topic, {record.topic for record in records.values()})
    levels = _matching("level", level, {record.level for record in records.values()})
    rows = table("id", "topic", "level", "title")
    rows.columns[0].no_wrap = True
    for problem_id, record in sorted(records.items(), key=lambda item: item[1].topic):
        text = f"{problem_id} {record.topic} {record.title} {record.statement}".casefold()
        wanted = all(word in text for word in " ".join(words or ()).casefold().split())
        if wanted and record.topic in topics and record.level in levels:
            rows.add_row(problem_id, record.topic, record.level, record.title)
    screen = console()
    if rows.row_count:
        screen.print(rows)
    screen.print(f"{rows.row_count} of {len(records)} problems.")


def _matching(option: str, wanted: str | None, known: set[str]) -> set[str]:
    def plain(text: str) -> str:
        return text.casefold().replace("_", "-").replace(" ", "-")

    matches = {name for name in known if plain(wanted or "") in plain(name)}
    if wanted and not matches:
        hint = did_you_mean(wanted, known) or f" They are {', '.join(sorted(known))}."
        raise InputError(f"--{option}: no problem has the {option} `{wanted}`.{hint}")
    return matches


def show(
    problem_id: Annotated[str, typer.Argument(metavar="ID", help="As `heatmark list` gives it.")],
    bank: BankOption = None,
) -> None:
    """Show a problem: its statement, inputs, answers and source."""
    from heatmark.bank.catalog import Catalog
    from heatmark.feedback.statement import statement, wrap

    record = Catalog(bank).record(problem_id)
    parts = [statement(problem_id, record).rstrip()]
    if record.steps:
        steps = (f"`{name}` [{show_unit(step.unit) or '-'}]" for name, step in record.steps.items())
        parts.append(wrap(f"Optional steps: {', '.join(steps)}."))
    if source := record.source:
        parts.append(wrap(f"Source: {source.citation}"))
        parts.append(wrap(f"Provenance: {source.provenance} ({_PROVENANCE[source.provenance]})."))
    signature = f"    def {problem_id}({', '.join(record.inputs)}):"
    parts.append(f"Write this function, then run `heatmark check` on its file:\n\n{signature}")
    print("\n\n".join(parts))
